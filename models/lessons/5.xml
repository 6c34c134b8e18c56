<!-- Lesson 5. Its values belong to the first light, model and transform of each kind. -->
<scene background="0.66 0.73 0.82" ambient="1 1 1">
  <camera position="1 1.3 4" target="0 0 0" fov="50"/>
  <fog density="0.02"/>
  <model command="plane 80 32" texture="-s 32 32 -o -16 -16 ../../textures/lessons/checks.png"/>
  <group>
    <translate x="-1" y="0.6"/>
    <model command="box 1.2 1.2 1.2" diffuse="0.45 0.9 0.4" texture="-s 4 3 ../../textures/lessons/checks.png"/>
  </group>
</scene>
