/* Most calls go straight to OpenGL. Those that take memory or an object are checked first, so that
 * no lesson can reach outside its arrays, or touch what the viewer has on the card. */
#include "teaching/calls/natives.h"

#include <string.h>

enum { LARGEST_SIDE = 4096, FINEST_GRID = 256, MOST_OBJECTS = 256 };

static bool check(Runner *runner, bool holds, const char *rule)
{
    if (!holds) {
        script_fail(runner->script, "%s", rule);
    }
    return holds;
}

static bool has_numbers(Runner *runner, Value array, double wanted)
{
    if (array.count < wanted) {
        script_fail(runner->script, "this needs an array of %.0f numbers, not of %u", wanted,
                    array.count);
    }
    return array.count >= wanted;
}

/* A copy that is long enough for any call. */
static const float *floats(Runner *runner, Value array, size_t wanted)
{
    if (has_numbers(runner, array, (double)wanted)) {
        memcpy(runner->small_array, array.cells, wanted * sizeof(float));
    }
    return runner->small_array;
}

#define FLOATS(i, count) floats(runner, a[i], count)

/* The array after a parameter's name. */
static const float *parameter(Runner *runner, const Value *a)
{
    const bool is_one = ENUM(0) == GL_SHININESS ||
                        (ENUM(0) >= GL_SPOT_EXPONENT && ENUM(0) <= GL_QUADRATIC_ATTENUATION);
    return FLOATS(1, is_one ? 1 : ENUM(0) == GL_SPOT_DIRECTION ? 3 : 4);
}

static void vertex(Runner *runner, float x, float y, float z, float w)
{
    glVertex4f(x, y, z, w);
    if (runner->drawing->sighting && runner->is_in_begin) {
        sighting_add_vertex(runner->drawing->sighting, (vec4s){{x, y, z, w}});
    }
}

static void normal(Runner *runner, float x, float y, float z)
{
    glNormal3f(x, y, z);
    if (runner->drawing->sighting) {
        runner->drawing->sighting->current.normal = vec3_of(x, y, z);
    }
}

static void color(Runner *runner, float red, float green, float blue, float alpha)
{
    glColor4f(red, green, blue, alpha);
    if (runner->drawing->sighting) {
        runner->drawing->sighting->current.color = (vec4s){{red, green, blue, alpha}};
    }
}

static void texcoord(Runner *runner, float s, float t)
{
    glTexCoord2f(s, t);
    if (runner->drawing->sighting) {
        runner->drawing->sighting->current.texcoord = (vec2s){{s, t}};
    }
}

void native_polygon_mode(Runner *runner, GLenum face, GLenum mode)
{
    glPolygonMode(face, mode);
    if (mode != GL_FILL && !runner->drawing->has_polygon_mode && !runner->has_warned) {
        report_warning(runner->drawing->report, script_place(runner->script),
                       "this card's driver ignores glPolygonMode, and fills the faces");
        runner->has_warned = true;
    }
}

NATIVE(glBegin)
{
    if (check(runner, !runner->is_in_begin, "the last glBegin has had no glEnd") &&
        check(runner, ENUM(0) <= GL_POLYGON, "glBegin takes a primitive, such as GL_TRIANGLES")) {
        if (runner->drawing->sighting) {
            sighting_begin(runner->drawing->sighting, runner->is_in_list ? GL_POINTS : ENUM(0));
        }
        glBegin(ENUM(0));
        runner->is_in_begin = true;
    }
}

NATIVE(glEnd)
{
    (void)a;
    glEnd();
    if (runner->is_in_begin && runner->drawing->sighting) {
        sighting_end(runner->drawing->sighting);
    }
    runner->is_in_begin = false;
}

NATIVE(glClear)
{
    glClear(ENUM(0));
    if (runner->drawing->sighting && (ENUM(0) & GL_COLOR_BUFFER_BIT)) {
        sighting_clear(runner->drawing->sighting);
    }
}

NATIVE(glMaterialfv)
{
    if (ENUM(1) != GL_EMISSION || !runner->drawing->settings->hides_term[TERM_EMISSION]) {
        glMaterialfv(ENUM(0), ENUM(1), parameter(runner, a + 1));
    }
}

