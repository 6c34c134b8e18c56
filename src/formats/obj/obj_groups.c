#include "formats/obj/obj_groups.h"

#include "base/core/text.h"

/* Between the two halves of a name until it is settled. No name can hold it. */
static const char JOINT = '\n';

static void copy_name(Span name, char *out, size_t size)
{
    name = span_unquote(text_name_without_comment(span_trim(name)));
    const bool is_none =
        span_is(name, "default") || span_is(name, "(null)") || span_is(name, "off");
    snprintf(out, size, "%.*s",
             is_none ? 0 : (int)(span_length(name) < size ? span_length(name) : size), name.start);
}

void obj_groups_start_object(ObjGroups *groups, Span name)
{
    copy_name(name, groups->object, sizeof groups->object);
    groups->group[0] = '\0';
    groups->is_stale = true;
}

void obj_groups_start_group(ObjGroups *groups, Span name)
{
    copy_name(name, groups->group, sizeof groups->group);
    groups->is_stale = true;
}

bool obj_groups_choose(ObjGroups *groups, Draft *draft)
{
    if (!groups->is_stale) {
        return true;
    }
    char name[sizeof groups->object + sizeof groups->group];
    if (*groups->object && *groups->group && strcmp(groups->object, groups->group) != 0) {
        snprintf(name, sizeof name, "%s%c%s", groups->object, JOINT, groups->group);
    } else {
        snprintf(name, sizeof name, "%s", *groups->object ? groups->object : groups->group);
    }
    groups->is_stale = false;
    return draft_find_group(draft, span_of(name), &groups->number);
}

static Span object_of(const Draft *draft, size_t index)
{
    return span_before(span_of(draft->group_names.items[index]), JOINT);
}

void obj_groups_finish(Draft *draft)
{
    const size_t count = draft->group_names.count;
    bool has_one_object = true;
    for (size_t i = 1; i < count; i++) {
        has_one_object &= span_equals(object_of(draft, i), object_of(draft, 0));
    }
    /* An object's groups stand together. */
    bool follows_sibling = false;
    for (size_t i = 0; i < count; i++) {
        char *name = draft->group_names.items[i];
        char *joint = strchr(name, JOINT);
        const bool precedes_sibling =
            i + 1 < count && span_equals(object_of(draft, i), object_of(draft, i + 1));
        if (joint && has_one_object && count > 1) {
            memmove(name, joint + 1, strlen(joint + 1) + 1);
        } else if (joint) {
            *joint = follows_sibling || precedes_sibling ? '/' : '\0';
        }
        follows_sibling = precedes_sibling;
    }
}
