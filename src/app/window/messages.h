/* What the window has to tell its user. */
#ifndef VITRINE_APP_WINDOW_MESSAGES_H
#define VITRINE_APP_WINDOW_MESSAGES_H

#include "base/core/report.h"
#include "viewer/ui/canvas.h"

typedef struct Message {
    char text[REPORT_TEXT_SIZE]; /* empty for none */
    bool is_error;
} Message;

/* Starts zeroed. */
typedef struct Messages {
    Message remark;       /* in the corner, until the next action */
    Message notice;       /* in the middle: how far a load has come, or why there is no picture */
    Message shader_error; /* until the shaders are mended */
} Messages;

void message_set(Message *message, bool is_error, const char *text);

static inline void message_clear(Message *message)
{
    message->text[0] = '\0';
}

void messages_say(Messages *messages, const char *format, ...) PRINTF_LIKE(2, 3);

/* Prints what a report holds, and remarks on its error or first warning too. */
void messages_tell(Messages *messages, Report *report);

/* Prints a report on building shaders, and keeps its first line, or none if it is empty. */
void messages_tell_shader_error(Messages *messages, Report *report);

/* At the left, with its lower edge at `bottom`. */
void messages_draw_remark(const Messages *messages, const Canvas *canvas, float bottom);
void messages_draw_notice(const Messages *messages, const Canvas *canvas);

#endif
