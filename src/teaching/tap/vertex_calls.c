/* glBegin and glEnd, what goes between them, and the calls that stand for such a pair. */
#include "teaching/tap/arrays.h"
#include "teaching/tap/batch.h"
#include "teaching/tap/signature.h"

void glBegin(GLenum mode)
{
    const Call call = call_begin("glBegin", CALLER);
    if (mode <= GL_TRIANGLE_STRIP_ADJACENCY && batch_begin(&call, DRAW_OF_GEOMETRY)) {
        arrays_refresh(call.context);
        REAL(glBegin)(mode);
        call.context->is_in_primitive = true;
        call.context->primitive_mode = mode;
    } else {
        REAL(glBegin)(mode);
        call_end(&call, CHANGES_ALL);
    }
}

void glEnd(void)
{
    const Call call = call_begin("glEnd", CALLER);
    Context *context = call.context;
    REAL(glEnd)();
    if (!context || !context->is_in_primitive) {
        call_end(&call, CHANGES_NOTHING);
        return;
    }
    context->is_in_primitive = false;
    faults_take_error(context); /* the call that caused it has been named already */
    batch_end_run(context, context->primitive_mode);
    batch_finish(context);
    if (context->batch.painted_term) {
        context->current.known &= (uint8_t)~HAS_COLOR;
    }
    if (context_is_compiling(context)) {
        call_end(&call, CHANGES_NOTHING); /* which ends the segment if a material has changed */
    }
}

static inline void take(ArrayKind kind, const void *numbers, GLenum type, size_t count)
{
    Context *context = context_current();
    if (context) {
        batch_take(context, kind, numbers_as_vector(numbers, type, count, unit_of(kind, type)));
    }
}

#define TYPES_1(T) T
#define TYPES_2(T) T, T
#define TYPES_3(T) T, T, T
#define TYPES_4(T) T, T, T, T

