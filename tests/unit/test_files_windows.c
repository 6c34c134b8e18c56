#include "support.h"

#include "base/core/path_syntax.h"
#include "base/system/wide_windows.h"

static void paths_have_drives_shares_and_either_slash(void **state)
{
    static const char *const JOINS[][3] = {{"C:\\a\\", "b.png", "C:\\a\\b.png"},
                                           {"C:", "b.png", "C:b.png"},
                                           {"C:\\a", "d:/b.png", "d:/b.png"},
                                           {"a", "\\\\host\\share\\b", "\\\\host\\share\\b"}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(JOINS); i++) {
        Path path;
        assert_true(path_join(&path, span_of(JOINS[i][0]), span_of(JOINS[i][1])));
        assert_string_equal(path.text, JOINS[i][2]);
    }
    assert_string_equal(path_name("C:\\a/b\\c.obj"), "c.obj");
    assert_string_equal(path_name("C:c.obj"), "c.obj");
    assert_string_equal(path_extension("v1.2\\model"), "");
}

static void a_model_reaches_no_other_host_than_its_own(void **state)
{
    (void)state;
    assert_false(path_names_other_host("maps/a.png", "C:\\a.obj"));
    assert_false(path_names_other_host("//Host/maps/a.png", "\\\\host\\models\\a.obj"));
    assert_true(path_names_other_host("//host/maps/a.png", "C:\\a.obj"));
    assert_true(path_names_other_host("//hosts/maps/a.png", "\\\\host\\models\\a.obj"));
    assert_true(path_names_other_host("//?/UNC/host/a.png", "\\\\?\\C:\\a.obj"));
    assert_true(path_names_other_host("/?\?/UNC/host/a.png", "C:\\a.obj"));
}

static void a_path_may_be_unicode_and_longer_than_260(void **state)
{
    char path[512];
    NameList names = {0};
    (void)state;
    snprintf(path, sizeof path, "%0200d\\%0100d/модель 模型😀.obj", 1, 2);
    write_text(path, "old");
    write_text(path, "new");
    assert_holds(path, "new");
    WidePath wide;
    assert_true(wide_of_path(path, &wide));
    *strrchr(path, '/') = '\0';
    assert_true(folder_list(path, &names));
    assert_int_equal(names.count, 1);
    assert_string_equal(names.items[0], "модель 模型😀.obj");
    name_list_release(&names);
    /* The shell, which clears up after a test, cannot reach this far. */
    assert_true(DeleteFileW(wide.text) && wide_of_path(path, &wide) && RemoveDirectoryW(wide.text));
}

static HANDLE open_as_editor(const wchar_t *name, DWORD sharing)
{
    return CreateFileW(name, GENERIC_WRITE, sharing, NULL, OPEN_EXISTING, 0, NULL);
}

static void a_file_that_is_being_read_can_be_saved_and_renamed(void **state)
{
    InputFile file;
    const char *why = "";
    (void)state;
    write_text("a.obj", "old");
    assert_true(file_open("a.obj", MEBIBYTE, &file, &why));
    HANDLE editor = open_as_editor(L"a.obj", FILE_SHARE_READ);
    assert_true(editor != INVALID_HANDLE_VALUE && CloseHandle(editor));
    assert_true(MoveFileW(L"a.obj", L"a.bak"));
    file_close(&file);
}

static void a_locked_or_protected_file_is_left_as_it_was_with_no_litter(void **state)
{
    const char *why = "";
    NameList names = {0};
    (void)state;
    write_text("out.png", "old");
    HANDLE editor = open_as_editor(L"out.png", 0);
    assert_int_equal(file_stamp("out.png").size, 3);
    assert_false(file_replace("out.png", "new", 3, &why));
    CloseHandle(editor);
    SetFileAttributesW(L"out.png", FILE_ATTRIBUTE_READONLY);
    assert_false(file_replace("out.png", "new", 3, &why));
    SetFileAttributesW(L"out.png", FILE_ATTRIBUTE_NORMAL);
    assert_holds("out.png", "old");
    assert_true(folder_list("", &names));
    assert_int_equal(names.count, 1);
    name_list_release(&names);
}

static void one_file_has_one_key_in_any_spelling(void **state)
{
    (void)state;
    write_text("maps/Oak.png", "a");
    write_text("maps/elm.png", "a");
    assert_string_equal(file_key("maps/Oak.png").text, file_key(".\\MAPS\\oak.PNG").text);
    assert_string_not_equal(file_key("maps/Oak.png").text, file_key("maps/elm.png").text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(paths_have_drives_shares_and_either_slash),
        TEST(a_model_reaches_no_other_host_than_its_own),
        TEST(a_path_may_be_unicode_and_longer_than_260),
        TEST(a_file_that_is_being_read_can_be_saved_and_renamed),
        TEST(a_locked_or_protected_file_is_left_as_it_was_with_no_litter),
        TEST(one_file_has_one_key_in_any_spelling),
    };
    return cmocka_run_group_tests_name("files on Windows", tests, NULL, NULL);
}
