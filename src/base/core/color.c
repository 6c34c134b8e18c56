#include "base/core/color.h"

#include "base/core/array.h"
#include "base/core/number.h"

vec3s color_from_hexadecimal(uint32_t bits)
{
    return glms_vec3_divs(
        vec3_of((float)(bits >> 16 & 0xFF), (float)(bits >> 8 & 0xFF), (float)(bits & 0xFF)), 255);
}

static bool parse_hexadecimal(Span text, vec3s *color)
{
    const bool is_marked = span_starts_with(text, "#");
    const Span digits = {text.start + is_marked, text.end};
    const bool is_short = is_marked && span_length(digits) == 3;
    uint32_t bits = 0;
    if ((!is_short && span_length(digits) != 6) || !number_parse_hexadecimal(digits, &bits)) {
        return false;
    }
    *color = color_from_hexadecimal(
        is_short ? 0x11 * ((bits & 0xF00) << 8 | (bits & 0xF0) << 4 | (bits & 0xF)) : bits);
    return true;
}

static bool parse_numbers(Span text, vec3s *color)
{
    char spaced[64];
    Precise3 rgb;
    if (span_length(text) >= sizeof spaced) {
        return false;
    }
    for (size_t i = 0; i < span_length(text); i++) {
        spaced[i] = (char)(text.start[i] == ',' ? ' ' : text.start[i]);
    }
    if (!number_parse_finite_list((Span){spaced, spaced + span_length(text)}, rgb.raw, 3) ||
        fmin(rgb.raw[0], fmin(rgb.raw[1], rgb.raw[2])) < 0 || precise_largest(rgb) > UINT8_MAX) {
        return false;
    }
    *color = vec3_narrow(precise_scale(rgb, precise_largest(rgb) > 1 ? 1.0 / UINT8_MAX : 1));
    return true;
}

bool color_parse(Span text, vec3s *color)
{
    static const struct {
        const char *name;
        uint32_t bits;
    } NAMED[] = {{"white", 0xFFFFFF},  {"black", 0},         {"grey", 0x808080},
                 {"gray", 0x808080},   {"red", 0xFF0000},    {"green", 0x008000},
                 {"blue", 0x0000FF},   {"yellow", 0xFFFF00}, {"cyan", 0x00FFFF},
                 {"magenta", 0xFF00FF}};
    text = span_unquote(text);
    for (size_t i = 0; i < COUNT_OF(NAMED); i++) {
        if (span_is(text, NAMED[i].name)) {
            *color = color_from_hexadecimal(NAMED[i].bits);
            return true;
        }
    }
    return parse_hexadecimal(text, color) || parse_numbers(text, color);
}

float color_encode(double linear)
{
    if (!(linear > 0.0031308)) {
        return linear > 0 ? (float)(12.92 * linear) : 0;
    }
    return linear < 1 ? 1.055F * powf((float)linear, 1 / 2.4F) - 0.055F : 1;
}

float color_decode(float encoded)
{
    return encoded > 0.04045F ? powf((encoded + 0.055F) / 1.055F, 2.4F) : encoded / 12.92F;
}

vec3s color_from_linear(Precise3 linear)
{
    return vec3_of(color_encode(linear.raw[0]), color_encode(linear.raw[1]),
                   color_encode(linear.raw[2]));
}

float color_brightness(vec3s color)
{
    return glms_vec3_dot(color, vec3_of(0.299F, 0.587F, 0.114F));
}

vec3s color_against(vec3s color, vec3s ground)
{
    static const float LEAST_CONTRAST = 0.35F;
    const float own = color_brightness(color);
    const float behind = color_brightness(ground);
    if (fabsf(own - behind) >= LEAST_CONTRAST) {
        return color;
    }
    const float extreme = behind < 0.5F ? 1 : 0;
    const float wanted = behind + (2 * extreme - 1) * LEAST_CONTRAST;
    return glms_vec3_lerp(color, glms_vec3_broadcast(extreme), (wanted - own) / (extreme - own));
}
