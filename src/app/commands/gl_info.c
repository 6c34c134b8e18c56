#include "app/commands/gl_info.h"

#include "app/commands/headless.h"
#include "base/core/unicode.h"
#include "render/gpu/card_limits.h"
#include "render/gpu/plan.h"

typedef enum Form { AS_NUMBER, AS_YES_OR_NO, AS_TENTHS, AS_HUNDREDTHS } Form;

typedef struct Fact {
    const char *key, *words;
    Form form;
    int value;
} Fact;

static void print_facts(const char *key, const char *heading, const Fact *facts, size_t count,
                        bool json)
{
    printf(json ? ", \"%s\": {" : "\n%s\n", json ? key : heading);
    for (const Fact *fact = facts; fact < facts + count; fact++) {
        if (json) {
            printf("%s\"%s\": ", fact > facts ? ", " : "", fact->key);
        } else {
            printf("  %-52s", fact->words);
        }
        static const char *const ANSWERS[2][2] = {{"no", "yes"}, {"false", "true"}};
        if (fact->form == AS_YES_OR_NO) {
            fputs(ANSWERS[json][fact->value != 0], stdout);
        } else if (fact->form == AS_NUMBER) {
            printf("%d", fact->value);
        } else {
            printf("%.*f", fact->form == AS_TENTHS ? 1 : 2,
                   fact->value / (fact->form == AS_TENTHS ? 10.0 : 100.0));
        }
        fputs(json ? "" : "\n", stdout);
    }
    fputs(json ? "}" : "", stdout);
}

static void print_capabilities(const int *has, bool json)
{
    const Fact facts[] = {
        {"gl_version", "OpenGL", AS_TENTHS, has[CAPABILITY_GL_VERSION]},
        {"glsl_version", "GLSL", AS_HUNDREDTHS, has[CAPABILITY_GLSL_VERSION]},
        {"shadow_compare", "Depth comparison (ARB_shadow)", AS_YES_OR_NO,
         has[CAPABILITY_SHADOW_COMPARE]},
        {"framebuffer_objects", "Framebuffer objects", AS_YES_OR_NO,
         has[CAPABILITY_FRAMEBUFFER_OBJECTS]},
        {"any_texture_size", "Textures of any size", AS_YES_OR_NO,
         has[CAPABILITY_ANY_TEXTURE_SIZE]},
        {"largest_texture", "Largest texture", AS_NUMBER, has[CAPABILITY_LARGEST_TEXTURE]},
        {"largest_viewport", "Largest viewport", AS_NUMBER, has[CAPABILITY_LARGEST_VIEWPORT]},
        {"fixed_units", "Texture units in the fixed pipeline", AS_NUMBER,
         has[CAPABILITY_FIXED_UNITS]},
        {"shader_units", "Texture units in shaders", AS_NUMBER, has[CAPABILITY_SHADER_UNITS]},
        {"varying_floats", "Numbers passed from vertex to pixel", AS_NUMBER,
         has[CAPABILITY_VARYING_FLOATS]},
        {"fragment_instructions", "Instructions in a fragment shader", AS_NUMBER,
         has[CAPABILITY_FRAGMENT_INSTRUCTIONS]},
        {"depth_bits", "Bits of depth", AS_NUMBER, has[CAPABILITY_DEPTH_BITS]},
        {"polygon_mode", "glPolygonMode", AS_YES_OR_NO, has[CAPABILITY_POLYGON_MODE]},
        {"wide_indices", "Indices above 65,535", AS_YES_OR_NO, has[CAPABILITY_WIDE_INDICES]},
        {"filters_comparison", "Filtering after the depth comparison", AS_YES_OR_NO,
         has[CAPABILITY_FILTERS_COMPARISON]},
    };
    print_facts("capabilities", "The card has:", facts, COUNT_OF(facts), json);
}

