#include "teaching/page/probe_panel.h"

#include <string.h>

enum { MOST_ROWS = 19 + 9 * MOST_LIGHTS };

typedef struct Row {
    const char *name, *key;
    int light; /* counting from 1, or 0 */
    int count;
    vec3s value;
} Row;

static Row number_row(const char *name, const char *key, int light, float value)
{
    return (Row){name, key, light, 1, {{value, 0, 0}}};
}

static size_t list_rows(const Reading *reading, size_t light_count, Row *rows)
{
    const SurfaceTerms *at = &reading->formula.nearest;
    size_t count = 0;
    if (reading->draw > 0) {
        rows[count++] = number_row("draw", "draw", 0, (float)reading->draw);
    }
    if (reading->line > 0) {
        rows[count++] = number_row("line", "line", 0, (float)reading->line);
    }
    if (reading->formula.layers > 0) {
        rows[count++] = (Row){"position", "position", 0, 3, at->position};
        rows[count++] = (Row){"N", "N", 0, 3, at->normal};
        rows[count++] = (Row){"V", "V", 0, 3, at->to_eye};
        for (int n = 1; n <= (int)light_count; n++) {
            const LightTerms *light = &at->lights[n - 1];
            rows[count++] = (Row){"L", "L", n, 3, light->toward};
            rows[count++] = (Row){"R", "R", n, 3, light->reflected};
            rows[count++] = (Row){"H", "H", n, 3, light->halfway};
            rows[count++] = (Row){"N.L R.V N.H", "cosines", n, 3,
                                  vec3_of(light->n_dot_l, light->r_dot_v, light->n_dot_h)};
            rows[count++] = number_row("k", "k", n, light->k);
            rows[count++] = (Row){"lit", "lit", n, 3, light->lit};
            rows[count++] = number_row("highlight", "highlight", n, light->highlight);
        }
        rows[count++] = (Row){"texture", "texture", 0, 3, at->texture};
        rows[count++] = (Row){"reflection", "reflection", 0, 3, at->reflection};
        rows[count++] = (Row){"  emission", "emission", 0, 3, at->terms[TERM_EMISSION]};
        rows[count++] = (Row){"+ ambient", "ambient", 0, 3, at->terms[TERM_AMBIENT]};
        rows[count++] = (Row){"+ diffuse", "diffuse", 0, 3, at->terms[TERM_DIFFUSE]};
        rows[count++] = (Row){"+ specular", "specular", 0, 3, at->terms[TERM_SPECULAR]};
        rows[count++] = (Row){"= sum", "sum", 0, 3, at->sum};
        rows[count++] = number_row("left by fog", "clearness", 0, at->clearness);
        rows[count++] = number_row("opacity", "opacity", 0, at->opacity);
    }
    rows[count++] = (Row){"formula gives", "formula", 0, 3, reading->formula.color};
    if (reading->has_shader) {
        rows[count++] = (Row){"shader drew", "shader", 0, 3, reading->shader};
    }
    rows[count++] = (Row){"fixed drew", "fixed", 0, 3, reading->fixed};
    return count;
}

static void format_row(const Row *row, char *out, size_t size)
{
    char name[32];
    snprintf(name, sizeof name, row->light > 0 ? "%s (%d)" : "%s", row->name, row->light);
    size_t used = (size_t)snprintf(out, size, "%-15s", name);
    const bool is_whole = strcmp(row->key, "draw") == 0 || strcmp(row->key, "line") == 0;
    for (int i = 0; i < row->count && used < size; i++) {
        used += (size_t)snprintf(out + used, size - used, " %6.*f", is_whole ? 0 : 3,
                                 row->value.raw[i]);
    }
}

void probe_panel_print(const Reading *reading, bool json, FILE *stream)
{
    Row rows[MOST_ROWS];
    const size_t count = list_rows(reading, reading->light_count, rows);
    fprintf(stream, json ? "{\"layers\": %zu" : "surfaces shown  %zu\n", reading->formula.layers);
    for (const Row *row = rows; row < rows + count; row++) {
        char text[128];
        if (!json) {
            format_row(row, text, sizeof text);
            fprintf(stream, "%s\n", text);
            continue;
        }
        snprintf(text, sizeof text, row->light > 0 ? "%s_%d" : "%s", row->key, row->light);
        fprintf(stream, row->count == 1 ? ", \"%s\": %.5g" : ", \"%s\": [%.5g, %.5g, %.5g]", text,
                row->value.x, row->value.y, row->value.z);
    }
    fputs(json ? "}\n" : "", stream);
}

