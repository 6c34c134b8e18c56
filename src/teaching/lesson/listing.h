/* A lesson's code with its values put in. This one text is shown, run and exported. */
#ifndef VITRINE_TEACHING_LESSON_LISTING_H
#define VITRINE_TEACHING_LESSON_LISTING_H

#include "teaching/lesson/lesson.h"

/* Stands for a line that an #if has left out, so that the others keep their numbers. */
#define LEFT_OUT_LINE "\f"

/* Where a knob's value stands in the text. */
typedef struct Spot {
    const Knob *knob;
    size_t start, length;
} Spot;

typedef ARRAY(char) Text;

/* Starts zeroed. */
typedef struct Listing {
    Text text;
    ARRAY(Spot) spots;
} Listing;

/* Replaces each $name, follows each #if, and takes off the indent that all lines share. */
bool listing_make(Listing *listing, const Lesson *lesson, Span code, Place start, Report *report);
void listing_release(Listing *listing);

static inline Span listing_span(const Listing *listing)
{
    return listing->text.count > 0
               ? (Span){listing->text.items, listing->text.items + listing->text.count}
               : span_of("");
}

/* Takes the next line that has not been left out. False if there is none. */
bool listing_take_line(Span *rest, Span *line);

/* False when memory runs out. */
bool text_append(Text *text, Span more);

#endif
