/* --info */
#ifndef VITRINE_APP_INFO_H
#define VITRINE_APP_INFO_H

#include "scene/summary.h"

void info_print_text(const char *path, const Summary *summary, FILE *stream);

/* One object on one line. */
void info_print_json(const char *path, const Summary *summary, FILE *stream);

#endif
