#version 120
// A work-around for one driver; nothing here changes the picture, and the other files can be read
// without it. Mesa 22's software renderer fetches a uniform separately for every pixel, in some
// twenty instructions a number, which takes longer than the lighting itself. A flat varying costs
// it one. So there the program puts this in front of both shaders: the vertex shader sends what
// phong.frag would read from GL's state, and the fragment shader gets copies under the same names.
// The program takes that shader's own float and mat4 uniforms out.
//
//   RELAY_SENDS           this is the vertex shader
//   LIGHT_COUNT           at least 1
#extension GL_EXT_gpu_shader4 : require

flat varying vec4 position_linear[LIGHT_COUNT];
flat varying vec4 diffuse_quadratic[LIGHT_COUNT];
flat varying vec3 specular_product[LIGHT_COUNT];
flat varying vec3 ambient_product[LIGHT_COUNT];
flat varying vec4 spot_and_cutoff[LIGHT_COUNT];
flat varying float spot_exponent[LIGHT_COUNT];
flat varying vec4 emission_shininess;
flat varying vec4 ambient_opacity;
flat varying vec3 reflectance;
flat varying vec4 fog_and_density;
#ifdef SHADOW_COUNT
flat varying mat4 relayed_figures[SHADOW_COUNT];
flat varying float relayed_spacing;
#endif

void shade();

#ifdef RELAY_SENDS

uniform float shininess_scale;
#ifdef SHADOW_COUNT
uniform mat4 figures[SHADOW_COUNT];
uniform float filter_spacing;
#endif

void main()
{
    for (int i = 0; i < LIGHT_COUNT; i++) {
        position_linear[i] = vec4(gl_LightSource[i].position.xyz, gl_LightSource[i].linearAttenuation);
        diffuse_quadratic[i] = vec4(gl_FrontLightProduct[i].diffuse.rgb, gl_LightSource[i].quadraticAttenuation);
        specular_product[i] = gl_FrontLightProduct[i].specular.rgb;
        ambient_product[i] = gl_FrontLightProduct[i].ambient.rgb;
        spot_and_cutoff[i] = vec4(gl_LightSource[i].spotDirection, gl_LightSource[i].spotCosCutoff);
        spot_exponent[i] = gl_LightSource[i].spotExponent;
    }
    emission_shininess = vec4(gl_FrontMaterial.emission.rgb, gl_FrontMaterial.shininess * shininess_scale);
    ambient_opacity = vec4(gl_LightModel.ambient.rgb * gl_FrontMaterial.ambient.rgb, gl_FrontMaterial.diffuse.a);
    reflectance = gl_FrontMaterial.specular.rgb;
    fog_and_density = vec4(gl_Fog.color.rgb, gl_Fog.density);
#ifdef SHADOW_COUNT
    relayed_figures = figures;
    relayed_spacing = filter_spacing;
#endif
    shade();
}

#else

struct Source {
    vec3 position, spotDirection;
    float linearAttenuation, quadraticAttenuation, spotCosCutoff, spotExponent;
};
struct Colors {
    vec4 ambient, diffuse, specular, emission;
    float shininess;
};
struct Fog {
    vec4 color;
    float density;
};

Source sources[LIGHT_COUNT];
Colors products[LIGHT_COUNT];
Colors material;
Colors light_model;
Fog fog;

void main()
{
    for (int i = 0; i < LIGHT_COUNT; i++) {
        sources[i] = Source(position_linear[i].xyz, spot_and_cutoff[i].xyz, position_linear[i].w,
                            diffuse_quadratic[i].w, spot_and_cutoff[i].w, spot_exponent[i]);
        products[i].diffuse.rgb = diffuse_quadratic[i].rgb;
#ifdef SPECULAR
        products[i].specular.rgb = specular_product[i];
#endif
#ifdef LIGHT_AMBIENT
        products[i].ambient.rgb = ambient_product[i];
#endif
    }
    material = Colors(ambient_opacity, ambient_opacity, vec4(reflectance, 1.0), emission_shininess,
                      emission_shininess.w);
    light_model.ambient = vec4(1.0); // the material's has been multiplied by it
    fog = Fog(fog_and_density, fog_and_density.w);
    shade();
}

#define gl_LightSource sources
#define gl_FrontLightProduct products
#define gl_FrontMaterial material
#define gl_LightModel light_model
#define gl_Fog fog
#define shininess_scale 1.0
#define figures relayed_figures
#define filter_spacing relayed_spacing

#endif

#define main shade
