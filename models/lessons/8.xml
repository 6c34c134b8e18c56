<!-- Lesson 8. Its values belong to the first light, model and transform of each kind. -->
<scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
  <camera position="0 0.6 5.4" target="0 -0.3 0" fov="34"/>
  <light type="DIRECTIONAL" dirX="-1" dirY="2" dirZ="1.5" diffuse="0.75 0.75 0.72" shadow="false"/>
  <rotate time="20" axisY="1"/>
  <model command="sphere 1 32 16" texture="-s 8 4 ../../textures/lessons/checks.png" specular="0.4 0.4 0.4"/>
</scene>
