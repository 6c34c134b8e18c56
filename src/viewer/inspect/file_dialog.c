#include "viewer/inspect/file_dialog.h"

#include "base/core/loose_key.h"
#include "base/core/unicode.h"
#include "base/system/system.h"
#include "formats/opening/format.h"
#include "scene/loading/scene_load.h"
#include "viewer/inspect/list_keys.h"

#include <stdlib.h>

static const char PARENT[] = "../";

static void find_matches(FileDialog *dialog)
{
    char *wanted = loose_key_of(span_of(dialog->typed.text));
    dialog->matches.count = 0;
    for (size_t i = 0; wanted && i < dialog->entries.count; i++) {
        char *name = loose_key_of(span_of(dialog->entries.items[i]));
        if (name && strstr(name, wanted) && !ARRAY_PUSH(&dialog->matches, i)) {
            i = dialog->entries.count;
        }
        free(name);
    }
    free(wanted);
    dialog->list = (ListBox){.count = dialog->matches.count};
}

static void add_entries(FileDialog *dialog, const NameList *names, FileKind kind)
{
    for (size_t i = 0; i < names->count; i++) {
        Path path;
        const bool may_count = kind == FILE_FOLDER || scene_load_is_known(names->items[i]) ||
                               format_by_name(names->items[i]);
        if (may_count && path_join(&path, span_of(dialog->folder.text), span_of(names->items[i])) &&
            file_stamp(path.text).kind == kind) {
            snprintf(path.text, sizeof path.text, "%s%s", names->items[i],
                     kind == FILE_FOLDER ? "/" : "");
            name_list_add(&dialog->entries, path.text);
        }
    }
}

static void enter(FileDialog *dialog, const char *folder)
{
    NameList names = {0};
    if (!folder_resolve(folder, &dialog->folder)) {
        folder_resolve("", &dialog->folder);
    }
    name_list_release(&dialog->entries);
    name_list_add(&dialog->entries, PARENT);
    folder_list(dialog->folder.text, &names);
    add_entries(dialog, &names, FILE_FOLDER);
    add_entries(dialog, &names, FILE_REGULAR);
    name_list_release(&names);
    dialog->typed.text[0] = '\0';
    find_matches(dialog);
}

void file_dialog_open(FileDialog *dialog, const char *beside)
{
    Path folder = {""};
    path_join(&folder, span_of(""), path_folder(beside));
    dialog->is_open = true;
    enter(dialog, folder.text);
    for (size_t i = 0; i < dialog->matches.count; i++) {
        dialog->list.chosen =
            strcmp(dialog->entries.items[i], path_name(beside)) == 0 ? i : dialog->list.chosen;
    }
}

void file_dialog_close(FileDialog *dialog)
{
    name_list_release(&dialog->entries);
    free(dialog->matches.items);
    *dialog = (FileDialog){.chosen = dialog->chosen};
}

/* A folder is entered, and a file chosen. */
static bool go_to(FileDialog *dialog, const char *name)
{
    const bool is_at_home = span_is(span_before(span_of(name), '/'), "~");
    Path path;
    if (!path_join(&path, span_of(is_at_home ? system_home_folder() : dialog->folder.text),
                   span_of(is_at_home ? name + strspn(name, "~/") : name))) {
        return false;
    }
    const FileKind kind = file_stamp(path.text).kind;
    if (kind == FILE_FOLDER) {
        enter(dialog, path.text);
    } else if (kind == FILE_REGULAR) {
        dialog->chosen = path;
        file_dialog_close(dialog);
    }
    return kind == FILE_REGULAR;
}

static bool go_to_chosen(FileDialog *dialog)
{
    const bool has_row = dialog->matches.count > 0;
    return go_to(dialog, has_row ? dialog->entries.items[dialog->matches.items[dialog->list.chosen]]
                                 : dialog->typed.text);
}

static void type(FileDialog *dialog, uint32_t key)
{
    enum { CONTINUATION_BITS = 0xC0, CONTINUATION = 0x80 };
    char *text = dialog->typed.text;
    size_t length = strlen(text);
    if (key == KEY_BACKSPACE) {
        while (length > 0 && (text[--length] & CONTINUATION_BITS) == CONTINUATION) {
        }
    } else if (length + UTF8_MOST_BYTES < sizeof dialog->typed.text) {
        length += unicode_put(key, text + length);
    }
    text[length] = '\0';
    find_matches(dialog);
}

bool file_dialog_key(FileDialog *dialog, uint32_t key)
{
    enum { DELETE = 0x7F };
    list_box_move(&dialog->list, list_rows_for_key(key));
    if (key == KEY_ENTER) {
        return go_to_chosen(dialog);
    }
    if (key == KEY_BACKSPACE && !*dialog->typed.text) {
        return go_to(dialog, PARENT);
    }
    if (key == KEY_BACKSPACE || (key >= ' ' && key < KEY_LEFT && key != DELETE)) {
        type(dialog, key);
    }
    if (key == '/') {
        const Path folder = dialog->typed;
        return go_to(dialog, folder.text);
    }
    return false;
}

static Area area_of(const Canvas *canvas)
{
    const float width = fminf(36 * (float)canvas->font.size, 0.92F * canvas->width);
    const float height = list_box_height(
        canvas, (size_t)glm_clamp(0.9F * canvas->height / list_box_row_height(canvas) - 2, 1, 18));
    return (Area){roundf((canvas->width - width) / 2), roundf((canvas->height - height) / 2), width,
                  height};
}

bool file_dialog_click(FileDialog *dialog, const Canvas *canvas, vec2s pixel)
{
    if (!area_contains(area_of(canvas), pixel)) {
        file_dialog_close(dialog);
        return false;
    }
    return list_box_row_at(&dialog->list, canvas, area_of(canvas), pixel, &dialog->list.chosen) &&
           go_to_chosen(dialog);
}

static ListRow row_of(const void *context, size_t index)
{
    const FileDialog *dialog = context;
    return (ListRow){.text = dialog->entries.items[dialog->matches.items[index]]};
}

void file_dialog_draw(FileDialog *dialog, const Canvas *canvas)
{
    Path title = dialog->typed;
    char with_cursor[sizeof title.text + 8];
    path_join(&title, span_of(dialog->folder.text), span_of(dialog->typed.text));
    snprintf(with_cursor, sizeof with_cursor, "%s_", title.text);
    list_box_draw(&dialog->list, canvas,
                  &(ListLook){area_of(canvas), with_cursor,
                              dialog->matches.count > 0
                                  ? "Type a name or a path.  Enter: open.  Backspace: up"
                                  : "No model or folder here has that name",
                              row_of, dialog});
}
