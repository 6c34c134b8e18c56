#include "model/assets/udim.h"

#include "base/core/path_syntax.h"

#include <stdio.h>
#include <string.h>

static const char MARK[] = "<UDIM>";

static const char *find_last(Span name, const char *word)
{
    for (const char *at = name.end; at > name.start && !path_ends_folder(name.start, at - 1);
         at--) {
        if (span_starts_with((Span){at - 1, name.end}, word)) {
            return at - 1;
        }
    }
    return NULL;
}

static bool replace_last(const char *path, const char *word, const char *replacement, Path *out)
{
    const char *at = find_last(span_of(path), word);
    return at && snprintf(out->text, sizeof out->text, "%.*s%s%s", (int)(at - path), path,
                          replacement, at + strlen(word)) < (int)sizeof out->text;
}

bool udim_is_pattern(Span name)
{
    return find_last(name, MARK) != NULL;
}

void udim_path(const char *pattern, int number, Path *tile)
{
    char digits[16];
    snprintf(digits, sizeof digits, "%d", number);
    if (!replace_last(pattern, MARK, digits, tile)) {
        tile->text[0] = '\0';
    }
}

bool udim_pattern(Path *tile, int number)
{
    char digits[16];
    snprintf(digits, sizeof digits, "%d", number);
    const Path numbered = *tile;
    return replace_last(numbered.text, digits, MARK, tile);
}
