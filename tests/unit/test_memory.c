/* Every truncation and every failed allocation is survived, without a leak. The linker sends our
 * calls of malloc, calloc and realloc here. */
#include "samples.h"
#include "support.h"

#include "scratch.h"

/* NOLINTBEGIN(bugprone-reserved-identifier,cppcoreguidelines-avoid-non-const-global-variables)
 */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *old, size_t size);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *old, size_t size);

static atomic_long allocations_until_failure = -1;
static atomic_size_t largest_request;
static atomic_int threads_in_runtime;

#ifdef __MINGW32__
/* MinGW's runtime allocates a thread's own variables, and aborts if it cannot. It is linked in, but
 * those calls are no more ours than the C library's are. */
void *__real___emutls_get_address(void *variable);
void *__wrap___emutls_get_address(void *variable);

void *__wrap___emutls_get_address(void *variable)
{
    threads_in_runtime++;
    void *address = __real___emutls_get_address(variable);
    threads_in_runtime--;
    return address;
}
#endif

static bool grants(size_t size)
{
    largest_request = size > largest_request ? size : largest_request;
    return threads_in_runtime > 0 || allocations_until_failure < 0 ||
           allocations_until_failure-- != 0;
}

void *__wrap_malloc(size_t size)
{
    return grants(size) ? __real_malloc(size) : NULL;
}

void *__wrap_calloc(size_t count, size_t size)
{
    return grants(count * size) ? __real_calloc(count, size) : NULL;
}

void *__wrap_realloc(void *old, size_t size)
{
    return grants(size) ? __real_realloc(old, size) : NULL;
}
/* NOLINTEND(bugprone-reserved-identifier,cppcoreguidelines-avoid-non-const-global-variables)
 */

static void any_truncation_loads_or_names_the_file(void **state)
{
    Fixture *fixture = *state;
    for (size_t i = 0; i < SAMPLE_COUNT; i++) {
        samples_write();
        load(fixture, sample_opened_by(i));
        assert_quiet(fixture);
        for (int64_t size = (int64_t)file_stamp(sample_path(i)).size; size-- > 0;) {
            assert_true(scratch_resize(sample_path(i), (uint64_t)size));
            if (!try_load(fixture, sample_opened_by(i))) {
                assert_non_null(strstr(fixture->report.error, sample_path(i)));
            }
        }
    }
}

static void any_failed_allocation_is_a_message_or_harmless(void **state)
{
    Fixture *fixture = *state;
    samples_write();
    for (size_t i = 0; i < SAMPLE_COUNT; i++) {
        load(fixture, sample_opened_by(i));
        const double area = fixture->summary.area;
        bool one_failed = true;
        for (long countdown = 0; one_failed; countdown++) {
            Report report = {0};
            Scene *scene = scene_create();
            allocations_until_failure = countdown;
            const bool loaded =
                scene_load(scene, sample_opened_by(i), &(LoadOptions){.studio.up = UP_Y}, &report);
            one_failed = allocations_until_failure < 0;
            allocations_until_failure = -1;

            Summary summary = {0};
            assert_true(loaded != report_failed(&report));
            if (loaded) {
                assert_true(summary_of(scene, &summary));
                assert_near(summary.area, area, 0);
            }
            free(summary.materials.items);
            scene_release(scene);
        }
    }
}

static void claims_in_a_header_are_not_allocated(void **state)
{
    write_binary_stl("model.stl", "", LIMIT_FACES, 0);
    write_text(
        "model.ply",
        "ply\nformat binary_little_endian 1.0\nelement nothing 199999999\n"
        "element vertex 199999999\nproperty float x\nproperty float y\nend_header\n12345678");
    write_text("model.obj", "");
    assert_true(scratch_resize("model.obj", LIMIT_MODEL_BYTES + 1));
    largest_request = 0;
    load(*state, "model.stl");
    load(*state, "model.ply");
    assert_false(try_load(*state, "model.obj"));
    assert_says((Fixture *)*state, "larger than the limit");
    assert_in_range(largest_request, 1, MEBIBYTE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(any_truncation_loads_or_names_the_file),
        TEST(any_failed_allocation_is_a_message_or_harmless),
        TEST(claims_in_a_header_are_not_allocated),
    };
    return cmocka_run_group_tests_name("memory", tests, NULL, NULL);
}