NATIVE(glGetFloatv)
{
    if (check(runner, ENUM(0) >= GL_MODELVIEW_MATRIX && ENUM(0) <= GL_TEXTURE_MATRIX,
              "glGetFloatv gives lessons only the three matrices") &&
        has_numbers(runner, a[1], 16)) {
        glGetFloatv(ENUM(0), &a[1].cells->real);
    }
}

NATIVE(glPushAttrib)
{
    enum { MOST_PUSHED = 8 };
    if (check(runner,
              runner->pushed_attributes < MOST_PUSHED && !runner->is_in_begin &&
                  !runner->is_in_list,
              "glPushAttrib cannot go here, or so deep")) {
        glPushAttrib(ENUM(0));
        runner->pushed_attributes++;
    }
}

NATIVE(glPopAttrib)
{
    (void)a;
    if (check(runner, runner->pushed_attributes > 0 && !runner->is_in_begin && !runner->is_in_list,
              "this glPopAttrib has no glPushAttrib")) {
        glPopAttrib();
        runner->pushed_attributes--;
    }
}

static void add_object(Runner *runner, ObjectKind kind, GLuint name)
{
    check(runner,
          ARRAY_PUSH(&runner->objects, (GlObject){kind, name, 0}) &&
              runner->objects.count <= MOST_OBJECTS,
          "too many objects: make each just once, and keep its name in a global variable");
}

/* NULL for name 0, and with an error for one that the lesson has not made. */
static GlObject *find_object(Runner *runner, ObjectKind kind, GLuint name)
{
    for (size_t i = 0; i < runner->objects.count; i++) {
        if (runner->objects.items[i].kind == kind && runner->objects.items[i].name == name) {
            return &runner->objects.items[i];
        }
    }
    check(runner, name == 0, "that name is not from glGenTextures, glGenLists or glGenBuffers");
    return NULL;
}

static void generate(Runner *runner, const Value *a, ObjectKind kind)
{
    for (int i = 0; i < INT(0) && i <= MOST_OBJECTS && has_numbers(runner, a[1], INT(0)); i++) {
        GLuint name = 0;
        (kind == OBJECT_TEXTURE ? glGenTextures : glGenBuffers)(1, &name);
        add_object(runner, kind, name);
        a[1].cells[i].whole = (int32_t)name;
    }
}

NATIVE(glBindTexture)
{
    if (find_object(runner, OBJECT_TEXTURE, ENUM(1)) || ENUM(1) == 0) {
        glBindTexture(ENUM(0), ENUM(1));
    }
}

NATIVE(glActiveTexture)
{
    if (check(runner, ENUM(0) == GL_TEXTURE0 || ENUM(0) == GL_TEXTURE1,
              "lessons have GL_TEXTURE0 and GL_TEXTURE1")) {
        glActiveTexture(ENUM(0));
    }
}

/* For width, height, format, type and pixels. Gives the pixels, which --without may have blanked.
 */
static bool check_image(Runner *runner, const Value *size, const Value *a, const void **pixels)
{
    const double components = ENUM(0) == GL_RGB                                ? 3
                              : ENUM(0) == GL_LUMINANCE || ENUM(0) == GL_ALPHA ? 1
                                                                               : 4;
    *pixels = a[2].kind == VALUE_FLOATS ? a[2].cells : NULL;
    return check(runner, fmax(size[0].number, size[1].number) <= LARGEST_SIDE,
                 "an image's sides can be up to 4096") &&
           check(runner, ENUM(1) == GL_FLOAT, "a lesson's images are of GL_FLOAT") &&
           (!*pixels ||
            has_numbers(runner, a[2], components * value_int(size[0]) * value_int(size[1])));
}

static bool puts_white_instead(const Runner *runner, const void *pixels)
{
    static const GLubyte WHITE[4] = {255, 255, 255, 255};
    if (pixels && runner->drawing->settings->hides_textures) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, WHITE);
    }
    return pixels && runner->drawing->settings->hides_textures;
}

