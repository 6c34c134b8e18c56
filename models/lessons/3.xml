<!-- Lesson 3. Its values belong to the first light, model and transform of each kind. -->
<scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
  <camera position="0 2.4 6" target="-0.2 1 0" fov="34"/>
  <light type="POINT" posX="-1.6" posY="2.2" posZ="1.4" cutoff="25" attenuation="0.05" marker="true"/>
  <model command="patch ../teapot.patch 12" diffuse="0.85 0.3 0.15" ambient="0.3 0.3 0.3"
         specular="0.7 0.7 0.7" shininess="24"/>
  <model command="plane 12 96" diffuse="0.7 0.7 0.7" shadow="false"/>
</scene>
