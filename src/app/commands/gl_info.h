/* --gl-info: the driver, and what the viewer will do on it. */
#ifndef VITRINE_APP_COMMANDS_GL_INFO_H
#define VITRINE_APP_COMMANDS_GL_INFO_H

#include "app/commands/options.h"

bool gl_info_describe(const Options *options, Report *report);

#endif
