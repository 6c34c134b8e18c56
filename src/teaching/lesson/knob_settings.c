#include "teaching/lesson/knob_settings.h"

#include "teaching/lesson/knobs.h"

#include <stddef.h>
#include <string.h>

const char *const KNOB_SETTINGS[] = {"pipeline", "specular",    "shadows",     "glass",    "pass",
                                     "pieces",   "shadow-size", "shadow-bias", "softness", NULL};

/* In the same order. An int, or an enum, is from 0 to below `limit`; a float has none. */
static const struct {
    size_t offset;
    int limit;
} FIELDS[] = {
    {offsetof(Settings, pipeline), PIPELINE_COUNT},
    {offsetof(Settings, highlight), HIGHLIGHT_COUNT},
    {offsetof(Settings, shadows), SHADOWS_COUNT},
    {offsetof(Settings, glass), GLASS_METHODS},
    {offsetof(Settings, stage), STAGE_COUNT},
    {offsetof(Settings, glass_pieces), INT32_MAX},
    {offsetof(Settings, shadow_size), INT32_MAX},
    {offsetof(Settings, shadow_bias), 0},
    {offsetof(Settings, softness), 0},
};

void knob_to_settings(const Lesson *lesson, const Knob *knob, Settings *settings)
{
    const int field = knob->setting ? words_find(KNOB_SETTINGS, span_of(knob->setting)) : -1;
    if (field >= 0) {
        const float real = (float)knob_value(lesson, knob);
        const int whole = (int)fmax(fmin(real, FIELDS[field].limit - 1), 0);
        memcpy((char *)settings + FIELDS[field].offset,
               FIELDS[field].limit > 0 ? (const void *)&whole : &real, sizeof whole);
    }
}

bool knobs_from_settings(Lesson *lesson, const Settings *settings)
{
    bool has_changed = false;
    for (const Knob *knob = lesson->knobs; knob < lesson->knobs + lesson->knob_count; knob++) {
        const int field = knob->setting ? words_find(KNOB_SETTINGS, span_of(knob->setting)) : -1;
        if (field >= 0) {
            const double before = knob_value(lesson, knob);
            float real = 0;
            int whole = 0;
            memcpy(FIELDS[field].limit > 0 ? (void *)&whole : &real,
                   (const char *)settings + FIELDS[field].offset, sizeof whole);
            knob_write(lesson, knob, (double)real + whole);
            has_changed |= knob_value(lesson, knob) != before;
        }
    }
    return has_changed;
}

GivenSettings knob_setting_bit(const char *option)
{
    const int field = option ? words_find(KNOB_SETTINGS, span_of(option)) : -1;
    return field >= 0 ? 1U << field : 0;
}
