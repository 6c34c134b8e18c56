<!-- A cottage on a lawn, seen into and through by its windows. Lengths are metres.
     E opens the door and the gate, and P takes the tour.
     tools/make_assets.py generates the models and textures. -->
<scene background="haze" ambient="0.48 0.49 0.51">
  <colors>
    <color name="haze" r="0.87" g="0.89" b="0.84"/>
    <color name="sunlight" r="0.88" g="0.74" b="0.48"/>
  </colors>

  <!-- From here the left window lines up with one in the back wall, and the right with one in
       the far gable. -->
  <camera position="-6.5 2.25 13.2" target="-1.6 2.85 0" fov="48"/>

  <tour time="63">
    <stop position="-6.5 2.25 13.2" target="-1.6 2.85 0"/>
    <stop position="-3.4 1.9 5.6" target="-1.4 1.5 0"/>
    <stop position="3.6 1.9 5.8" target="1.4 1.6 0"/>
    <stop position="8.5 4.5 8" target="0 2.4 0"/>
    <stop position="9.5 8 1.5" target="0 2.4 0"/>
    <stop position="2 3 -9.5" target="0 1.8 0"/>
    <stop position="-5.2 2.6 -6" target="0 2 0"/>
    <stop position="-7.2 2 1.2" target="0 1.6 0"/>
    <stop position="-8 2.2 6.5" target="-1 2.4 0"/>
  </tour>

  <skybox width="500" texture="../textures/house/sky.jpg"/>
  <fog density="0.008" color="haze"/>

  <lights>
    <!-- The sun is behind the house, just where the sky shows it. -->
    <light type="DIRECTIONAL" dirX="-0.04" dirY="0.36" dirZ="-0.93"
           diffuse="sunlight" specular="sunlight" shadow="true"/>
    <!-- This lights the walls that face us. It is low, so the lawn keeps its shadows. -->
    <light type="DIRECTIONAL" dirX="-0.4" dirY="0.32" dirZ="1"
           diffuse="0.6 0.54 0.42" specular="0 0 0"/>
  </lights>

  <model file="house/lawn.obj" shadow="false"/>
  <model file="house/cottage.obj"/>
  <model file="house/fence.obj"/>
  <model file="house/planting.obj"/>

  <!-- Indoors, from the floor up. -->
  <group>
    <translate y="0.25"/>
    <model file="house/furniture.obj"/>
    <translate x="-1.55" y="1.85" z="0.75"/>
    <model file="house/pendant.obj" shadow="false"/>
    <light type="POINT" quadratic="0.6" diffuse="0.9 0.65 0.3" specular="0 0 0"/>
  </group>

  <!-- The door and the gate are modelled with their hinges on the Y axis. -->
  <group>
    <translate x="-0.49" y="0.26" z="2.33"/>
    <hinge angle="88" axisY="1"/>
    <model file="house/door.obj"/>
  </group>
  <group>
    <translate x="-3.04" z="6.8"/>
    <hinge angle="95" axisY="1"/>
    <model file="house/gate.obj"/>
  </group>

  <!-- Trees. The first two are the ones seen through the house. -->
  <group><translate x="4.6" z="-14"/><model file="house/apple.obj"/></group>
  <group>
    <translate x="7.4" z="-1"/><rotate angle="80" axisY="1"/><model file="house/apple.obj"/>
  </group>
  <group>
    <translate x="-10.1" z="-4.6"/><rotate angle="200" axisY="1"/><model file="house/apple.obj"/>
  </group>
  <group><translate x="-14" z="-15"/><model file="house/oak.obj"/></group>
  <group>
    <translate x="12.5" z="-8.5"/><rotate angle="120" axisY="1"/><scale x="1.3" y="1.3" z="1.3"/>
    <model file="house/oak.obj"/>
  </group>
  <group>
    <translate x="15" z="14"/><rotate angle="240" axisY="1"/><model file="house/oak.obj"/>
  </group>

  <!-- Distant woods cast no shadows, which keeps the shadow map close round the garden. -->
  <group><translate x="-12" z="-42"/><model file="house/copse.obj" shadow="false"/></group>
  <group><translate x="14" z="-36"/><model file="house/copse.obj" shadow="false"/></group>
  <group><translate x="34" z="-14"/><model file="house/copse.obj" shadow="false"/></group>
  <group><translate x="-38" z="-6"/><model file="house/copse.obj" shadow="false"/></group>
  <group><translate x="10" z="38"/><model file="house/copse.obj" shadow="false"/></group>
</scene>
