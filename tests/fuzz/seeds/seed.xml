<?xml version="1.0"?>
<scene background="#203040" ambient="0.2 0.2 0.2">
  <colors><color name="amber" r="0.8" g="0.5" b="0.1" a="1"/></colors>
  <camera position="3 4 7" target="0 1 0" fov="40" projection="ortho" height="6"/>
  <lights><light type="SPOT" posX="-3" dirX="1" cutoff="10" exponent="2" shadow="true"/></lights>
  <group>
    <translate x="1"/><rotate angle="30" axisY="1"/><scale y="-2"/>
    <model file="seed.obj" texture="-s 2 2 wood.png" bumpMap="wood.png" diffuse="amber" opacity="1"/>
  </group>
</scene>
