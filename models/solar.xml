<!-- An orrery. Sizes, distances and periods are far from true to scale, which is what lets every
     planet be seen at once. tools/make_assets.py generates the models and their textures. -->
<scene background="0 0 0" ambient="0.44 0.44 0.48">
  <camera position="0 62 112" target="0 -1.5 0" fov="28"/>

  <!-- The tour may begin at any moment, so it crosses the plane of the planets only outside their
       orbits. It looks past the Sun, where whichever planets lie beyond show their lit faces. -->
  <tour time="80">
    <stop position="0 62 112" target="0 -1.5 0"/>
    <stop position="-12 26 66" target="2 0 -2"/>
    <stop position="-24 11 34" target="4 0 -4"/>
    <stop position="-4 9 33" target="0 0 -5"/>
    <stop position="24 10 26" target="-4 0 -3"/>
    <stop position="46 9 4" target="-4 0 0"/>
    <stop position="40 -12 -36" target="0 0 0"/>
    <stop position="-2 -8 -56" target="0 0 0"/>
    <stop position="-50 20 -34" target="0 -1 0"/>
    <stop position="-66 56 44" target="0 -1.5 0"/>
  </tour>

  <colors>
    <color name="orbit" r="0.6" g="0.72" b="1" a="0.28"/>
  </colors>

  <!-- Bodies this large would eclipse one another all the time, so only the round moons and
       Saturn with its rings cast shadows. -->
  <lights>
    <light type="POINT" posX="0" posY="0" posZ="0" diffuse="0.98 0.94 0.86" shadow="true"/>
  </lights>

  <!-- The brightest stars are meshes, which stay sharp where the sky's image is magnified.
       One file serves eight times, turned about the pole of the Milky Way. -->
  <skybox width="1000" texture="../textures/solar/sky.jpg"/>
  <group>
    <model file="solar/stars.obj" shadow="false"/>
    <rotate angle="45" axisX="0.37" axisY="0.88" axisZ="-0.3"/>
    <model file="solar/stars.obj" shadow="false"/>
    <rotate angle="45" axisX="0.37" axisY="0.88" axisZ="-0.3"/>
    <model file="solar/stars.obj" shadow="false"/>
    <rotate angle="45" axisX="0.37" axisY="0.88" axisZ="-0.3"/>
    <model file="solar/stars.obj" shadow="false"/>
    <rotate angle="45" axisX="0.37" axisY="0.88" axisZ="-0.3"/>
    <model file="solar/stars.obj" shadow="false"/>
    <rotate angle="45" axisX="0.37" axisY="0.88" axisZ="-0.3"/>
    <model file="solar/stars.obj" shadow="false"/>
    <rotate angle="45" axisX="0.37" axisY="0.88" axisZ="-0.3"/>
    <model file="solar/stars.obj" shadow="false"/>
    <rotate angle="45" axisX="0.37" axisY="0.88" axisZ="-0.3"/>
    <model file="solar/stars.obj" shadow="false"/>
  </group>

  <!-- The Sun. Its sphere map whitens the middle of the disc, whichever side it is seen from. -->
  <group>
    <rotate time="60" axisY="1"/>
    <scale x="3.8" y="3.8" z="3.8"/>
    <model command="sphere 1 48 24" diffuse="0 0 0" shadow="false"
           emission="1 1 1" emissionMap="../textures/solar/sun.jpg"
           specular="1 1 1" reflectionMap="../textures/solar/sun_core.png"/>
    <model file="solar/corona.obj" shadow="false"/>
  </group>

  <!-- The orbits: one circle of lines, at eight sizes. -->
  <group>
    <scale x="4.9" y="4.9" z="4.9"/>
    <model file="solar/orbit.obj" diffuse="orbit" shadow="false"/>
  </group>
  <group>
    <scale x="7.1" y="7.1" z="7.1"/>
    <model file="solar/orbit.obj" diffuse="orbit" shadow="false"/>
  </group>
  <group>
    <scale x="10.3" y="10.3" z="10.3"/>
    <model file="solar/orbit.obj" diffuse="orbit" shadow="false"/>
  </group>
  <group>
    <scale x="13.3" y="13.3" z="13.3"/>
    <model file="solar/orbit.obj" diffuse="orbit" shadow="false"/>
  </group>
  <group>
    <scale x="19.5" y="19.5" z="19.5"/>
    <model file="solar/orbit.obj" diffuse="orbit" shadow="false"/>
  </group>
  <group>
    <scale x="27.4" y="27.4" z="27.4"/>
    <model file="solar/orbit.obj" diffuse="orbit" shadow="false"/>
  </group>
  <group>
    <scale x="34.4" y="34.4" z="34.4"/>
    <model file="solar/orbit.obj" diffuse="orbit" shadow="false"/>
  </group>
  <group>
    <scale x="38.5" y="38.5" z="38.5"/>
    <model file="solar/orbit.obj" diffuse="orbit" shadow="false"/>
  </group>

  <!-- Each planet begins alike: turn with the year, step out to the orbit, and turn back again, so
       that its axis keeps one direction in space and it has seasons. Then come tilt and spin.
       The years all divide 1260 seconds, so neighbours always meet in the same few ways, and no
       moon runs into the next planet. -->

  <!-- Mercury -->
  <group>
    <rotate time="14" axisY="1" angle="8"/>
    <translate x="4.9"/>
    <rotate time="-14" axisY="1" angle="-8"/>
    <rotate time="24" axisY="1"/>
    <model command="sphere 0.82 32 16" texture="../textures/solar/mercury.jpg" shadow="false"/>
  </group>

  <!-- Venus is upside down, and so spins backward. -->
  <group>
    <rotate time="28" axisY="1" angle="158"/>
    <translate x="7.1"/>
    <rotate time="-28" axisY="1" angle="-158"/>
    <rotate angle="177" axisZ="1"/>
    <rotate time="40" axisY="1"/>
    <model command="sphere 1.3 40 20" texture="../textures/solar/venus.jpg" shadow="false"/>
  </group>

  <!-- Earth -->
  <group>
    <rotate time="42" axisY="1" angle="55"/>
    <translate x="10.3"/>
    <rotate time="-42" axisY="1" angle="-55"/>
    <group>
      <rotate angle="23.4" axisZ="1"/>
      <rotate time="11" axisY="1" angle="-35"/>
      <model command="sphere 1.55 48 24" texture="../textures/solar/earth.jpg"
             specular="0.5 0.5 0.5" shininess="40"
             specularMap="../textures/solar/earth_gloss.jpg"
             reflectionMap="../textures/solar/haze.png" shadow="false"/>
    </group>
    <!-- The Moon has no spin of its own, so it keeps one face to the Earth. -->
    <group>
      <rotate angle="35" axisZ="1"/>
      <rotate time="7" axisY="1" angle="14"/>
      <translate x="2.05"/>
      <model command="sphere 0.36 24 12" texture="../textures/solar/moon.jpg"/>
    </group>
  </group>

  <!-- Mars -->
  <group>
    <rotate time="70" axisY="1" angle="118"/>
    <translate x="13.3"/>
    <rotate time="-70" axisY="1" angle="-118"/>
    <rotate angle="25" axisZ="1"/>
    <group>
      <rotate time="12" axisY="1"/>
      <model command="sphere 1.15 40 20" texture="../textures/solar/mars.jpg" shadow="false"/>
    </group>
    <!-- Phobos -->
    <group>
      <rotate time="3.5" axisY="1" angle="200"/>
      <translate x="1.33"/>
      <scale x="0.09" y="0.09" z="0.09"/>
      <model file="solar/moonlet.obj" shadow="false"/>
    </group>
    <!-- Deimos -->
    <group>
      <rotate time="7" axisY="1" angle="20"/>
      <translate x="1.55"/>
      <scale x="0.07" y="0.07" z="0.07"/>
      <model file="solar/moonlet.obj" shadow="false"/>
    </group>
  </group>

  <!-- The asteroid belt is one sixth of a ring, placed six times. -->
  <group>
    <rotate time="95" axisY="1"/>
    <model file="solar/asteroids.obj" shadow="false"/>
    <rotate angle="60" axisY="1"/>
    <model file="solar/asteroids.obj" shadow="false"/>
    <rotate angle="60" axisY="1"/>
    <model file="solar/asteroids.obj" shadow="false"/>
    <rotate angle="60" axisY="1"/>
    <model file="solar/asteroids.obj" shadow="false"/>
    <rotate angle="60" axisY="1"/>
    <model file="solar/asteroids.obj" shadow="false"/>
    <rotate angle="60" axisY="1"/>
    <model file="solar/asteroids.obj" shadow="false"/>
  </group>

  <!-- Jupiter, whose moons' periods are as 1 to 2 to 4. -->
  <group>
    <rotate time="140" axisY="1" angle="14"/>
    <translate x="19.5"/>
    <rotate time="-140" axisY="1" angle="-14"/>
    <rotate angle="3" axisZ="1"/>
    <group>
      <rotate time="14" axisY="1" angle="-20"/>
      <scale x="1" y="0.94" z="1"/>
      <model command="sphere 3.2 56 28" texture="../textures/solar/jupiter.jpg" shadow="false"/>
    </group>
    <!-- Io -->
    <group>
      <rotate time="7" axisY="1" angle="232"/>
      <translate x="3.5"/>
      <model command="sphere 0.22 24 12" texture="../textures/solar/io.jpg"/>
    </group>
    <!-- Europa -->
    <group>
      <rotate time="14" axisY="1" angle="300"/>
      <translate x="3.93"/>
      <model command="sphere 0.19 24 12" texture="../textures/solar/ice.jpg"/>
    </group>
    <!-- Ganymede -->
    <group>
      <rotate time="28" axisY="1" angle="150"/>
      <translate x="4.45"/>
      <model command="sphere 0.3 24 12" texture="../textures/solar/moon.jpg"
             diffuse="0.95 0.85 0.72"/>
    </group>
  </group>

  <!-- Saturn -->
  <group>
    <rotate time="210" axisY="1" angle="143"/>
    <translate x="27.4"/>
    <rotate time="-210" axisY="1" angle="-143"/>
    <rotate angle="26.7" axisX="0.1" axisZ="-1"/>
    <group>
      <scale x="2.7" y="2.7" z="2.7"/>
      <model file="solar/saturn_rings.obj"/>
      <rotate time="15" axisY="1"/>
      <scale x="1" y="0.91" z="1"/>
      <model command="sphere 1 56 28" texture="../textures/solar/saturn.jpg"/>
    </group>
    <!-- Titan -->
    <group>
      <rotate time="70" axisY="1" angle="70"/>
      <translate x="5.8"/>
      <model command="sphere 0.3 24 12" texture="../textures/solar/venus.jpg"
             diffuse="1 0.8 0.5"/>
    </group>
  </group>

  <!-- Uranus lies on its side. -->
  <group>
    <rotate time="315" axisY="1" angle="54"/>
    <translate x="34.4"/>
    <rotate time="-315" axisY="1" angle="-54"/>
    <rotate angle="98" axisX="0.75" axisZ="0.65"/>
    <group>
      <scale x="2" y="2" z="2"/>
      <model file="solar/uranus_rings.obj" shadow="false"/>
      <rotate time="16" axisY="1"/>
      <model command="sphere 1 40 20" texture="../textures/solar/uranus.jpg"
             diffuse="0.85 0.85 0.85" shadow="false"/>
    </group>
    <!-- Titania -->
    <group>
      <rotate time="14" axisY="1" angle="30"/>
      <translate x="3.4"/>
      <model command="sphere 0.2 24 12" texture="../textures/solar/moon.jpg"/>
    </group>
  </group>

  <!-- Neptune -->
  <group>
    <rotate time="420" axisY="1" angle="108"/>
    <translate x="38.5"/>
    <rotate time="-420" axisY="1" angle="-108"/>
    <rotate angle="28" axisZ="1"/>
    <group>
      <rotate time="15" axisY="1"/>
      <model command="sphere 2 40 20" texture="../textures/solar/neptune.jpg" shadow="false"/>
    </group>
    <!-- Triton goes round backward, and steeply. -->
    <group>
      <rotate angle="75" axisX="1"/>
      <rotate time="-12" axisY="1" angle="50"/>
      <translate x="2.55"/>
      <model command="sphere 0.24 24 12" texture="../textures/solar/ice.jpg"/>
    </group>
  </group>

  <!-- The comet. Its points are equal times apart on an ellipse, so it is fastest near the Sun.
       Alignment turns +X along the path, which leaves the tails, toward +Z, streaming outward. -->
  <group>
    <rotate angle="108" axisY="1"/>
    <rotate angle="-24" axisX="1"/>
    <translate time="70" align="true" start="0.73">
      <point x="0" z="10.3"/> <point x="10.5" z="6.2"/> <point x="15.7" z="-1.7"/>
      <point x="16.8" z="-9.5"/> <point x="15.4" z="-16"/> <point x="12.5" z="-21"/>
      <point x="8.8" z="-24.5"/> <point x="4.5" z="-26.6"/> <point x="0" z="-27.3"/>
      <point x="-4.5" z="-26.6"/> <point x="-8.8" z="-24.5"/> <point x="-12.5" z="-21"/>
      <point x="-15.4" z="-16"/> <point x="-16.8" z="-9.5"/> <point x="-15.7" z="-1.7"/>
      <point x="-10.5" z="6.2"/>
    </translate>
    <model command="sphere 0.14 12 6" diffuse="0 0 0" emission="1 1 1" shadow="false"/>
    <model file="solar/comet.obj" shadow="false"/>
  </group>
</scene>
