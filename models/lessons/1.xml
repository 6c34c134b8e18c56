<!-- Lesson 1. Its values belong to the first light, model and transform of each kind. -->
<scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
  <camera position="1.2 4.2 7.5" target="-0.6 0.9 0" fov="34"/>
  <light type="DIRECTIONAL" dirX="-1" dirY="2" dirZ="1.5" diffuse="0.75 0.75 0.72"/>
  <group>
    <translate x="1.2"/>
    <rotate angle="30" axisY="1"/>
    <scale/>
    <model command="patch ../teapot.patch 8" diffuse="0.9 0.5 0.15" specular="0.5 0.5 0.5"/>
    <group>
      <translate y="1.7"/>
      <model command="sphere 0.22 24 12" diffuse="0.25 0.55 0.95" specular="0.5 0.5 0.5"/>
    </group>
    <model command="torus 0.9 0.07 48 12" diffuse="0.3 0.8 0.4"/>
  </group>
  <!-- The floor, and the X, Y and Z axes in red, green and blue. -->
  <model command="plane 10" texture="-s 10 10 ../../textures/lessons/grid.png" diffuse="0.7 0.7 0.7" shadow="false"/>
  <model command="cylinder 0.025 2 8" diffuse="0.1 0.8 0.1"/>
  <rotate angle="90" axisX="1"/>
  <model command="cylinder 0.025 2 8" diffuse="0.1 0.3 1"/>
  <rotate angle="-90" axisZ="1"/>
  <model command="cylinder 0.025 2 8" diffuse="1 0.1 0.1"/>
</scene>
