<!-- A sitting room at tea time. Lengths are metres: it is 6 square and 3 high, with the middle of
     its floor at the origin. E opens the windows and the door, and P takes the tour.
     tools/make_assets.py generates the models and their textures. -->
<scene background="0.8 0.88 0.95" ambient="0.27 0.24 0.245">
  <camera position="1.05 1.62 2.35" target="0 1.13 0" fov="60"/>
  <skybox width="100" texture="../textures/room/garden.jpg"/>

  <colors>
    <color name="ruby" r="1" g="0.02" b="0.14" a="0.54"/>
    <color name="amber" r="1" g="0.68" b="0" a="0.56"/>
    <color name="emerald" r="0" g="0.7" b="0.3" a="0.52"/>
    <color name="sapphire" r="0" g="0.26" b="1" a="0.58"/>
  </colors>

  <lights>
    <!-- The lamp. Of its light, 60% is left at the table, 30% at the walls, 15% in a corner. -->
    <light type="POINT" posY="2.2" attenuation="0.1" quadratic="0.22"
           diffuse="1.6 1.32 0.94" specular="1.5 1.3 1" ambient="0.5 0.4 0.27" shadow="true"/>
    <!-- The sun, which gets in only through the windows and takes their colours. -->
    <light type="DIRECTIONAL" dirX="0.07" dirY="0.6" dirZ="-1"
           diffuse="1.6 1.7 2.1" specular="0.5 0.5 0.5" shadow="true"/>
  </lights>

  <tour time="36">
    <stop position="1.05 1.62 2.35" target="0 1.13 0"/>
    <stop position="0.35 1.15 0.95" target="0 0.9 0"/>
    <stop position="-0.8 1.4 1" target="-2.6 1 -0.9"/>
    <stop position="-1.5 1.55 0.3" target="0.2 1.3 -2.6"/>
    <stop position="-0.9 1.7 -1.7" target="1.6 0.9 0.6"/>
    <stop position="1.7 1.6 -1.4" target="-0.6 0.9 0.7"/>
    <stop position="2.1 1.6 0.8" target="-0.4 1 -0.2"/>
  </tour>

  <!-- The light is inside the lamp, which must not shut it in. -->
  <group>
    <translate y="2.2"/>
    <model file="room/lamp.obj" shadow="false"/>
  </group>

  <!-- The table, laid for two. -->
  <model file="room/table.obj"/>
  <group>
    <translate y="0.75"/>
    <group>
      <translate x="-0.14" y="0.003" z="0.05"/> <rotate angle="10" axisY="1"/>
      <scale x="1.2" y="1.2" z="1.2"/>
      <model file="room/fruit_bowl.obj"/>
    </group>
    <group>
      <translate x="0.33" z="-0.02"/> <rotate angle="200" axisY="1"/>
      <scale x="0.17" y="0.17" z="0.17"/>
      <model command="patch teapot.patch 6" diffuse="0.08 0.5 0.56" specular="0.3 0.3 0.3"
             shininess="90" reflectionMap="../textures/room_reflection.png"/>
    </group>
    <group>
      <translate x="0.3" z="0.35"/> <rotate angle="20" axisY="1"/>
      <model file="room/cup.obj"/>
    </group>
    <group>
      <translate x="-0.44" z="-0.17"/> <rotate angle="140" axisY="1"/>
      <model file="room/cup.obj"/>
    </group>
    <group>
      <translate x="-0.1" z="0.5"/> <rotate angle="5" axisY="1"/>
      <model file="room/books.obj"/>
    </group>
  </group>
  <group>
    <translate x="0.86" y="0.008" z="-0.12"/> <rotate angle="-72" axisY="1"/>
    <model file="room/chair.obj"/>
  </group>
  <group>
    <translate x="-0.85" y="0.008" z="0.1"/> <rotate angle="100" axisY="1"/>
    <model file="room/chair.obj"/>
  </group>
  <group>
    <translate x="-0.2" y="0.008" z="-0.78"/> <rotate angle="12" axisY="1"/>
    <model file="room/chair.obj"/>
  </group>

  <!-- Each wall's group has its origin at the foot of that wall, and +Z toward the lamp. -->

  <!-- The windows. The alpha of each tint is the opacity of its glass. Emission stands in for
       the daylight that scatters in it. -->
  <group>
    <translate z="-3"/>
    <group>
      <translate x="-1.8" z="-0.12"/>
      <hinge angle="70" axisY="1" pivotX="-0.42"/>
      <model file="room/casement.obj"/>
      <model file="room/pane.obj" diffuse="ruby" emission="0.35 0.02 0.04"/>
    </group>
    <group>
      <translate x="-0.6" z="-0.12"/>
      <hinge angle="55" axisY="1" pivotX="-0.42"/>
      <model file="room/casement.obj"/>
      <model file="room/pane.obj" diffuse="amber" emission="0.28 0.2 0"/>
    </group>
    <group>
      <translate x="0.6" z="-0.12"/>
      <hinge angle="75" axisY="1" pivotX="-0.42"/>
      <model file="room/casement.obj"/>
      <model file="room/pane.obj" diffuse="emerald" emission="0 0.08 0.02"/>
    </group>
    <group>
      <translate x="1.8" z="-0.12"/>
      <hinge angle="60" axisY="1" pivotX="-0.42"/>
      <model file="room/casement.obj"/>
      <model file="room/pane.obj" diffuse="sapphire" emission="0 0.1 0.42"/>
    </group>
    <model file="room/curtains.obj"/>
    <group>
      <translate x="-0.75" y="0.74" z="0.04"/>
      <model file="room/daisies.obj"/>
    </group>
    <group>
      <translate x="1.6" y="0.74" z="0.04"/> <rotate angle="70" axisY="1"/>
      <model file="room/daisies.obj"/>
    </group>
    <group>
      <translate z="0.45"/>
      <model file="room/stand.obj"/>
    </group>
    <group>
      <translate y="0.6" z="0.45"/>
      <model file="room/fern.obj"/>
    </group>
  </group>

  <!-- The hearth. -->
  <group>
    <rotate angle="90" axisY="1"/> <translate z="-3"/>
    <group>
      <translate x="0.45"/>
      <model file="room/fireplace.obj"/>
    </group>
    <group>
      <translate x="0.45" y="1.98"/>
      <model file="room/sailing.obj"/>
    </group>
    <group>
      <translate x="1.9"/>
      <model file="room/bookcase.obj"/>
    </group>
    <group>
      <translate x="1.5" y="2.29" z="0.24"/>
      <model file="room/ivy.obj"/>
    </group>
    <group>
      <translate x="-1"/>
      <model file="room/bookcase.obj"/>
    </group>
    <group>
      <translate x="1.45" z="1.05"/> <rotate angle="-50" axisY="1"/>
      <model file="room/armchair.obj"/>
    </group>
    <group>
      <translate x="-2.3" z="0.72"/>
      <model file="room/cheese_plant.obj"/>
    </group>
  </group>

  <!-- The sideboard. -->
  <group>
    <rotate angle="-90" axisY="1"/> <translate z="-3"/>
    <model file="room/sideboard.obj"/>
    <group>
      <translate y="1.8"/>
      <model file="room/mountains.obj"/>
    </group>
    <group>
      <translate x="-1.1" y="1.8"/>
      <model file="room/plate.obj"/>
    </group>
    <group>
      <translate x="1.1" y="1.8"/>
      <model file="room/plate.obj"/>
    </group>
    <group>
      <translate x="-0.55" y="0.88" z="0.27"/>
      <model file="room/daisies.obj"/>
    </group>
    <group>
      <translate x="0.5" y="0.88" z="0.38"/> <rotate angle="-12" axisY="1"/>
      <model file="room/books.obj"/>
    </group>
    <group>
      <translate x="0.1" y="0.88" z="0.3"/>
      <model file="room/cup.obj"/>
    </group>
    <group>
      <translate x="-2.05" z="0.8"/> <rotate angle="40" axisY="1"/>
      <model file="room/cheese_plant.obj"/>
    </group>
    <group>
      <translate x="1.3" z="0.35"/>
      <model file="room/chair.obj"/>
    </group>
  </group>

  <!-- The door. -->
  <group>
    <rotate angle="180" axisY="1"/> <translate z="-3"/>
    <group>
      <translate x="-1.74" z="-0.03"/>
      <hinge angle="80" axisY="1"/>
      <model file="room/door.obj"/>
    </group>
    <group>
      <translate x="0.2" y="1.7"/>
      <model file="room/poppies.obj"/>
    </group>
    <group>
      <translate x="1.1" y="1.7"/>
      <model file="room/lemons.obj"/>
    </group>
    <group>
      <translate x="1.2" z="0.62"/> <rotate angle="-15" axisY="1"/>
      <model file="room/armchair.obj"/>
    </group>
    <group>
      <translate x="0.3" z="0.5"/>
      <model file="room/stand.obj"/>
    </group>
    <group>
      <translate x="0.3" y="0.6" z="0.5"/> <rotate angle="50" axisY="1"/>
      <model file="room/fern.obj"/>
    </group>
  </group>

  <!-- The floor's specular map is its polish, and the wallpaper's is its gilding. -->
  <model file="room/rug.obj" shadow="false"/>
  <model file="room/floor.obj" shadow="false"/>
  <model file="room/walls.obj"/>
  <model file="room/ceiling.obj"/>
</scene>
