/* The eight lessons. Their scenes are models/lessons/N.xml. */
#include "teaching/lesson.h"

#include <stddef.h>

#define SETTING(storage, field) OF_SETTINGS, storage, offsetof(Settings, field)
#define VALUE(storage, field) OF_LESSON, storage, offsetof(LessonValues, field)
#define LIGHT(storage, field) OF_LIGHT, storage, offsetof(Light, field)
#define MATERIAL(storage, field) OF_MATERIAL, storage, offsetof(Material, field)
#define AXIS(owner, axis) owner, AS_DOUBLE, offsetof(Step, vector.raw[axis])
#define RANGE(from, to, by) .least = (from), .most = (to), .step = (by)
#define WORDS(...)                              \
    .step = 1, .choices = (const char *const[]) \
    {                                           \
        __VA_ARGS__, NULL                       \
    }
#define LINE(line)     \
    {                  \
        .text = (line) \
    }

#define PIPELINE_KNOB                                                                          \
    {                                                                                          \
        "pipeline", SETTING(AS_INT, pipeline), WORDS("shader", "fixed", "split", "difference") \
    }
#define FACTORS "GL_ZERO", "GL_ONE", "GL_SRC_ALPHA", "GL_ONE_MINUS_SRC_ALPHA", "GL_DST_COLOR"

