/* Where stdout and stderr go. So that a double click opens no console, the program has none of its
 * own: it uses the files or pipes that it was given, or else its parent's console. */
#ifndef VITRINE_BASE_SYSTEM_TERMINAL_WINDOWS_H
#define VITRINE_BASE_SYSTEM_TERMINAL_WINDOWS_H

#include <stdbool.h>

void terminal_connect(void);

/* With `must_be_seen`, shows in a message box the last error that had nowhere to go. */
void terminal_disconnect(bool must_be_seen);

#endif