static vec2s on_screen(View view, Area picture, vec3s place)
{
    const vec4s clip =
        glms_mat4_mulv(glms_mat4_mul(view.clip_from_eye, view.eye_from_world), glms_vec4(place, 1));
    return (vec2s){
        {(1 + clip.x / clip.w) / 2 * picture.width, (1 - clip.y / clip.w) / 2 * picture.height}};
}

/* At a highlight V and R are one line, and so are N and H. A label goes on along its line until it
 * is clear of those before it. */
static vec2s clear_place(const vec2s *taken, size_t count, vec2s tip, vec2s outward, float size)
{
    vec2s place = glms_vec2_muladds(outward, size, tip);
    for (size_t i = 0; i < count; i++) {
        if (fabsf(place.x - taken[i].x) < 1.8F * size &&
            fabsf(place.y - taken[i].y) < 1.8F * size) {
            place = glms_vec2_muladds(outward, size / 4, place);
            i = SIZE_MAX;
        }
    }
    return place;
}

static void draw_vectors(const Canvas *canvas, const Reading *reading, Area picture)
{
    const SurfaceTerms *at = &reading->formula.nearest;
    const struct {
        const char *name;
        vec3s direction;
        vec4s ink;
    } vectors[] = {{"V", at->to_eye, INK},
                   {"N", at->normal, {{0.3F, 0.9F, 1, 1}}},
                   {"L", at->lights[0].toward, INK_ACCENT},
                   {"R", at->lights[0].reflected, INK_ERROR},
                   {"H", at->lights[0].halfway, {{0.5F, 1, 0.5F, 1}}}};
    const mat4s *lens = &reading->view.clip_from_eye;
    const float depth =
        lens->m33 != 0 ? 1 : -transform_point(reading->view.eye_from_world, at->position).z;
    const float length = fminf(0.45F / lens->m11, lens->m33 != 0 ? INFINITY : 0.5F) * depth;
    const vec2s foot = on_screen(reading->view, picture, at->position);
    const size_t count = reading->light_count > 0 ? COUNT_OF(vectors) : 2;
    vec2s labels[COUNT_OF(vectors)];
    for (size_t i = 0; i < count; i++) {
        const vec2s tip = on_screen(reading->view, picture,
                                    glms_vec3_muladds(vectors[i].direction, length, at->position));
        const vec2s outward = glms_vec2_normalize(glms_vec2_sub(tip, foot));
        canvas_line(foot, tip, (float)canvas->font.size / 3.5F, PANEL_COLOR);
        canvas_line(foot, tip, (float)canvas->font.size / 7, vectors[i].ink);
        /* V points at the eye, so it is seen end on. */
        const bool is_end_on = i == 0 || !(glms_vec2_norm(outward) > 0.5F);
        labels[i] = clear_place(labels, i, tip, is_end_on ? (vec2s){{0, 1}} : outward,
                                (float)canvas->font.size);
    }
    for (size_t i = 0; i < count; i++) {
        canvas_label(canvas, labels[i], (vec2s){{0.5F, 0.5F}}, canvas->width, vectors[i].ink,
                     vectors[i].name);
    }
}

void probe_panel_draw(const Canvas *canvas, const Reading *reading, Area picture, Area room)
{
    if (reading->formula.layers > 0) {
        draw_vectors(canvas, reading, picture);
    }
    Row rows[MOST_ROWS];
    const size_t count = list_rows(reading, reading->light_count > 0, rows);
    char text[2048] = "";
    for (size_t i = 0, used = 0; i < count && used + 80 < sizeof text; i++) {
        format_row(&rows[i], text + used, 72);
        used = strlen(text);
        text[used++] = '\n';
        text[used] = '\0';
    }
    enum { WIDTH_IN_LETTERS = 24 };
    const float fitting =
        fminf(room.width / WIDTH_IN_LETTERS, 0.78F * room.height / (float)(count + 1));
    const bool on_right = room.x > 0;
    Canvas sized = *canvas;
    sized.font = (Font){int_max(int_min(canvas->font.size * 7 / 6, (int)fitting), 6), true};
    canvas_label(&sized, (vec2s){{on_right ? room.x + room.width : 0, 0}}, (vec2s){{on_right, 0}},
                 canvas->width, INK, text);
}
