/* --gl-info: the driver, and what the viewer will do on it. */
#ifndef VITRINE_APP_GL_INFO_H
#define VITRINE_APP_GL_INFO_H

#include "app/options.h"
#include "render/plan.h"

bool gl_info_describe(const Options *options, Report *report);

/* Warns, in one line, of anything that the options ask for and the plan cannot give. */
void gl_info_warn_of_losses(const Capabilities *capabilities, const Plan *plan,
                            const Settings *settings, Report *report);

#endif
