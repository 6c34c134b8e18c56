/* What the unit tests need of the system, beyond what the program does. */

#include "base/core/path.h"

#include <stdint.h>

/* Makes a new folder, and makes it the current one. */
bool scratch_enter(Path *folder);

/* With all that is in it. */
bool scratch_remove(const Path *folder);

/* False where a file's name has to be Unicode. */
bool scratch_takes_any_name(void);

/* Cuts a file short, or lengthens it with zeros. */
bool scratch_resize(const char *path, uint64_t size);

/* The name of a pipe or a device, on which a reader might wait for ever. */
const char *scratch_special_file(void);
