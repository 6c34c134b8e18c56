#include "support.h"

#include "scratch.h"

#include <stb_image_write.h>

int fixture_set_up(void **state)
{
    Fixture *fixture = calloc(1, sizeof *fixture);
    *state = fixture;
    return fixture && scratch_enter(&fixture->folder) ? 0 : -1;
}

static void unload(Fixture *fixture)
{
    free(fixture->summary.materials.items);
    fixture->summary = (Summary){0};
    pose_release(&fixture->pose);
    scene_release(fixture->scene);
    fixture->scene = NULL;
}

int fixture_tear_down(void **state)
{
    Fixture *fixture = *state;
    unload(fixture);
    const int result = scratch_remove(&fixture->folder) ? 0 : -1;
    free(fixture);
    return result;
}

static void make_folders_for(const char *path)
{
    Path folder;
    const char *why = "";
    assert_true(path_join(&folder, span_of(""), path_folder(path)) &&
                folder_create(folder.text, &why));
}

void write_bytes(const char *path, const void *data, size_t size)
{
    const char *why = "";
    make_folders_for(path);
    assert_true(file_replace(path, data, size, &why));
}

void write_text(const char *path, const char *text)
{
    write_bytes(path, text, strlen(text));
}

void assert_holds(const char *path, const char *text)
{
    Bytes bytes = {0};
    const char *why = "";
    assert_true(file_read(path, MEBIBYTE, &bytes, &why));
    assert_string_equal(bytes.data, text);
    free(bytes.data);
}

static void write_encoded(void *path, void *data, int size)
{
    write_bytes(*(const char **)path, data, (size_t)size);
}

void write_image(const char *path, uint32_t rgba)
{
    const uint8_t texel[] = {(uint8_t)(rgba >> 24), (uint8_t)(rgba >> 16), (uint8_t)(rgba >> 8),
                             (uint8_t)rgba};
    assert_true(stbi_write_png_to_func(write_encoded, &path, 1, 1, 4, texel, 0));
}

bool try_load(Fixture *fixture, const char *path)
{
    unload(fixture);
    fixture->report.warning_count = 0;
    fixture->report.error[0] = '\0';
    fixture->scene = scene_create();
    return fixture->scene &&
           scene_load(fixture->scene, path, &(LoadOptions){.studio.up = UP_Y}, &fixture->report) &&
           pose_update(&fixture->pose, fixture->scene, (Moment){0}) &&
           summary_of(fixture->scene, &fixture->summary);
}

const Mesh *load(Fixture *fixture, const char *path)
{
    if (!try_load(fixture, path)) {
        fail_msg("%s", fixture->report.error);
    }
    return fixture->scene && fixture->scene->meshes.count > 0 ? fixture->scene->meshes.items[0]
                                                              : NULL;
}

const Mesh *load_obj(Fixture *fixture, const char *text)
{
    write_text("model.obj", text);
    return load(fixture, "model.obj");
}

const Mesh *generate(Fixture *fixture, const char *command)
{
    char text[256];
    snprintf(text, sizeof text, "<scene><model command='%s'/></scene>", command);
    write_text("scene.xml", text);
    return load(fixture, "scene.xml");
}

bool report_says(const Report *report, const char *text)
{
    bool said = strstr(report->error, text) != NULL;
    for (size_t i = 0; i < report->warning_count; i++) {
        said |= strstr(report->warnings[i].text, text) != NULL;
    }
    return said;
}

double random_unit(uint64_t *seed)
{
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (double)(*seed >> 11) / (double)(UINT64_C(1) << 53);
}

size_t random_below(uint64_t *seed, size_t limit)
{
    return (size_t)(random_unit(seed) * (double)limit);
}

void check_near(double got, double want, double tolerance, const char *file, int line)
{
    if (!(fabs(got - want) <= tolerance)) {
        print_error("%.10g is not within %g of %.10g\n", got, tolerance, want);
        _fail(file, line);
    }
}

void check_vec3(vec3s got, Precise3 want, const char *file, int line)
{
    for (int axis = 0; axis < 3; axis++) {
        check_near(got.raw[axis], want.raw[axis], 1e-4, file, line);
    }
}

void check_says(Report *report, const char *text, const char *file, int line)
{
    if (text ? !report_says(report, text) : report->warning_count > 0 || report_failed(report)) {
        print_error("expected %s, but the report is:\n", text ? text : "silence");
        report_flush(report, stderr);
        _fail(file, line);
    }
}