NATIVE(glTexImage2D)
{
    const void *pixels = NULL;
    if (check_image(runner, a + 3, a + 6, &pixels) && !puts_white_instead(runner, pixels)) {
        glTexImage2D(ENUM(0), INT(1), INT(2), INT(3), INT(4), INT(5), ENUM(6), GL_FLOAT, pixels);
    }
}

NATIVE(gluBuild2DMipmaps)
{
    const void *pixels = NULL;
    if (check_image(runner, a + 2, a + 4, &pixels) && !puts_white_instead(runner, pixels)) {
        check(runner,
              gluBuild2DMipmaps(ENUM(0), INT(1), INT(2), INT(3), ENUM(4), GL_FLOAT, pixels) == 0,
              "gluBuild2DMipmaps refuses those arguments");
    }
}

NATIVE(glCopyTexImage2D)
{
    if (check(runner, int_max(INT(5), INT(6)) <= LARGEST_SIDE,
              "an image's sides can be up to 4096")) {
        glCopyTexImage2D(ENUM(0), INT(1), ENUM(2), INT(3), INT(4), INT(5), INT(6), INT(7));
    }
}

/* From the first control point to the end of the last. */
static bool has_points(Runner *runner, const Value *a, Value points, double last)
{
    return check(runner, ENUM(0) == GL_MAP1_VERTEX_3 || ENUM(0) == GL_MAP2_VERTEX_3,
                 "lessons have only the VERTEX_3 maps") &&
           has_numbers(runner, points, last + 3);
}

NATIVE(glMap1f)
{
    if (has_points(runner, a, a[5], (INT(4) - 1.0) * INT(3))) {
        glMap1f(ENUM(0), FLOAT(1), FLOAT(2), INT(3), INT(4), &a[5].cells->real);
    }
}

NATIVE(glMap2f)
{
    if (has_points(runner, a, a[9], (INT(4) - 1.0) * INT(3) + (INT(8) - 1.0) * INT(7))) {
        glMap2f(ENUM(0), FLOAT(1), FLOAT(2), INT(3), INT(4), FLOAT(5), FLOAT(6), INT(7), INT(8),
                &a[9].cells->real);
    }
}

static bool is_on_grid(Runner *runner, const Value *range)
{
    return check(runner, range[0].number >= 0 && range[1].number <= FINEST_GRID,
                 "a mesh's steps go from 0 to at most 256");
}

static double call_glGenLists(void *host, const Value *a)
{
    const GLuint name =
        check(host, INT(0) == 1, "lessons make one list at a time") ? glGenLists(1) : 0;
    add_object(host, OBJECT_LIST, name);
    return name;
}

NATIVE(glNewList)
{
    if (find_object(runner, OBJECT_LIST, ENUM(0)) &&
        check(runner, !runner->is_in_begin, "the last glBegin has had no glEnd")) {
        glNewList(ENUM(0), ENUM(1));
        runner->is_in_list = true;
    }
}

NATIVE(glEndList)
{
    (void)a;
    if (check(runner, !runner->is_in_begin, "the last glBegin has had no glEnd")) {
        glEndList();
        runner->is_in_list = false;
    }
}

NATIVE(glCallList)
{
    if (check(runner, !runner->is_in_list, "a lesson's lists cannot call lists") &&
        find_object(runner, OBJECT_LIST, ENUM(0))) {
        glCallList(ENUM(0));
    }
}

NATIVE(glBindBuffer)
{
    if (check(runner, ENUM(0) == GL_ARRAY_BUFFER && !runner->is_in_begin,
              "lessons have only GL_ARRAY_BUFFER, outside glBegin") &&
        (find_object(runner, OBJECT_BUFFER, ENUM(1)) || ENUM(1) == 0)) {
        glBindBuffer(GL_ARRAY_BUFFER, runner->bound_buffer = ENUM(1));
    }
}

