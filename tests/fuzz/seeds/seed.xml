<?xml version="1.0"?>
<scene background="#203040" ambient="0.2 0.2 0.2">
  <colors><color name="amber" r="0.8" g="0.5" b="0.1" a="1"/></colors>
  <camera position="3 4 7" target="0 1 0" fov="40" projection="ortho" height="6"/>
  <lights><light type="SPOT" posX="-3" dirX="1" cutoff="10" exponent="2" shadow="true"/></lights>
  <fog density="0.1" color="amber"/><skybox width="5" texture="wood.png"/>
  <tour time="9"><stop position="1 2 3" target="0 1 0"/><stop position="4 0 0"/></tour>
  <group>
    <translate time="4" align="true" start="0.5"><point x="1"/><point z="2"/></translate>
    <rotate time="-2" axisX="1"/><hinge angle="90" axisY="1" pivotX="1" open="true"/>
    <model command="torus 1 0.5 3 3" emission="rgb"/><model command="cone 1 2 3 1"/>
    <model command="patch seed.patch 2"/><model command="box 1 2 3"/>
  </group>
  <group>
    <translate x="1"/><rotate angle="30" axisY="1"/><scale y="-2"/>
    <model file="seed.obj" texture="-s 2 2 wood.png" bumpMap="wood.png" diffuse="amber" opacity="1"/>
  </group>
</scene>
