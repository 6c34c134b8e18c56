#include "app/window/messages.h"

#include "base/core/unicode.h"

#include <stdarg.h>
#include <string.h>

void message_set(Message *message, bool is_error, const char *text)
{
    unicode_copy_printable(span_of(text), message->text, sizeof message->text);
    message->is_error = is_error;
}

void messages_say(Messages *messages, const char *format, ...)
{
    char text[REPORT_TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    message_set(&messages->remark, false, text);
}

void messages_tell(Messages *messages, Report *report)
{
    if (report_failed(report)) {
        /* A fault in drawing comes back with every frame; once on the terminal is enough. */
        const bool is_repeat = strcmp(messages->remark.text, report->error) == 0;
        message_set(&messages->remark, true, report->error);
        if (is_repeat) {
            report->error[0] = '\0';
        }
    } else if (report->warning_count == 1 &&
               strcmp(messages->remark.text, report->warnings[0].text) == 0) {
        report->warning_count = 0;
    } else if (report->warning_count > 0) {
        messages_say(messages, "%s%s", report->warnings[0].text,
                     report->warning_count > 1 ? " (more on the terminal)" : "");
    }
    report_flush(report, stderr);
}

void messages_tell_shader_error(Messages *messages, Report *report)
{
    message_set(&messages->shader_error, true,
                report->warning_count > 0 ? report->warnings[0].text : report->error);
    report_flush(report, stderr);
}

void messages_draw_remark(const Messages *messages, const Canvas *canvas, float bottom)
{
    const float margin = canvas_margin(canvas);
    if (*messages->remark.text) {
        canvas_label(canvas, (vec2s){{margin, bottom}}, (vec2s){{0, 1}}, canvas->width - 2 * margin,
                     messages->remark.is_error ? INK_ERROR : INK, messages->remark.text);
    }
}

void messages_draw_notice(const Messages *messages, const Canvas *canvas)
{
    const bool has_notice = *messages->notice.text;
    const Message *shown = has_notice ? &messages->notice : &messages->shader_error;
    if (*shown->text) {
        canvas_label(
            canvas,
            (vec2s){{canvas->width / 2, has_notice ? canvas->height / 2 : canvas_margin(canvas)}},
            (vec2s){{0.5F, has_notice ? 0.5F : 0}}, 0.85F * canvas->width,
            shown->is_error ? INK_ERROR : INK, shown->text);
    }
}