NATIVE(glBufferData)
{
    GlObject *buffer = find_object(runner, OBJECT_BUFFER, runner->bound_buffer);
    if (check(runner, buffer && ENUM(0) == GL_ARRAY_BUFFER, "no buffer is bound") && buffer &&
        has_numbers(runner, a[2], a[1].number / sizeof(float))) {
        GLint size = 0;
        glBufferData(GL_ARRAY_BUFFER, INT(1), a[2].cells, ENUM(3));
        glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_SIZE, &size);
        buffer->size = (size_t)size;
    }
}

NATIVE(glInterleavedArrays)
{
    const size_t numbers = ENUM(0) == GL_V3F                                ? 3
                           : ENUM(0) == GL_C3F_V3F || ENUM(0) == GL_N3F_V3F ? 6
                           : ENUM(0) == GL_T2F_N3F_V3F                      ? 8
                                                                            : 0;
    const bool has_array = a[2].kind == VALUE_FLOATS;
    if (check(runner,
              numbers > 0 && INT(1) == 0 && has_array != (runner->bound_buffer != 0) &&
                  !runner->is_in_begin,
              "this takes a format such as GL_N3F_V3F, 0, and an array; or NULL if a buffer is "
              "bound")) {
        glInterleavedArrays(ENUM(0), 0, has_array ? a[2].cells : NULL);
        runner->arrays.buffer = runner->bound_buffer;
        runner->arrays.size = has_array ? a[2].count * sizeof(float) : 0;
        runner->arrays.stride = numbers * sizeof(float);
        runner->arrays.vertices = has_array && ENUM(0) == GL_T2F_N3F_V3F
                                      ? (const PlainVertex *)(const void *)a[2].cells
                                      : NULL;
    }
}

NATIVE(glDrawArrays)
{
    const GlObject *buffer = find_object(runner, OBJECT_BUFFER, runner->arrays.buffer);
    const double wanted = ((double)INT(1) + INT(2)) * (double)runner->arrays.stride;
    if (check(runner,
              INT(1) >= 0 && runner->arrays.stride > 0 &&
                  wanted <= (double)(buffer ? buffer->size : runner->arrays.size),
              "glInterleavedArrays has not given that many vertices")) {
        glDrawArrays(ENUM(0), INT(1), INT(2));
        if (runner->drawing->sighting && runner->arrays.vertices && !runner->is_in_list &&
            INT(2) > 0) {
            sighting_add_array(runner->drawing->sighting, ENUM(0), runner->arrays.vertices + INT(1),
                               (size_t)INT(2));
        }
    }
}

