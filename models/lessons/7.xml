<!-- Lesson 7. Its values belong to the first light, model and transform of each kind. -->
<scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
  <camera position="1.6 2.4 6" target="0 0.9 0" fov="32"/>
  <light type="DIRECTIONAL" dirY="1" diffuse="0.3 0.3 0.3" shadow="false"/>
  <group>
    <translate y="1"/><rotate angle="35" axisY="1"/><rotate angle="90" axisX="1"/>
    <model command="plane 2" diffuse="0 0 0" emission="1 0.1 0.1" opacity="0.6"/>
  </group>
  <group>
    <translate x="1.4" y="1.5" z="1.1"/><rotate angle="90" axisX="1"/>
    <model command="plane 1.3" diffuse="0 0 0" emission="1 0.85 0.2" opacityMap="../../textures/lessons/glow.png"/>
  </group>
  <group>
    <translate y="0.9"/><rotate angle="-35" axisY="1"/><rotate angle="90" axisX="1"/>
    <scale x="1.5" z="0.6"/>
    <model command="plane 2" diffuse="0 0 0" emission="0.1 0.9 0.2" opacity="0.55"/>
  </group>
  <group>
    <translate x="-1.2" y="1.2" z="-1.2"/><rotate angle="90" axisX="1"/>
    <model command="plane 2" diffuse="0 0 0" emission="0.15 0.35 1" opacity="0.7"/>
  </group>
  <model command="plane 10" texture="-s 10 10 ../../textures/lessons/grid.png"/>
</scene>
