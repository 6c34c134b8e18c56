/* Values that are the same as an option, so that its key turns them and they it. */
#ifndef VITRINE_TEACHING_LESSON_KNOB_SETTINGS_H
#define VITRINE_TEACHING_LESSON_KNOB_SETTINGS_H

#include "scene/core/settings.h"
#include "teaching/lesson/lesson.h"

/* The options that a value can be, ending in NULL. */
extern const char *const KNOB_SETTINGS[];

/* Does nothing for a knob that is no option. */
void knob_to_settings(const Lesson *lesson, const Knob *knob, Settings *settings);

/* True if that has changed any value. */
bool knobs_from_settings(Lesson *lesson, const Settings *settings);

/* Which of KNOB_SETTINGS the user has given as options, a bit for each. */
typedef unsigned GivenSettings;

/* The bit of the option with that name; 0 if it is NULL or no value can stand for it. */
GivenSettings knob_setting_bit(const char *option);

#endif