/* A call's name, its parameters, and what it does. */
/* clang-format off */
#define PLAIN_CALLS(X) \
    X(glVertex2f, "nn", vertex(runner, FLOAT(0), FLOAT(1), 0, 1)) \
    X(glVertex3f, "nnn", vertex(runner, FLOAT(0), FLOAT(1), FLOAT(2), 1)) \
    X(glVertex4f, "nnnn", vertex(runner, FLOAT(0), FLOAT(1), FLOAT(2), FLOAT(3))) \
    X(glVertex3fv, "f", const float *v = FLOATS(0, 3); vertex(runner, v[0], v[1], v[2], 1)) \
    X(glNormal3f, "nnn", normal(runner, FLOAT(0), FLOAT(1), FLOAT(2))) \
    X(glNormal3fv, "f", const float *v = FLOATS(0, 3); normal(runner, v[0], v[1], v[2])) \
    X(glColor3f, "nnn", color(runner, FLOAT(0), FLOAT(1), FLOAT(2), 1)) \
    X(glColor4f, "nnnn", color(runner, FLOAT(0), FLOAT(1), FLOAT(2), FLOAT(3))) \
    X(glColor3fv, "f", const float *v = FLOATS(0, 3); color(runner, v[0], v[1], v[2], 1)) \
    X(glColor4fv, "f", const float *v = FLOATS(0, 4); color(runner, v[0], v[1], v[2], v[3])) \
    X(glTexCoord2f, "nn", texcoord(runner, FLOAT(0), FLOAT(1))) \
    X(glTexCoord2fv, "f", const float *v = FLOATS(0, 2); texcoord(runner, v[0], v[1])) \
    X(glRectf, "nnnn", glRectf(FLOAT(0), FLOAT(1), FLOAT(2), FLOAT(3))) \
    X(glMatrixMode, "n", glMatrixMode(ENUM(0))) \
    X(glLoadIdentity, "", glLoadIdentity()) \
    X(glLoadMatrixf, "f", glLoadMatrixf(FLOATS(0, 16))) \
    X(glMultMatrixf, "f", glMultMatrixf(FLOATS(0, 16))) \
    X(glPushMatrix, "", glPushMatrix()) \
    X(glPopMatrix, "", glPopMatrix()) \
    X(glTranslatef, "nnn", glTranslatef(FLOAT(0), FLOAT(1), FLOAT(2))) \
    X(glRotatef, "nnnn", glRotatef(FLOAT(0), FLOAT(1), FLOAT(2), FLOAT(3))) \
    X(glScalef, "nnn", glScalef(FLOAT(0), FLOAT(1), FLOAT(2))) \
    X(glFrustum, "nnnnnn", glFrustum(FLOAT(0), FLOAT(1), FLOAT(2), FLOAT(3), FLOAT(4), FLOAT(5))) \
    X(glOrtho, "nnnnnn", glOrtho(FLOAT(0), FLOAT(1), FLOAT(2), FLOAT(3), FLOAT(4), FLOAT(5))) \
    X(gluPerspective, "nnnn", gluPerspective(FLOAT(0), FLOAT(1), FLOAT(2), FLOAT(3))) \
    X(gluLookAt, "nnnnnnnnn", gluLookAt(FLOAT(0), FLOAT(1), FLOAT(2), FLOAT(3), FLOAT(4), FLOAT(5), \
                                        FLOAT(6), FLOAT(7), FLOAT(8))) \
    X(glViewport, "nnnn", glViewport(INT(0), INT(1), INT(2), INT(3))) \
    X(glScissor, "nnnn", glScissor(INT(0), INT(1), INT(2), INT(3))) \
    X(glEnable, "n", glEnable(ENUM(0))) \
    X(glDisable, "n", glDisable(ENUM(0))) \
    X(glClearColor, "nnnn", glClearColor(FLOAT(0), FLOAT(1), FLOAT(2), FLOAT(3))) \
    X(glClearDepth, "n", glClearDepth(FLOAT(0))) \
    X(glColorMask, "nnnn", glColorMask(INT(0) != 0, INT(1) != 0, INT(2) != 0, INT(3) != 0)) \
    X(glDepthMask, "n", glDepthMask(INT(0) != 0)) \
    X(glDepthFunc, "n", glDepthFunc(ENUM(0))) \
    X(glAlphaFunc, "nn", glAlphaFunc(ENUM(0), FLOAT(1))) \
    X(glBlendFunc, "nn", glBlendFunc(ENUM(0), ENUM(1))) \
    X(glStencilFunc, "nnn", glStencilFunc(ENUM(0), INT(1), ENUM(2))) \
    X(glStencilOp, "nnn", glStencilOp(ENUM(0), ENUM(1), ENUM(2))) \
    X(glPointSize, "n", glPointSize(FLOAT(0))) \
    X(glLineWidth, "n", glLineWidth(FLOAT(0))) \
    X(glLineStipple, "nn", glLineStipple(INT(0), (GLushort)INT(1))) \
    X(glPolygonMode, "nn", native_polygon_mode(runner, ENUM(0), ENUM(1))) \
    X(glPolygonOffset, "nn", glPolygonOffset(FLOAT(0), FLOAT(1))) \
    X(glFrontFace, "n", glFrontFace(ENUM(0))) \
    X(glCullFace, "n", glCullFace(ENUM(0))) \
    X(glShadeModel, "n", glShadeModel(ENUM(0))) \
    X(glLightf, "nnn", glLightf(ENUM(0), ENUM(1), FLOAT(2))) \
    X(glLightfv, "nnf", glLightfv(ENUM(0), ENUM(1), parameter(runner, a + 1))) \
    X(glLightModeli, "nn", glLightModeli(ENUM(0), INT(1))) \
    X(glLightModelfv, "nf", glLightModelfv(ENUM(0), FLOATS(1, 4))) \
    X(glMaterialf, "nnn", glMaterialf(ENUM(0), ENUM(1), FLOAT(2))) \
    X(glColorMaterial, "nn", glColorMaterial(ENUM(0), ENUM(1))) \
    X(glFogi, "nn", glFogi(ENUM(0), INT(1))) \
    X(glFogf, "nn", glFogf(ENUM(0), FLOAT(1))) \
    X(glFogfv, "nf", glFogfv(ENUM(0), FLOATS(1, 4))) \
    X(glGenTextures, "ni", generate(runner, a, OBJECT_TEXTURE)) \
    X(glTexParameteri, "nnn", glTexParameteri(ENUM(0), ENUM(1), INT(2))) \
    X(glTexEnvi, "nnn", glTexEnvi(ENUM(0), ENUM(1), INT(2))) \
    X(glTexGeni, "nnn", glTexGeni(ENUM(0), ENUM(1), INT(2))) \
    X(glTexGenfv, "nnf", glTexGenfv(ENUM(0), ENUM(1), FLOATS(2, 4))) \
    X(glCopyTexSubImage2D, "nnnnnnnn", glCopyTexSubImage2D(ENUM(0), INT(1), INT(2), INT(3), INT(4), \
                                                           INT(5), INT(6), INT(7))) \
    X(glMapGrid1f, "nnn", glMapGrid1f(INT(0), FLOAT(1), FLOAT(2))) \
    X(glMapGrid2f, "nnnnnn", glMapGrid2f(INT(0), FLOAT(1), FLOAT(2), INT(3), FLOAT(4), FLOAT(5))) \
    X(glEvalCoord1f, "n", glEvalCoord1f(FLOAT(0))) \
    X(glEvalCoord2f, "nn", glEvalCoord2f(FLOAT(0), FLOAT(1))) \
    X(glEvalMesh1, "nnn", if (is_on_grid(runner, a + 1)) { glEvalMesh1(ENUM(0), INT(1), INT(2)); }) \
    X(glEvalMesh2, "nnnnn", if (is_on_grid(runner, a + 1) && is_on_grid(runner, a + 3)) { \
                                glEvalMesh2(ENUM(0), INT(1), INT(2), INT(3), INT(4)); })