/* Such as glColor3f and glColor3fv. NOLINTBEGIN(bugprone-macro-parentheses): T is a type. */
#define ATTRIBUTE_CALLS(name, kind, count, T, type)           \
    void name(PARAMETERS(TYPES_##count(T)))                   \
    {                                                         \
        REAL(name)(PASSES_##count);                           \
        take(kind, (const T[]){PASSES_##count}, type, count); \
    }                                                         \
    void name##v(const T *v)                                  \
    {                                                         \
        REAL(name##v)(v);                                     \
        take(kind, v, type, count);                           \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

#define SIGNED_FORMS(stem, kind, count)                             \
    ATTRIBUTE_CALLS(stem##count##s, kind, count, GLshort, GL_SHORT) \
    ATTRIBUTE_CALLS(stem##count##i, kind, count, GLint, GL_INT)     \
    ATTRIBUTE_CALLS(stem##count##f, kind, count, GLfloat, GL_FLOAT) \
    ATTRIBUTE_CALLS(stem##count##d, kind, count, GLdouble, GL_DOUBLE)

#define COLOR_FORMS(count)                                                                   \
    SIGNED_FORMS(glColor, ARRAY_OF_COLORS, count)                                            \
    ATTRIBUTE_CALLS(glColor##count##b, ARRAY_OF_COLORS, count, GLbyte, GL_BYTE)              \
    ATTRIBUTE_CALLS(glColor##count##ub, ARRAY_OF_COLORS, count, GLubyte, GL_UNSIGNED_BYTE)   \
    ATTRIBUTE_CALLS(glColor##count##us, ARRAY_OF_COLORS, count, GLushort, GL_UNSIGNED_SHORT) \
    ATTRIBUTE_CALLS(glColor##count##ui, ARRAY_OF_COLORS, count, GLuint, GL_UNSIGNED_INT)

SIGNED_FORMS(glVertex, ARRAY_OF_POSITIONS, 2)
SIGNED_FORMS(glVertex, ARRAY_OF_POSITIONS, 3)
SIGNED_FORMS(glVertex, ARRAY_OF_POSITIONS, 4)
SIGNED_FORMS(glNormal, ARRAY_OF_NORMALS, 3)
ATTRIBUTE_CALLS(glNormal3b, ARRAY_OF_NORMALS, 3, GLbyte, GL_BYTE)
SIGNED_FORMS(glTexCoord, ARRAY_OF_TEXCOORDS, 1)
SIGNED_FORMS(glTexCoord, ARRAY_OF_TEXCOORDS, 2)
SIGNED_FORMS(glTexCoord, ARRAY_OF_TEXCOORDS, 3)
SIGNED_FORMS(glTexCoord, ARRAY_OF_TEXCOORDS, 4)
COLOR_FORMS(3)
COLOR_FORMS(4)

void glMultiTexCoord2f(GLenum target, GLfloat s, GLfloat t)
{
    REAL(glMultiTexCoord2f)(target, s, t);
    if (target == GL_TEXTURE0) {
        take(ARRAY_OF_TEXCOORDS, (const GLfloat[]){s, t}, GL_FLOAT, 2);
    }
}

void glMultiTexCoord2fv(GLenum target, const GLfloat *v)
{
    glMultiTexCoord2f(target, v[0], v[1]);
}

void glEdgeFlag(GLboolean flag)
{
    Context *context = context_current();
    REAL(glEdgeFlag)(flag);
    if (context) {
        context->current.hides_edge = !flag;
    }
}

/* A diffuse colour that changes among the vertices is kept as theirs, as with glColorMaterial. */
static void take_material(const Call *call, GLenum face, GLenum name, vec4s color)
{
    Context *context = call->context;
    if (!context || !context->is_in_primitive) {
        call_end(call, CHANGES_MATERIAL);
        return;
    }
    const LightModel *model = &context->snapshot.state.manner.light_model;
    context_note_changes(context, CHANGES_MATERIAL);
    if (face != GL_BACK && (name == GL_DIFFUSE || name == GL_AMBIENT_AND_DIFFUSE) &&
        (model->is_lit || context->snapshot.stale & CHANGES_MANNER)) {
        context->batch.painted_term = name;
        batch_take(context, ARRAY_OF_COLORS, color);
    } else if (context->batch.vertices.count > 0 || context_is_compiling(context)) {
        context_omit(context, OMITS_CALLS_IN_PRIMITIVES);
    }
}

static size_t material_size(GLenum name)
{
    return name == GL_DIFFUSE || name == GL_AMBIENT_AND_DIFFUSE ? 4 : 0;
}

#define MATERIAL_CALLS(name, T, type)                                                            \
    void name(GLenum face, GLenum pname, T param)                                                \
    {                                                                                            \
        const Call call = call_begin(#name, CALLER);                                             \
        REAL(name)(face, pname, param);                                                          \
        take_material(&call, face, GL_SHININESS, glms_vec4_zero());                              \
    }                                                                                            \
    void name##v(GLenum face, GLenum pname, const T *params)                                     \
    {                                                                                            \
        const Call call = call_begin(#name "v", CALLER);                                         \
        REAL(name##v)(face, pname, params);                                                      \
        take_material(&call, face, pname,                                                        \
                      numbers_as_vector(params, type, material_size(pname), number_unit(type))); \
    }

MATERIAL_CALLS(glMaterialf, GLfloat, GL_FLOAT)
MATERIAL_CALLS(glMateriali, GLint, GL_INT)

static void add_rectangle(Context *context, float left, float bottom, float right, float top)
{
    batch_add_vertex(context, vec3_of(left, bottom, 0), EVALUATED_ALREADY);
    batch_add_vertex(context, vec3_of(right, bottom, 0), EVALUATED_ALREADY);
    batch_add_vertex(context, vec3_of(right, top, 0), EVALUATED_ALREADY);
    batch_add_vertex(context, vec3_of(left, top, 0), EVALUATED_ALREADY);
    batch_end_run(context, GL_QUADS);
    batch_finish(context);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): the lists come with their own. */
#define RECTANGLE_CALL(name, parameters, arguments, x1, y1, x2, y2)                          \
    void name parameters                                                                     \
    {                                                                                        \
        const Call call = call_begin(#name, CALLER);                                         \
        batch_begin(&call, DRAW_OF_GEOMETRY);                                                \
        REAL(name) arguments;                                                                \
        if (call_end(&call, CHANGES_NOTHING)) {                                              \
            add_rectangle(call.context, (float)(x1), (float)(y1), (float)(x2), (float)(y2)); \
        }                                                                                    \
    }

#define RECTANGLE_CALLS(name, T)                                         \
    RECTANGLE_CALL(name, (T a, T b, T c, T d), (a, b, c, d), a, b, c, d) \
    RECTANGLE_CALL(name##v, (const T *a, const T *b), (a, b), a[0], a[1], b[0], b[1])

RECTANGLE_CALLS(glRects, GLshort)
RECTANGLE_CALLS(glRecti, GLint)
RECTANGLE_CALLS(glRectf, GLfloat)
RECTANGLE_CALLS(glRectd, GLdouble)

#define EVALUATOR_CALL(name, parameters, arguments, evaluation, u, v)                  \
    void name parameters                                                               \
    {                                                                                  \
        Context *context = context_current();                                          \
        REAL(name) arguments;                                                          \
        if (context && context->is_in_primitive) {                                     \
            batch_add_vertex(context, vec3_of((float)(u), (float)(v), 0), evaluation); \
        }                                                                              \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

#define EVALUATOR_CALLS(suffix, T)                                                \
    EVALUATOR_CALL(glEvalCoord1##suffix, (T u), (u), ON_CURVE, u, 0)              \
    EVALUATOR_CALL(glEvalCoord1##suffix##v, (const T *u), (u), ON_CURVE, u[0], 0) \
    EVALUATOR_CALL(glEvalCoord2##suffix, (T u, T v), (u, v), ON_SURFACE, u, v)    \
    EVALUATOR_CALL(glEvalCoord2##suffix##v, (const T *u), (u), ON_SURFACE, u[0], u[1])

EVALUATOR_CALLS(f, GLfloat)
EVALUATOR_CALLS(d, GLdouble)
EVALUATOR_CALL(glEvalPoint1, (GLint i), (i), ON_CURVE_GRID, i, 0)
EVALUATOR_CALL(glEvalPoint2, (GLint i, GLint j), (i, j), ON_SURFACE_GRID, i, j)

void glEvalMesh1(GLenum mode, GLint i1, GLint i2)
{
    const Call call = call_begin("glEvalMesh1", CALLER);
    batch_begin(&call, DRAW_OF_GEOMETRY);
    REAL(glEvalMesh1)(mode, i1, i2);
    if (call_end(&call, CHANGES_NOTHING)) {
        for (GLint i = i1; i <= i2; i++) {
            batch_add_vertex(call.context, vec3_of((float)i, 0, 0), ON_CURVE_GRID);
        }
        batch_end_run(call.context, mode == GL_POINT ? GL_POINTS : GL_LINE_STRIP);
        batch_finish(call.context);
    }
}

static void add_grid_point(Context *context, GLint i, GLint j)
{
    batch_add_vertex(context, vec3_of((float)i, (float)j, 0), ON_SURFACE_GRID);
}

static void add_grid(Context *context, GLenum mode, Rect grid)
{
    const GLenum in_rows = mode == GL_POINT ? GL_POINTS : GL_LINE_STRIP;
    const bool is_filled = mode == GL_FILL;
    for (GLint j = grid.y; j <= grid.y + grid.height - is_filled; j++) {
        for (GLint i = grid.x; i <= grid.x + grid.width; i++) {
            add_grid_point(context, i, j);
            if (is_filled) {
                add_grid_point(context, i, j + 1);
            }
        }
        batch_end_run(context, is_filled ? GL_TRIANGLE_STRIP : in_rows);
    }
    for (GLint i = grid.x; mode == GL_LINE && i <= grid.x + grid.width; i++) {
        for (GLint j = grid.y; j <= grid.y + grid.height; j++) {
            add_grid_point(context, i, j);
        }
        batch_end_run(context, GL_LINE_STRIP);
    }
}

void glEvalMesh2(GLenum mode, GLint i1, GLint i2, GLint j1, GLint j2)
{
    const Call call = call_begin("glEvalMesh2", CALLER);
    batch_begin(&call, DRAW_OF_GEOMETRY);
    REAL(glEvalMesh2)(mode, i1, i2, j1, j2);
    if (call_end(&call, CHANGES_NOTHING)) {
        add_grid(call.context, mode, (Rect){i1, j1, i2 - i1, j2 - j1});
        batch_finish(call.context);
    }
}
