/* Every option: one table drives both parsing and --help. */
#ifndef VITRINE_APP_COMMANDS_OPTION_TABLE_H
#define VITRINE_APP_COMMANDS_OPTION_TABLE_H

#include "app/commands/options.h"

/* An option's value. For one that has `choices`, `choice` is its index among them. */
typedef struct OptionValue {
    const char *text;
    int choice;
} OptionValue;

typedef struct Option {
    const char *name;
    const char *help;
    const char *old_name; /* or NULL; it still works, but --help does not show it */

    /* A flag sets the bool at this offset in Options, and has none of the rest. */
    size_t flag;

    const char *placeholder;    /* stands for the value in --help */
    const char *expected;       /* what the value must be, for the message if it is not */
    const char *const *choices; /* or, instead of those two, the words that it may be */
    bool (*set)(Options *options, OptionValue value);

    bool is_for_config;  /* a config file may give it a default */
    const char *heading; /* in --help, if it is the first of a group */
} Option;

/* Ends in an entry with no name. */
extern const Option OPTION_TABLE[];

/* NULL if there is none. */
const Option *option_find(Span name);

/* For an option that takes a value. False, with an error at `place`, if `text` is NULL or wrong. */
bool option_set(const Option *option, const char *text, Options *options, Place place,
                Report *report);

void option_set_flag(const Option *option, Options *options, bool is_on);

#endif
