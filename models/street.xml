<!-- An old-town square on a spring morning. Lengths are metres, and north is -Z.
     E swings the inn's shutters, and P takes the tour.
     tools/make_assets.py generates the models and their textures. -->
<scene background="haze" ambient="0.41 0.42 0.5">
  <colors>
    <color name="haze" r="0.88" g="0.87" b="0.85"/>
    <color name="sunlight" r="1.02" g="0.84" b="0.54"/>
    <color name="lamplight" r="1" g="0.68" b="0.3"/>
  </colors>

  <camera position="7.5 3.5 18.5" target="0.3 4.9 -1" fov="50"/>

  <tour time="80">
    <stop position="7.5 3.5 18.5" target="0.3 4.9 -1"/>
    <stop position="3.5 2.6 10" target="0 2.8 0"/>
    <stop position="4.4 2.3 3.6" target="-1.5 2.6 -2"/>
    <stop position="3 3.2 -3" target="1 7 -17"/>
    <stop position="-3.5 4 -6" target="-7.6 5.4 -17"/>
    <stop position="-9 4.2 -7.5" target="-18 4.5 -1"/>
    <stop position="-13.5 4 -2" target="-11 3.5 9"/>
    <stop position="-12.5 4 7.5" target="0 3.5 -1"/>
    <stop position="-8 9 15" target="1 5 -5"/>
    <stop position="2 7 18" target="0 5 -4"/>
  </tour>

  <!-- The sky's horizon is painted in the fog's colour, so the ground fades into it. -->
  <skybox width="500" texture="../textures/street/sky.jpg"/>
  <fog density="0.0085" color="haze"/>

  <lights>
    <!-- The sun, where the sky shows it, and blue light from the other side to model the shade. -->
    <light type="DIRECTIONAL" dirX="0.7" dirY="0.47" dirZ="0.54"
           diffuse="sunlight" specular="sunlight" shadow="true"/>
    <light type="DIRECTIONAL" dirX="-0.65" dirY="0.8" dirZ="-0.25"
           diffuse="0.25 0.25 0.27" specular="0 0 0"/>
  </lights>

  <model file="street/ground.obj" shadow="false"/>

  <!-- The island in the ring road is one kerb high. -->
  <group>
    <translate y="0.12"/>

    <model file="street/fountain.obj"/>
    <model file="street/pools.obj" shadow="false"/>
    <group>
      <rotate time="9" axisY="1"/><model file="street/falling_water.obj" shadow="false"/>
    </group>

    <!-- A light inside a group moves with it, so each sits in its own lantern. -->
    <group>
      <translate x="8.6" z="2.8"/>
      <model file="street/lamp_post.obj"/><model file="street/lantern.obj" shadow="false"/>
      <light type="POINT" posY="3.35" quadratic="0.22" diffuse="lamplight" specular="lamplight"/>
    </group>
    <group>
      <translate x="-5.6" z="5.3"/>
      <model file="street/lamp_post.obj"/><model file="street/lantern.obj" shadow="false"/>
      <light type="POINT" posY="3.35" quadratic="0.22" diffuse="lamplight" specular="lamplight"/>
    </group>
    <group>
      <translate x="2.2" z="-7"/>
      <model file="street/lamp_post.obj"/><model file="street/lantern.obj" shadow="false"/>
      <light type="POINT" posY="3.35" quadratic="0.22" diffuse="lamplight" specular="lamplight"/>
    </group>

    <group>
      <translate x="-7.3" z="-0.6"/><rotate angle="0" axisY="1"/>
      <model file="street/flower_bed.obj"/><model file="street/cherry.obj"/>
    </group>
    <group>
      <translate x="7.7" z="-2.2"/><rotate angle="130" axisY="1"/>
      <model file="street/flower_bed.obj"/><model file="street/cherry.obj"/>
    </group>

    <group>
      <rotate angle="-25" axisY="1"/><translate z="-5"/><model file="street/bench.obj"/>
    </group>
    <group>
      <rotate angle="50" axisY="1"/><translate z="-5"/><model file="street/bench.obj"/>
    </group>
    <group>
      <rotate angle="125" axisY="1"/><translate z="-5"/><model file="street/bench.obj"/>
    </group>
    <group>
      <rotate angle="-95" axisY="1"/><translate z="-5"/><model file="street/bench.obj"/>
    </group>
  </group>

  <!-- The road is laid along this same curve. The car is modelled facing +X, as align needs. -->
  <group>
    <translate time="28" align="true">
      <point x="0" z="10"/> <point x="8.6" z="7.4"/>
      <point x="12" z="0"/> <point x="8.6" z="-7.4"/>
      <point x="0" z="-10"/> <point x="-8.6" z="-7.4"/>
      <point x="-12" z="0"/> <point x="-8.6" z="7.4"/>
    </translate>
    <model file="street/car.obj"/>
    <group>
      <translate x="0.95" y="0.3"/><rotate time="-0.76" axisZ="1"/><model file="street/axle.obj"/>
    </group>
    <group>
      <translate x="-0.95" y="0.3"/><rotate time="-0.76" axisZ="1"/><model file="street/axle.obj"/>
    </group>
  </group>

  <!-- The north side. Every house is modelled with its front at z = 0. -->
  <group>
    <translate z="-17"/>
    <group><translate x="-21.7" z="0"/><model file="street/weaver.obj"/></group>
    <group><translate x="-14.65" z="-0.3"/><model file="street/guildhall.obj"/></group>
    <group><translate x="-1.55" z="0"/><model file="street/bakery.obj"/></group>
    <group><translate x="8.55" z="0.2"/><model file="street/narrow_house.obj"/></group>
    <group><translate x="13.6" z="0"/><model file="street/blue_house.obj"/></group>
    <group><translate x="19.65" z="-0.3"/><model file="street/weaver.obj"/></group>
    <group>
      <translate x="-2.6" z="2.8"/><rotate angle="20" axisY="1"/>
      <model file="street/cafe_table.obj"/>
    </group>
    <group>
      <translate x="-11.5" z="3.2"/><rotate angle="70" axisY="1"/>
      <model file="street/cafe_table.obj"/>
    </group>

    <!-- The clock runs sixty times too fast, so that it can be seen to go. -->
    <group>
      <translate x="4" z="0.6"/>
      <model file="street/tower.obj"/>
      <translate y="11" z="0.12"/>
      <group>
        <rotate time="-720" angle="115" axisZ="1"/><scale x="1.2" y="0.7" z="1"/>
        <model file="street/clock_hand.obj"/>
      </group>
      <translate z="0.05"/><rotate time="-60" angle="-60" axisZ="1"/>
      <model file="street/clock_hand.obj"/>
    </group>

    <!-- The inn, with a pair of shutters to each window of its two upper storeys. -->
    <group>
      <translate x="-7.6"/>
      <model file="street/inn.obj"/>
      <group>
        <translate y="4.05" z="0.35"/>
        <group>
          <translate x="-2.35"/><hinge angle="-165" axisY="1" open="true"/>
          <model file="street/shutter.obj"/>
        </group>
        <group>
          <translate x="-1.45"/><hinge angle="165" axisY="1" open="true"/>
          <rotate angle="180" axisY="1"/><model file="street/shutter.obj"/>
        </group>
        <group>
          <translate x="-0.45"/><hinge angle="-165" axisY="1" open="true"/>
          <model file="street/shutter.obj"/>
        </group>
        <group>
          <translate x="0.45"/><hinge angle="165" axisY="1" open="true"/>
          <rotate angle="180" axisY="1"/><model file="street/shutter.obj"/>
        </group>
        <group>
          <translate x="1.45"/><hinge angle="-165" axisY="1" open="true"/>
          <model file="street/shutter.obj"/>
        </group>
        <group>
          <translate x="2.35"/><hinge angle="165" axisY="1" open="true"/>
          <rotate angle="180" axisY="1"/><model file="street/shutter.obj"/>
        </group>
      </group>
      <group>
        <translate y="6.65" z="0.6"/>
        <group>
          <translate x="-2.35"/><hinge angle="-165" axisY="1" open="true"/>
          <model file="street/shutter.obj"/>
        </group>
        <group>
          <translate x="-1.45"/><hinge angle="165" axisY="1" open="true"/>
          <rotate angle="180" axisY="1"/><model file="street/shutter.obj"/>
        </group>
        <group>
          <translate x="-0.45"/><hinge angle="-165" axisY="1" open="true"/>
          <model file="street/shutter.obj"/>
        </group>
        <group>
          <translate x="0.45"/><hinge angle="165" axisY="1" open="true"/>
          <rotate angle="180" axisY="1"/><model file="street/shutter.obj"/>
        </group>
        <group>
          <translate x="1.45"/><hinge angle="-165" axisY="1" open="true"/>
          <model file="street/shutter.obj"/>
        </group>
        <group>
          <translate x="2.35"/><hinge angle="165" axisY="1" open="true"/>
          <rotate angle="180" axisY="1"/><model file="street/shutter.obj"/>
        </group>
      </group>
    </group>
  </group>

  <!-- The west side. -->
  <group>
    <translate x="-20"/><rotate angle="90" axisY="1"/>
    <group><translate x="-14" z="0"/><model file="street/long_house.obj"/></group>
    <group><translate x="-7.95" z="-0.3"/><model file="street/narrow_house.obj"/></group>
    <group><translate x="-2.9" z="0.2"/><model file="street/bakery.obj"/></group>
    <group><translate x="3.15" z="0"/><model file="street/granary.obj"/></group>
    <group><translate x="9.2" z="-0.3"/><model file="street/blue_house.obj"/></group>
  </group>

  <!-- The east and south sides are low, to let the sun in. -->
  <group>
    <translate x="23"/><rotate angle="-90" axisY="1"/>
    <group><translate x="-10" z="0"/><model file="street/granary.obj"/></group>
    <group><translate x="-3.95" z="-0.3"/><model file="street/weaver.obj"/></group>
    <group><translate x="3.1" z="0.2"/><model file="street/long_house.obj"/></group>
    <group><translate x="15.15" z="-0.3"/><model file="street/granary.obj"/></group>
    <group><translate x="20.2" z="0.2"/><model file="street/narrow_house.obj"/></group>
  </group>
  <group>
    <translate z="22"/><rotate angle="180" axisY="1"/>
    <group><translate x="-12" z="0"/><model file="street/long_house.obj"/></group>
    <group><translate x="-4.95" z="-0.3"/><model file="street/weaver.obj"/></group>
    <group><translate x="1.1" z="0.2"/><model file="street/granary.obj"/></group>
    <group><translate x="6.15" z="0"/><model file="street/narrow_house.obj"/></group>
    <group><translate x="12.2" z="-0.3"/><model file="street/guildhall.obj"/></group>
  </group>

  <!-- Trees close the corners, and the view through the gate. -->
  <group><translate x="-15.5" z="-11.5"/><model file="street/lime.obj"/></group>
  <group>
    <translate x="17" z="-9.5"/><rotate angle="100" axisY="1"/>
    <model file="street/lime.obj"/>
  </group>
  <group>
    <translate x="-15.5" z="18.5"/><rotate angle="200" axisY="1"/>
    <model file="street/lime.obj"/>
  </group>
  <group>
    <translate x="-20.5" z="24"/><rotate angle="150" axisY="1"/>
    <model file="street/long_house.obj"/>
  </group>
  <group>
    <translate x="33" z="10"/><rotate angle="-90" axisY="1"/>
    <model file="street/long_house.obj"/>
  </group>
  <group>
    <translate x="27" z="27"/><rotate angle="-135" axisY="1"/>
    <model file="street/weaver.obj"/>
  </group>
  <group>
    <translate x="21" z="25"/><rotate angle="60" axisY="1"/><scale x="1.3" y="1.3" z="1.3"/>
    <model file="street/lime.obj"/>
  </group>
  <group>
    <translate x="28" z="-17"/><rotate angle="20" axisY="1"/><scale x="1.4" y="1.4" z="1.4"/>
    <model file="street/lime.obj"/>
  </group>
  <group>
    <translate x="-30" z="-16"/><rotate angle="20" axisY="1"/><scale x="1.4" y="1.4" z="1.4"/>
    <model file="street/lime.obj"/>
  </group>
  <group>
    <translate x="25" z="9.6"/><rotate angle="240" axisY="1"/>
    <model file="street/cherry.obj"/>
  </group>
  <group>
    <translate x="5" z="-29"/><rotate angle="40" axisY="1"/>
    <model file="street/cherry.obj"/>
  </group>
  <group><translate x="3" z="-36"/><model file="street/long_house.obj"/></group>
</scene>
