#include "support.h"

#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static void a_failed_write_leaves_the_old_file_and_no_litter(void **state)
{
    (void)state;
    write_text("out.png", "old");
    struct rlimit limit;
    getrlimit(RLIMIT_FSIZE, &limit);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, limit.rlim_max});
    const char *why = "";
    const bool written = file_replace("out.png", "0123456789", 10, &why);
    setrlimit(RLIMIT_FSIZE, &limit);
    assert_false(written);
    assert_holds("out.png", "old");
    char temporary[64];
    snprintf(temporary, sizeof temporary, ".vitrine-%ld-0.tmp", (long)getpid());
    assert_int_equal(file_stamp(temporary).kind, FILE_MISSING);
}

static void replacing_keeps_links_and_permissions(void **state)
{
    (void)state;
    write_text("target.png", "old");
    assert_int_equal(chmod("target.png", 0600) | symlink("target.png", "link.png"), 0);
    write_text("link.png", "new");
    assert_holds("target.png", "new");
    struct stat status;
    assert_int_equal(stat("target.png", &status), 0);
    assert_int_equal(status.st_mode & 0777, 0600);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_failed_write_leaves_the_old_file_and_no_litter),
        TEST(replacing_keeps_links_and_permissions),
    };
    return cmocka_run_group_tests_name("files on POSIX", tests, NULL, NULL);
}