/* clang-format off */
const Lesson LESSONS[LESSON_COUNT] = {
    {"Matrix stacks",
     "Each call multiplies the matrix on top of the stack, so the last one written is the first to "
     "act on the model. glPushMatrix keeps a copy to come back to, and glPopMatrix goes back.",
     "Turn the teapot, then swap the order: does it spin where it stands, or circle the origin? "
     "Then leave out the push and pop, and watch the ring.",
     "transform", "pops=1", EXTRA_STACK,
     {{"x", AXIS(OF_TRANSLATE, 0), RANGE(-3, 3, 0.1F)},
      {"y", AXIS(OF_TRANSLATE, 1), RANGE(-1, 3, 0.1F)},
      {"z", AXIS(OF_TRANSLATE, 2), RANGE(-3, 3, 0.1F)},
      {"angle", OF_ROTATE, AS_FLOAT, offsetof(Step, degrees), RANGE(-360, 360, 5)},
      {"sx", AXIS(OF_SCALE, 0), RANGE(0.1F, 3, 0.1F)},
      {"sy", AXIS(OF_SCALE, 1), RANGE(0.1F, 3, 0.1F)},
      {"sz", AXIS(OF_SCALE, 2), RANGE(0.1F, 3, 0.1F)},
      {"pops", VALUE(AS_INT, pops), WORDS("//glPushMatrix", "glPushMatrix")},
      {"order", VALUE(AS_INT, order), WORDS("translate-first", "rotate-first")}},
     {LINE("// order: $order"),
      {"glTranslatef($x, $y, $z);", "order", 0},
      LINE("glRotatef($angle, 0, 1, 0);"),
      {"glTranslatef($x, $y, $z);", "order", 1},
      LINE("glScalef($sx, $sy, $sz);"),
      LINE("glCallList(teapot);"),
      LINE("$pops();"),
      LINE("  glTranslatef(0, 1.7, 0);"),
      LINE("  glCallList(ball);"),
      {"glPopMatrix();", "pops", 1},
      {"//glPopMatrix();", "pops", 0},
      LINE("glCallList(ring);")}},

    {"Camera and projection",
     "gluLookAt moves the world so that the eye is at the origin. The projection then keeps only the "
     "yellow volume. A model whose box is wholly outside it is culled: red here, and never drawn.",
     "Pull the far plane in until models drop out. Move the near plane: why does the small picture "
     "zoom? Then change glFrustum to glOrtho.",
     "transform", "ex=0 ey=1.6 ez=6 cy=0.4 width=0.6 height=0.4 near=1.5 far=8.5", EXTRA_FRUSTUM,
     {{"projection", VALUE(AS_INT, orthographic), WORDS("glFrustum", "glOrtho")},
      {"width", VALUE(AS_FLOAT, half_width), RANGE(0.1F, 5, 0.1F)},
      {"height", VALUE(AS_FLOAT, half_height), RANGE(0.1F, 4, 0.1F)},
      {"near", VALUE(AS_FLOAT, near_depth), RANGE(0.2F, 6, 0.1F)},
      {"far", VALUE(AS_FLOAT, far_depth), RANGE(1, 14, 0.5F)},
      {"ex", VALUE(AS_FLOAT, eye.raw[0]), RANGE(-6, 6, 0.2F)},
      {"ey", VALUE(AS_FLOAT, eye.raw[1]), RANGE(0.2F, 6, 0.2F)},
      {"ez", VALUE(AS_FLOAT, eye.raw[2]), RANGE(1, 8, 0.2F)},
      {"cx", VALUE(AS_FLOAT, center.raw[0]), RANGE(-6, 6, 0.2F)},
      {"cy", VALUE(AS_FLOAT, center.raw[1]), RANGE(-2, 4, 0.2F)}},
     {LINE("glMatrixMode(GL_PROJECTION);"),
      LINE("$projection(-$width, $width, // left, right"),
      LINE("    -$height, $height, // bottom, top"),
      LINE("    $near, $far); // near, far"),
      LINE("glMatrixMode(GL_MODELVIEW);"),
      LINE("gluLookAt($ex, $ey, $ez, // eye"),
      LINE("          $cx, $cy, 0, // centre"),
      LINE("          0, 1, 0); // up")}},

    {"Lights and materials",
     "A surface's colour is a sum. Emission needs no light, and ambient no direction. Diffuse grows "
     "with N.L, and specular with how nearly the light is mirrored into the eye.",
     "Set each term to 0 in turn. Make the light directional, then a spot. Press R and point at the "
     "model to see the vectors and the sum.",
     "light", "", EXTRA_AIM,
     {{"kind", LIGHT(AS_INT, type), WORDS("directional", "point", "spot")},
      {"x", AXIS(OF_LIGHT_STEP, 0), RANGE(-5, 5, 0.1F)},
      {"y", AXIS(OF_LIGHT_STEP, 1), RANGE(0.2F, 6, 0.1F)},
      {"z", AXIS(OF_LIGHT_STEP, 2), RANGE(-5, 5, 0.1F)},
      {"attenuation", LIGHT(AS_FLOAT, linear_attenuation), RANGE(0, 2, 0.05F)},
      {"cutoff", LIGHT(AS_FLOAT, cutoff_degrees), RANGE(1, 90, 1)},
      {"emission", MATERIAL(AS_GREY, emission), RANGE(0, 1, 0.05F)},
      {"ambient", MATERIAL(AS_GREY, ambient), RANGE(0, 1, 0.05F)},
      {"red", MATERIAL(AS_FLOAT, diffuse.raw[0]), RANGE(0, 1, 0.05F)},
      {"green", MATERIAL(AS_FLOAT, diffuse.raw[1]), RANGE(0, 1, 0.05F)},
      {"blue", MATERIAL(AS_FLOAT, diffuse.raw[2]), RANGE(0, 1, 0.05F)},
      {"specular", MATERIAL(AS_GREY, specular), RANGE(0, 1, 0.05F)},
      {"shininess", MATERIAL(AS_FLOAT, shininess), RANGE(1, 128, 1)}},
     {{"float at[] = {$x, $y, $z, 0}; // $kind", "kind", 0},
      {"float at[] = {$x, $y, $z, 1}; // $kind", "kind", 1},
      {"float at[] = {$x, $y, $z, 1}; // $kind", "kind", 2},
      LINE("glLightfv(GL_LIGHT0, GL_POSITION, at);"),
      LINE("glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, $attenuation);"),
      {"glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, $cutoff);", "kind", 2},
      LINE("glMaterialfv(GL_FRONT, GL_EMISSION, grey($emission));"),
      LINE("glMaterialfv(GL_FRONT, GL_AMBIENT, grey($ambient));"),
      LINE("float Kd[] = {$red, $green, $blue, 1};"),
      LINE("glMaterialfv(GL_FRONT, GL_DIFFUSE, Kd);"),
      LINE("glMaterialfv(GL_FRONT, GL_SPECULAR, grey($specular));"),
      LINE("glMaterialf(GL_FRONT, GL_SHININESS, $shininess);")}},

    {"Gouraud, Phong and Blinn",
     "The fixed pipeline lights only the vertices and blends their colours (Gouraud). The shader "
     "blends the normal and lights every pixel (Phong). Blinn's N.H gives a wider highlight than R.V.",
     "Lower the detail until the highlight and the spot vanish on the left. Raise it, choose Blinn, "
     "and look at the difference. Drag the divider.",
     "highlight", "detail=16 pipeline=split", EXTRA_DETAIL,
     {{"detail", VALUE(AS_INT, detail), RANGE(3, 96, 1)},
      {"shininess", MATERIAL(AS_FLOAT, shininess), RANGE(1, 128, 1)},
      {"cutoff", LIGHT(AS_FLOAT, cutoff_degrees), RANGE(1, 90, 1)},
      PIPELINE_KNOB,
      {"highlight", SETTING(AS_INT, highlight), WORDS("Phong", "Blinn")}},
     {LINE("glShadeModel(GL_SMOOTH); // Gouraud"),
      LINE("gluSphere(ball, 1, 2 * $detail, $detail);"),
      LINE("drawFloor($detail, $detail); // cells"),
      LINE("glMaterialf(GL_FRONT, GL_SHININESS, $shininess);"),
      LINE("glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, $cutoff);"),
      LINE(""),
      LINE("// show: $pipeline"),
      LINE("// the shader's highlight: $highlight")}},

    {"Textures and fog",
     "Up close one texel covers many pixels; far off, one pixel covers many texels. Mipmaps are "
     "smaller copies, averaged in advance, that stop the distance from sparkling.",
     "Minify with GL_NEAREST and orbit: watch the horizon. Raise the base level to see each mipmap. "
     "Clamp the texture, then thicken the fog.",
     "texture", "", EXTRA_FLOOR,
     {{"minify", SETTING(AS_INT, minify), WORDS("GL_NEAREST", "GL_LINEAR", "GL_NEAREST_MIPMAP_NEAREST",
                                                "GL_LINEAR_MIPMAP_NEAREST", "GL_LINEAR_MIPMAP_LINEAR")},
      {"magnify", SETTING(AS_INT, magnify), WORDS("GL_NEAREST", "GL_LINEAR")},
      {"level", SETTING(AS_INT, first_mipmap), RANGE(0, 5, 1)},
      {"wrap", MATERIAL(AS_BOOL, maps[MAP_DIFFUSE].clamp), WORDS("GL_REPEAT", "GL_CLAMP_TO_EDGE")},
      {"s", MATERIAL(AS_FLOAT, maps[MAP_DIFFUSE].scale.raw[0]), RANGE(1, 64, 1)},
      {"t", MATERIAL(AS_FLOAT, maps[MAP_DIFFUSE].scale.raw[1]), RANGE(1, 64, 1)},
      {"density", OF_FOG, AS_FLOAT, offsetof(Fog, density), RANGE(0, 0.5F, 0.01F)}},
     {LINE("glTexParameteri(T, GL_TEXTURE_MIN_FILTER,"),
      LINE("    $minify);"),
      LINE("glTexParameteri(T, GL_TEXTURE_MAG_FILTER,"),
      LINE("    $magnify);"),
      LINE("glTexParameteri(T, GL_TEXTURE_BASE_LEVEL, $level);"),
      LINE("glTexParameteri(T, GL_TEXTURE_WRAP_S,"),
      LINE("    $wrap); // WRAP_T too"),
      LINE("glMatrixMode(GL_TEXTURE); glScalef($s, $t, 1);"),
      LINE("glFogi(GL_FOG_MODE, GL_EXP2);"),
      LINE("glFogf(GL_FOG_DENSITY, $density);")}},

    {"Shadow mapping",
     "Draw depth from the light. Draw the scene dim. Add the light wherever a point is no deeper than "
     "the map says. A shader can make that comparison inside a single pass.",
     "Step through the passes. Shrink the map. Take the bias to 0 for acne, then up until the "
     "shadows come loose. Compare the filters.",
     "shadow", "size=256", EXTRA_DEPTH_MAP,
     {{"size", SETTING(AS_POWER, shadow_size), RANGE(64, 2048, 1)},
      {"bias", SETTING(AS_FLOAT, shadow_bias), RANGE(0, 30, 0.25F)},
      {"filter", SETTING(AS_INT, shadow_filter), WORDS("GL_NEAREST", "GL_LINEAR")},
      {"softness", SETTING(AS_FLOAT, softness), RANGE(0, 8, 1)},
      {"way", SETTING(AS_INT, shadows), WORDS("three-pass", "single", "off")},
      {"pass", SETTING(AS_INT, stage), WORDS("all", "depth", "dim", "mask", "lit", "glass")}},
     {LINE("glViewport(0, 0, $size, $size); // 1: depth"),
      LINE("glPolygonOffset(2 * $bias, 2 * $bias);"),
      {"drawCasters(); drawDim(); // 2: dim", "way", 0},
      {"drawCasters();", "way", 1},
      LINE("glTexParameteri(T, GL_TEXTURE_COMPARE_MODE,"),
      LINE("    GL_COMPARE_R_TO_TEXTURE);"),
      LINE("glTexParameteri(T, GL_TEXTURE_MAG_FILTER,"),
      LINE("    $filter);"),
      {"glBlendFunc(GL_SRC_ALPHA, GL_ONE); // 3: lit", "way", 0},
      {"drawScene(); // 2: the shader compares", "way", 1},
      LINE("// shadows: $way; softness: $softness"),
      LINE("// stop after: $pass")}},

    {"Transparency",
     "Blending mixes each new pixel with what is already there, so the farthest glass must come "
     "first. The alpha test needs no order, but a pixel is then all there or all gone.",
     "Try the four orders, and find each one's mistake where the panes cross. Unsorted, write depth. "
     "Blend GL_ONE with GL_ONE: does order still matter?",
     "glass", "threshold=0.5", EXTRA_NONE,
     {{"source", SETTING(AS_INT, glass_source), WORDS(FACTORS)},
      {"destination", SETTING(AS_INT, glass_destination), WORDS(FACTORS, "GL_SRC_COLOR")},
      {"writes", SETTING(AS_BOOL, glass_writes_depth), WORDS("GL_FALSE", "GL_TRUE")},
      {"test", SETTING(AS_BOOL, glass_is_tested), WORDS("GL_BLEND", "GL_ALPHA_TEST")},
      {"threshold", SETTING(AS_FLOAT, alpha_threshold), RANGE(0, 1, 0.05F)},
      {"alpha", MATERIAL(AS_FLOAT, opacity), RANGE(0.05F, 0.95F, 0.05F)},
      {"order", SETTING(AS_INT, glass), WORDS("exact", "triangle", "object", "unsorted")}},
     {LINE("drawOpaque();"),
      LINE("glEnable($test);"),
      LINE("glBlendFunc($source,"),
      LINE("            $destination);"),
      LINE("glAlphaFunc(GL_GREATER, $threshold);"),
      LINE("glDepthMask($writes);"),
      LINE("red[3] = $alpha; // the red pane's alpha"),
      LINE("drawGlass(); // order: $order")}},

    {"Three ways to send vertices",
     "Immediate mode makes a call for every normal and vertex, every frame. A display list records "
     "those calls once. A vertex buffer keeps the arrays on the card. The shader cannot tell.",
     "Raise the detail and watch the bars. With few triangles, why do all three take as long? "
     "Which wins on this machine?",
     "transform", "detail=96", EXTRA_TIMING,
     {{"way", SETTING(AS_INT, submission), WORDS("display-list", "immediate", "vertex-buffer")},
      {"detail", VALUE(AS_INT, detail), RANGE(8, 400, 8)}},
     {LINE("// a sphere of 2 * $detail by $detail, sent by"),
      LINE("// $way"),
      {"glNewList(list, GL_COMPILE); // once", "way", 0},
      {"  drawSphere();", "way", 0},
      {"glEndList();", "way", 0},
      {"glCallList(list); // every frame", "way", 0},
      {"glBegin(GL_TRIANGLES); // every frame", "way", 1},
      {"for (i = 0; i < n; i++) {", "way", 1},
      {"  glNormal3fv(N[i]); glVertex3fv(V[i]);", "way", 1},
      {"}", "way", 1},
      {"glEnd();", "way", 1},
      {"glBufferData(GL_ARRAY_BUFFER, size, V,", "way", 2},
      {"    GL_STATIC_DRAW); // once", "way", 2},
      {"glDrawElements(GL_TRIANGLES, n,", "way", 2},
      {"    GL_UNSIGNED_INT, 0); // every frame", "way", 2}}},
};
/* clang-format on */
