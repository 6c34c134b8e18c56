<!-- Lesson 4. Its values belong to the first light, model and transform of each kind. -->
<scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
  <camera position="0 3.4 6.4" target="0 0.7 0" fov="34"/>
  <light type="SPOT" posY="6" posZ="4" dirY="-6" dirZ="-3.6" cutoff="19" shadow="false"
         diffuse="0.8 0.8 0.75"/>
  <group>
    <translate y="1"/>
    <model command="sphere 1 32 16" diffuse="0.15 0.35 0.8" specular="1 1 1" shininess="60"/>
  </group>
  <model command="plane 8 16" diffuse="0.75 0.72 0.65"/>
</scene>
