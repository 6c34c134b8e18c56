<!-- The default scene. Lengths are centimetres, and the table top is at y = 0.
     tools/make_assets.py generates the models and their textures. -->
<scene background="0.075 0.095 0.12" ambient="0.22 0.21 0.22">
  <camera position="0 22.5 40" target="0 5.7 0" fov="30"/>

  <lights>
    <!-- The lamp is behind and to the left, so that shadows fall forward, into view. -->
    <light type="SPOT" posX="-36" posY="52" posZ="-27" dirX="37" dirY="-52" dirZ="30"
           cutoff="60" exponent="24" diffuse="1.22 1.14 1.05" specular="0.8 0.76 0.68"
           shadow="true"/>
    <light type="DIRECTIONAL" dirX="3" dirY="2.5" dirZ="6"
           diffuse="0.3 0.31 0.35" specular="0.25 0.25 0.28"/>
  </lights>

  <!-- The table casts no shadow, which lets the shadow map fit closely round the rest. -->
  <group>
    <rotate angle="24" axisX="0" axisY="1" axisZ="0"/>
    <model file="tea/table.obj" shadow="false"/>
  </group>

  <!-- These five are modelled in place, about the Y axis. -->
  <group>
    <model file="tea/holder.obj"/>
    <model file="tea/glass.obj"/>
    <model file="tea/tea.obj"/>
    <model file="tea/spoon.obj"/>
    <model file="tea/lemon.obj"/>
  </group>

  <group>
    <translate x="-8" y="0" z="6.6"/>
    <scale x="0.9" y="0.9" z="0.9"/>
    <model file="tea/saucer.obj"/>
  </group>

  <group>
    <translate x="-13.2" y="0" z="-4"/>
    <rotate angle="35" axisX="0" axisY="1" axisZ="0"/>
    <model file="tea/ruby_pane.obj"/>
  </group>
  <group>
    <translate x="-11.2" y="0" z="-13"/>
    <rotate angle="25" axisX="0" axisY="1" axisZ="0"/>
    <model file="tea/blue_pane.obj"/>
  </group>
  <group>
    <translate x="12.4" y="0" z="-9"/>
    <rotate angle="18" axisX="0" axisY="1" axisZ="0"/>
    <model file="tea/green_pane.obj"/>
  </group>
</scene>
