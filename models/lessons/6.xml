<!-- Lesson 6. Its values belong to the first light, model and transform of each kind. -->
<scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
  <camera position="2.4 3.8 6" target="0.9 0.2 0.3" fov="36"/>
  <light type="DIRECTIONAL" dirX="-2" dirY="2" dirZ="-0.6" diffuse="0.85 0.83 0.78"/>
  <light type="DIRECTIONAL" dirX="1" dirY="1" dirZ="3" diffuse="0.2 0.2 0.22" specular="0 0 0"/>
  <model command="patch ../teapot.patch 8" diffuse="0.9 0.5 0.15" specular="0.4 0.4 0.4"/>
  <group>
    <translate x="-1.2" y="0.5" z="1.4"/>
    <model command="box 0.08 1 0.8" diffuse="0.25 0.55 0.95"/>
  </group>
  <!-- A slab casts on itself, as a plane would not, and so can show acne. -->
  <translate x="0.3" y="-0.1" z="0.3"/>
  <model command="box 5 0.2 4" diffuse="0.85 0.85 0.85"/>
</scene>
