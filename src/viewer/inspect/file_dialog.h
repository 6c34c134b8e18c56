/* Choosing a file to open. It is drawn in the window, so it needs no toolkit and no helper program.
 */
#ifndef VITRINE_VIEWER_INSPECT_FILE_DIALOG_H
#define VITRINE_VIEWER_INSPECT_FILE_DIALOG_H

#include "base/core/path.h"
#include "viewer/desktop/input.h"
#include "viewer/ui/list_box.h"

/* Starts zeroed. */
typedef struct FileDialog {
    bool is_open;
    Path folder;
    Path typed;            /* part of a name, or a whole path */
    NameList entries;      /* folders, which end in a slash, and then files */
    ARRAY(size_t) matches; /* the entries that have what was typed */
    ListBox list;
    Path chosen;
} FileDialog;

/* In the folder of that file. */
void file_dialog_open(FileDialog *dialog, const char *beside);
void file_dialog_close(FileDialog *dialog);

/* Both are true when a file has been chosen. It is then in `chosen`, and the dialog is closed. */
bool file_dialog_key(FileDialog *dialog, uint32_t key);
bool file_dialog_click(FileDialog *dialog, const Canvas *canvas, vec2s pixel);

void file_dialog_draw(FileDialog *dialog, const Canvas *canvas);

#endif
