<!-- Lesson 2. Its values belong to the first light, model and transform of each kind. -->
<scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
  <camera position="12 9 10" target="0.6 0.7 0.2" fov="36"/>
  <light type="DIRECTIONAL" dirX="-1" dirY="2" dirZ="1.5" diffuse="0.75 0.75 0.72" shadow="false"/>
  <model command="patch ../teapot.patch 6" diffuse="0.9 0.5 0.15" specular="0.5 0.5 0.5"/>
  <group><translate x="-2" y="0" z="-1"/><model command="cone 0.5 1.4 24 1" diffuse="0.3 0.8 0.4"/></group>
  <group><translate x="2" y="0.45" z="-1.2"/><model command="box 0.9 0.9 0.9" diffuse="0.25 0.55 0.95"/></group>
  <group><translate x="0.9" y="0.3" z="2"/><model command="sphere 0.3 24 12" diffuse="0.9 0.3 0.5"/></group>
  <group><translate x="-3.6" y="0.5" z="2.6"/><model command="sphere 0.5 24 12" diffuse="0.9 0.8 0.2"/></group>
  <group><translate x="3.8" y="0" z="2"/><model command="cylinder 0.4 1.2 24" diffuse="0.6 0.4 0.9"/></group>
  <group><translate x="-0.8" y="0" z="-4.2"/><model command="cone 0.6 2 24 1" diffuse="0.2 0.8 0.8"/></group>
  <model command="plane 12" texture="-s 12 12 ../../textures/lessons/grid.png" diffuse="0.5 0.5 0.5"/>
</scene>
