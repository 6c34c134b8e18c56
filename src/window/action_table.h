/* Everything that the user can do in the window: one table drives the keys, the menu and the help.
 */
#ifndef VITRINE_WINDOW_ACTION_TABLE_H
#define VITRINE_WINDOW_ACTION_TABLE_H

#include "window/session.h"

/* Keys are lower-case characters, or this for GLUT's special ones. */
#define SPECIAL_KEY(glut_key) (256 + (glut_key))

enum { KEY_ESCAPE = 27 };

typedef struct Action {
    const char *group; /* its submenu, or NULL for the menu's top level */
    const char *name;
    const char *key_names; /* or NULL if it is in the menu alone */
    int keys[2];

    /* It happens once, or for as long as the key is held. With neither, this is a line of help. */
    void (*run)(Session *session, int argument);
    int argument;
    Motion motion;
} Action;

/* Ends in an entry with no name. Those of one group stand together. */
extern const Action ACTIONS[];

/* NULL if the key does nothing. */
const Action *action_for_key(int key);

/* A motion goes one step. */
void action_perform(const Action *action, Session *session);

static inline bool action_is_help_alone(const Action *action)
{
    return !action->run && action->motion == MOTION_NONE;
}

#endif
