/* Everything that the user can do in the window: one table drives the keys, the menu and the help.
 */
#ifndef VITRINE_APP_WINDOW_ACTION_TABLE_H
#define VITRINE_APP_WINDOW_ACTION_TABLE_H

#include "app/window/action_states.h"
#include "app/window/keymap.h"

typedef struct Action {
    const char *group; /* its submenu, or NULL for the menu's top level */
    const char *name;
    const char *key_names; /* for keymap_spell; or NULL if it is in the menu alone */
    uint32_t keys[2];

    /* It happens once, or for as long as the key is held. With neither, this is a line of help. */
    void (*run)(Session *session, int argument);
    int argument;
    Motion motion;
    ActionState (*state)(const Session *session, int argument); /* or NULL */

    int newcomer_rank;   /* from 1, for those that the help shows first; else 0 */
    bool is_not_in_help; /* a line of help sums it up with others */
    bool is_for_lab;     /* while a program is shown; it then takes its key from any later action */
} Action;

/* Ends in an entry with no name. Those of one group stand together. */
extern const Action ACTIONS[];

/* NULL if the key does nothing. */
const Action *action_for_key(uint32_t key, bool shows_lab);

/* False for those that the menu and the help leave out just now. */
bool action_is_offered(const Action *action, bool shows_lab);

/* A motion goes one step. */
void action_perform(const Action *action, Session *session);

static inline bool action_is_help_alone(const Action *action)
{
    return !action->run && action->motion == MOTION_NONE;
}

#endif