static void print_plan(const Plan *plan, bool json)
{
    const Fact facts[] = {
        {"shaders", "Per-pixel lighting with shaders", AS_YES_OR_NO, plan->shaders},
        {"lights_per_pass", "Lights in one pass of a shader", AS_NUMBER,
         plan->shaders * plan->lights_per_pass},
        {"shadows_per_pass", "Shadows in one pass of a shader", AS_NUMBER,
         plan->shaders * plan->shadows_per_pass},
        {"short_shaders", "More passes, to keep each shader short", AS_YES_OR_NO,
         plan->keeps_shaders_short},
        {"relays_uniforms", "Uniforms sent as varyings, for speed", AS_YES_OR_NO,
         plan->relays_uniforms},
        {"shadows", "Shadows", AS_YES_OR_NO, plan->shadows},
        {"framebuffer_objects", "Depth maps drawn in place, rather than copied", AS_YES_OR_NO,
         plan->framebuffer_objects},
        {"widest_filter", "Widest shadow filter, in look-ups a side", AS_NUMBER,
         plan->shadows * plan->widest_filter},
        {"largest_shadow_map", "Largest depth map", AS_NUMBER,
         plan->shadows * plan->largest_shadow_map},
        {"largest_texture", "Images are reduced to at most", AS_NUMBER, plan->largest_texture},
        {"powers_of_two", "Images are resized to powers of two", AS_YES_OR_NO,
         plan->needs_powers_of_two},
    };
    print_facts("plan", "Vitrine will use:", facts, COUNT_OF(facts), json);
}

static void print_memory(const int *has, const Plan *plan, bool json)
{
    const Fact facts[] = {
        {"reported_mb", "As the driver reports it (0: it does not)", AS_NUMBER,
         has[CAPABILITY_MEMORY_MEGABYTES]},
        {"budget_mb", "Budget for textures and depth maps (0: no limit)", AS_NUMBER,
         isinf(plan->memory_budget) ? 0 : (int)(plan->memory_budget / (double)MEBIBYTE)},
    };
    print_facts("memory", "Graphics memory, in MB:", facts, COUNT_OF(facts), json);
}

static void print_losses(const Plan *plan, bool json)
{
    const struct {
        bool is_lost;
        const char *what;
    } losses[] = {
        {!plan->shaders, "the shader pipeline, and with it bump maps"},
        {!plan->shadows, "shadows"},
        {plan->shaders && plan->shadows && plan->widest_filter == 1,
         "soft shadow edges; the card's linear comparison remains"},
        {plan->shaders && plan->shadows && plan->widest_filter == 2, "shadow softness above 1"},
        {plan->shadows && !plan->filters_comparison, "soft shadow edges in the fixed pipeline"},
        {plan->shadows && !plan->tinted_shadows,
         "tinted shadows, cascades, and shadows of a point light inside the scene"},
        {plan->texture_units < 2, "opacity maps beside other maps; glass takes their mean"},
    };
    fputs(json ? ", \"dropped\": [" : "\nDropped on this card:\n", stdout);
    size_t listed = 0;
    for (size_t i = 0; i < COUNT_OF(losses); i++) {
        if (losses[i].is_lost) {
            const char *joint = listed++ > 0 ? ", " : "";
            printf(json ? "%s\"%s\"" : "%s%s\n", json ? joint : "  ", losses[i].what);
        }
    }
    fputs(json ? "]}\n" : listed > 0 ? "" : "  nothing\n", stdout);
}

static void print_driver(const Capabilities *capabilities, int card, bool json)
{
    const char *const lines[][3] = {{"renderer", "Renderer", capabilities->renderer},
                                    {"vendor", "Vendor", capabilities->vendor},
                                    {"version", "Version", capabilities->version},
                                    {"limits", "--limits", CARD_LIMIT_NAMES[card]}};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        if (json) {
            printf("%s\"%s\": ", i > 0 ? ", " : "{", lines[i][0]);
            unicode_print_json(lines[i][2], stdout);
        } else {
            printf("%-10s%s\n", lines[i][1], lines[i][2]);
        }
    }
}

bool gl_info_describe(const Options *options, Report *report)
{
    Headless headless;
    Capabilities capabilities;
    if (!headless_open(&headless, options, report)) {
        return false;
    }
    const bool known = capabilities_read(&capabilities, report);
    headless_close(&headless);
    if (known) {
        card_limits_apply(options->viewer.card, &capabilities);
        const Plan plan = plan_for(&capabilities);
        print_driver(&capabilities, options->viewer.card, options->json);
        print_capabilities(capabilities.has, options->json);
        print_plan(&plan, options->json);
        print_memory(capabilities.has, &plan, options->json);
        print_losses(&plan, options->json);
    }
    return known;
}
