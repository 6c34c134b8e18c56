#include "teaching/page/theme.h"

const Theme *theme_of(bool is_light)
{
    static const Theme DARK = {.page = {{0.1F, 0.11F, 0.14F, 1}},
                               .code = {{0.04F, 0.045F, 0.06F, 1}},
                               .ink = {{0.96F, 0.96F, 0.97F, 1}},
                               .faint = {{0.72F, 0.75F, 0.8F, 1}},
                               .accent = {{1, 0.8F, 0.38F, 1}},
                               .comment = {{0.62F, 0.82F, 0.64F, 1}},
                               .knob = {{0.2F, 0.22F, 0.29F, 1}},
                               .selected = {{0.17F, 0.33F, 0.62F, 1}},
                               .selected_ink = {{1, 0.8F, 0.38F, 1}}};
    static const Theme LIGHT = {.page = {{0.93F, 0.93F, 0.92F, 1}},
                                .code = {{1, 1, 1, 1}},
                                .ink = {{0.04F, 0.04F, 0.06F, 1}},
                                .faint = {{0.3F, 0.32F, 0.37F, 1}},
                                .accent = {{0.55F, 0.22F, 0, 1}},
                                .comment = {{0.05F, 0.38F, 0.12F, 1}},
                                .knob = {{1, 0.91F, 0.68F, 1}},
                                .selected = {{0.17F, 0.33F, 0.62F, 1}},
                                .selected_ink = {{1, 1, 1, 1}}};
    return is_light ? &LIGHT : &DARK;
}
