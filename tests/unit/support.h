/* What the unit tests share: cmocka, a scratch folder, and short ways to load a file from it. */
#ifndef VITRINE_TESTS_SUPPORT_H
#define VITRINE_TESTS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "scene/core/pose.h"
#include "scene/core/summary.h"
#include "scene/loading/scene_load.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Each test runs in a folder of its own, which is removed afterwards. */
typedef struct Fixture {
    Path folder;
    Report report;
    Scene *scene; /* the last one loaded, with its pose and summary */
    Pose pose;
    Summary summary;
} Fixture;

#define TEST(name) cmocka_unit_test_setup_teardown(name, fixture_set_up, fixture_tear_down)

int fixture_set_up(void **state);
int fixture_tear_down(void **state);

void write_bytes(const char *path, const void *data, size_t size);
void write_text(const char *path, const char *text);

void assert_holds(const char *path, const char *text);

/* A PNG of one colour, given as 0xRRGGBBAA. */
void write_image(const char *path, uint32_t rgba);

/* These start from an empty report. */
bool try_load(Fixture *fixture, const char *path);
const Mesh *load(Fixture *fixture, const char *path);
const Mesh *load_obj(Fixture *fixture, const char *text);
const Mesh *generate(Fixture *fixture, const char *command);

bool report_says(const Report *report, const char *text);

/* A seeded generator: 0 <= result < 1. */
double random_unit(uint64_t *seed);
size_t random_below(uint64_t *seed, size_t limit);

#define assert_near(got, want, tolerance) \
    check_near((double)(got), (double)(want), (double)(tolerance), __FILE__, __LINE__)
#define assert_vec3(got, want_x, want_y, want_z) \
    check_vec3(got, (Precise3){{want_x, want_y, want_z}}, __FILE__, __LINE__)
#define assert_says(fixture, text) check_says(&(fixture)->report, text, __FILE__, __LINE__)
#define assert_quiet(fixture) check_says(&(fixture)->report, NULL, __FILE__, __LINE__)

void check_near(double got, double want, double tolerance, const char *file, int line);
void check_vec3(vec3s got, Precise3 want, const char *file, int line);
void check_says(Report *report, const char *text, const char *file, int line);

#endif
