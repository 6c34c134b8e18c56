#include "app/window/action_states.h"

#include <GL/freeglut.h>

static ActionState ticked(bool is_on)
{
    return (ActionState){.tick = is_on ? TICK_ON : TICK_OFF};
}

static const Settings *settings_of(const Session *session, int unused)
{
    (void)unused;
    return &session->page.viewer.settings;
}

ActionState state_of_flag(const Session *session, int offset)
{
    return ticked(*(const bool *)((const char *)session + offset));
}

ActionState state_unless_flag(const Session *session, int offset)
{
    return ticked(state_of_flag(session, offset).tick == TICK_OFF);
}

ActionState state_of_style(const Session *session, int style)
{
    return ticked((int)settings_of(session, style)->style == style);
}

ActionState state_of_pipeline(const Session *session, int unused)
{
    return (ActionState){.word = PIPELINE_NAMES[renderer_pipeline(session->page.viewer.renderer,
                                                                  settings_of(session, unused))]};
}

ActionState state_of_difference(const Session *session, int unused)
{
    return ticked(settings_of(session, unused)->pipeline == PIPELINE_DIFFERENCE);
}

ActionState state_of_highlight(const Session *session, int unused)
{
    return (ActionState){.word = HIGHLIGHT_NAMES[settings_of(session, unused)->highlight]};
}

ActionState state_of_shadows(const Session *session, int unused)
{
    return (ActionState){.word = SHADOWS_NAMES[settings_of(session, unused)->shadows]};
}

ActionState state_of_glass(const Session *session, int unused)
{
    return (ActionState){.word = GLASS_METHOD_NAMES[settings_of(session, unused)->glass]};
}

ActionState state_of_detail(const Session *session, int unused)
{
    return (ActionState){.word = DETAIL_NAMES[settings_of(session, unused)->detail]};
}

ActionState state_of_lighting(const Session *session, int unused)
{
    return (ActionState){.word = LIGHTING_NAMES[settings_of(session, unused)->lighting]};
}

ActionState state_of_section(const Session *session, int unused)
{
    const Section *section = &settings_of(session, unused)->section;
    return (ActionState){ticked(section->is_on).tick,
                         section->is_on ? UP_AXIS_NAMES[UP_X + section->axis] : NULL};
}

ActionState state_of_up(const Session *session, int unused)
{
    (void)unused;
    return (ActionState){.word = UP_AXIS_NAMES[session->page.viewer.scene->up.axis]};
}

ActionState state_of_full_screen(const Session *session, int unused)
{
    (void)session, (void)unused;
    return ticked(glutGet(GLUT_FULL_SCREEN));
}

ActionState state_of_outside(const Session *session, int unused)
{
    (void)unused;
    return ticked(session->lab->showing.is_from_outside);
}

ActionState state_of_frozen(const Session *session, int unused)
{
    (void)unused;
    return ticked(session->lab->is_frozen);
}
