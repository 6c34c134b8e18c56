/* Numbers, names, files and reports. */
#include "support.h"

#include "base/core/number.h"
#include "base/core/unicode.h"
#include "base/system/folder.h"

static void every_spelling_of_a_number_is_read(void **state)
{
    (void)state;
    static const char *const SPELLINGS[] = {"-1.5",
                                            "-1,5",
                                            "-01.50",
                                            "-15e-1",
                                            "-.15E+01",
                                            "-0.0015d3",
                                            "-1.5f",
                                            "-0x1.8p0",
                                            "-150.e-2",
                                            "\u22121.5",
                                            "-1.5000000000000000000000000000001",
                                            "-0.00000000000000000000000000015e28"};
    for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++) {
        double value = 0;
        assert_true(number_parse(span_of(SPELLINGS[i]), &value));
        assert_near(value, -1.5, 1e-15);
    }
}

static void what_is_no_number_is_refused(void **state)
{
    (void)state;
    static const char *const WORDS[] = {"",      "-",  ".",   "e5", "1e", "1.2.3",
                                        "1,2,3", "1m", "--1", "0x", "f"};
    static const char *const NOT_FINITE[] = {"nan",       "-NaN",      "inf",  "1.#QNAN",
                                             "-1.#IND00", "-nan(ind)", "1e999"};
    double value = 0;
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        assert_false(number_parse(span_of(WORDS[i]), &value));
    }
    for (size_t i = 0; i < COUNT_OF(NOT_FINITE); i++) {
        assert_true(number_parse(span_of(NOT_FINITE[i]), &value));
        assert_true(isnan(value) || value > DBL_MAX);
    }
}

static void numbers_agree_with_the_c_library(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (int i = 0; i < 20000; i++) {
        char text[96];
        const double number = (random_unit(&seed) - 0.5) * pow(10, random_unit(&seed) * 40 - 20);
        snprintf(text, sizeof text, i % 2 ? "%.*f" : "%.*e", (int)random_below(&seed, 24), number);
        double value = 0;
        assert_true(number_parse(span_of(text), &value));
        assert_near(value, strtod(text, NULL), fabs(value) * 1e-15);
    }
}

static void names_cannot_steer_a_terminal(void **state)
{
    (void)state;
    char shown[32];
    unicode_copy_printable(span_of("a\x1B[2J\n\xC2\x9B\xE2\x80\xAE\xE2\x80\xAC caf\xE9"), shown,
                           sizeof shown);
    assert_string_equal(shown, "a?[2J???? caf\xC3\xA9");
}

static void repeated_warnings_are_counted(void **state)
{
    Report *report = &((Fixture *)*state)->report;
    for (size_t line = 1; line <= 1000; line++) {
        report_warning(report, (Place){"a.obj", line}, "bad %s", "face");
    }
    assert_int_equal(report->warning_count, REPORT_LISTED_PER_KIND);
    assert_string_equal(report->warnings[0].text, "a.obj:1: warning: bad face");
    assert_int_equal(report->warnings[REPORT_LISTED_PER_KIND - 1].unlisted, 997);
}

static void creating_never_replaces(void **state)
{
    (void)state;
    const char *why = "";
    write_text("viewport.png", "old");
    assert_false(file_create("viewport.png", "new", 3, &why));
    assert_holds("viewport.png", "old");
}

static void a_folder_is_listed_in_natural_order(void **state)
{
    (void)state;
    static const char *const NAMES[] = {"apple", "Banana", "part2", "part10"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        write_text(NAMES[i], "");
    }
    write_text(".hidden", "");
    NameList names = {0};
    assert_true(folder_list("", &names));
    assert_int_equal(names.count, COUNT_OF(NAMES));
    for (size_t i = 0; i < names.count && i < COUNT_OF(NAMES); i++) {
        assert_string_equal(names.items[i], NAMES[i]);
    }
    name_list_release(&names);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_spelling_of_a_number_is_read),  TEST(what_is_no_number_is_refused),
        TEST(numbers_agree_with_the_c_library),    TEST(names_cannot_steer_a_terminal),
        TEST(repeated_warnings_are_counted),       TEST(creating_never_replaces),
        TEST(a_folder_is_listed_in_natural_order),
    };
    return cmocka_run_group_tests_name("base", tests, NULL, NULL);
}