#define DEFINE(name, parameters, work) NATIVE(name) { (void)runner, (void)a; work; }
#define SINCE(version, name, parameters) {#name, parameters, call_##name, version, false},
#define LIST(name, parameters, work) {#name, parameters, call_##name, 11, false},

PLAIN_CALLS(DEFINE)
NATIVE(glGenBuffers) { generate(runner, a, OBJECT_BUFFER); }

const Native GL_NATIVES[] = {
    PLAIN_CALLS(LIST)
    SINCE(11, glBegin, "n") SINCE(11, glEnd, "") SINCE(11, glClear, "n")
    SINCE(11, glMaterialfv, "nnf") SINCE(11, glGetFloatv, "nf")
    SINCE(11, glPushAttrib, "n") SINCE(11, glPopAttrib, "")
    SINCE(11, glBindTexture, "nn") SINCE(13, glActiveTexture, "n")
    SINCE(11, glTexImage2D, "nnnnnnnno") SINCE(11, gluBuild2DMipmaps, "nnnnnnf")
    SINCE(11, glCopyTexImage2D, "nnnnnnnn")
    SINCE(11, glMap1f, "nnnnnf") SINCE(11, glMap2f, "nnnnnnnnnf")
    {"glGenLists", "n", call_glGenLists, 11, true},
    SINCE(11, glNewList, "nn") SINCE(11, glEndList, "") SINCE(11, glCallList, "n")
    SINCE(15, glGenBuffers, "ni") SINCE(15, glBindBuffer, "nn") SINCE(15, glBufferData, "nnfn")
    SINCE(11, glInterleavedArrays, "nno") SINCE(11, glDrawArrays, "nnn")
    {0},
};
/* clang-format on */
