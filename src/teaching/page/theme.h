/* The colours of a lesson's page. */
#ifndef VITRINE_TEACHING_PAGE_THEME_H
#define VITRINE_TEACHING_PAGE_THEME_H

#include "base/core/geometry.h"

typedef struct Theme {
    vec4s page, code; /* behind words, and behind code */
    vec4s ink, faint, accent, comment;
    vec4s knob, selected, selected_ink;
} Theme;

const Theme *theme_of(bool is_light);

#endif
