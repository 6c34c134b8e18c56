#include "teaching/tap/publish.h"

#include "teaching/tap/journal.h"

/* A program may flush after every point, and each time the whole frame would be copied. */
static const double SHORTEST_PAUSE_SECONDS = 0.03;

typedef struct Publisher {
    unsigned slot;
    double published_at;
} Publisher;

static Publisher publisher; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

/* Where a program has display functions, a context without one is that of a menu. */
static bool is_menu(const Context *context)
{
    const Context *other = context_first();
    while (other && !other->has_display) {
        other = other->next;
    }
    return other && !context->has_display;
}

/* The first of the windows that draw the most; `asking` while none has drawn anything. */
static const Context *followed_window(const Context *asking)
{
    const Context *heaviest = NULL;
    for (const Context *other = context_first(); other; other = other->next) {
        if (!is_menu(other) && other->weight > (heaviest ? heaviest->weight : 0)) {
            heaviest = other;
        }
    }
    return heaviest ? heaviest : asking;
}

static bool has_other_windows(const Context *context)
{
    for (const Context *other = context_first(); other; other = other->next) {
        if (other != context && !is_menu(other) && (other->has_display || other->weight > 0)) {
            return true;
        }
    }
    return false;
}

static void copy_frame(const Journal *journal, const FrameRecord *record, char *slot)
{
    const void *const tables[TABLE_COUNT] = {journal->draws.items,     journal->states.items,
                                             journal->lightings.items, journal->runs.items,
                                             journal->vertices.items,  journal->indices.items};
    memcpy(slot, record, sizeof *record);
    for (RecordTable table = 0; table < TABLE_COUNT; table++) {
        if (record->counts[table] > 0) {
            memcpy(slot + record_table_offset(record, table), tables[table],
                   record->counts[table] * record_item_size(table));
        }
    }
}

static void publish(Context *context)
{
    Channel *channel = host_channel();
    Journal *journal = &context->journal;
    FrameRecord record = *journal_record(journal);
    journal->has_news = false;
    if (journal->vertices.count > context->weight) {
        context->weight = journal->vertices.count;
    }
    if (channel->is_finished || is_menu(context) || followed_window(context) != context) {
        return;
    }
    record.omissions |= (OmissionSet)has_other_windows(context) << OMITS_OTHER_WINDOWS;
    copy_frame(journal, &record, channel->slots[publisher.slot]);
    publisher.slot = atomic_exchange(&channel->spare_slot, publisher.slot + SLOT_IS_FRESH);
    publisher.slot = (publisher.slot & ~(unsigned)SLOT_IS_FRESH) % FRAME_SLOTS;
    publisher.published_at = host_seconds();
    channel->has_drawn = true;
    channel->pulse++;
    channel->is_finished = channel->last_frame > 0 && record.number >= channel->last_frame &&
                           journal->draws.count > 0 && !journal->is_begun;
}

static bool has_paused(void)
{
    return host_seconds() - publisher.published_at > SHORTEST_PAUSE_SECONDS;
}

/* A program that swaps shows nothing else. Some clear for the next frame at once. */
static bool is_only_prepared(const Journal *journal)
{
    return journal->record.was_shown && journal->record.needs_swap && journal->is_begun;
}

void publish_after_swap(Context *context)
{
    Journal *journal = &context->journal;
    if (journal->record.number > 0 && !journal->is_swapped) {
        journal->record.was_shown = true;
        journal->is_swapped = journal->record.needs_swap;
        journal->is_begun = false;
        publish(context);
    }
}

void publish_after_flush(Context *context, Site site)
{
    Journal *journal = &context->journal;
    FrameRecord *record = &journal->record;
    if (record->number > 0 && record->needs_swap) {
        record->last_site = site ? site : record->last_site;
    } else if (record->number > 0) {
        journal->has_news |= !record->was_shown;
        record->was_shown = true;
        /* Without GLUT, nothing else says that a frame is over. */
        journal->is_begun &= context->has_display;
        if (journal->has_news && has_paused()) {
            publish(context);
            journal->has_news = journal->is_begun;
        }
    }
}

void publish_after_display(Context *context)
{
    Journal *journal = &context->journal;
    if (journal->has_news && !is_only_prepared(journal)) {
        journal->is_begun = false;
        publish(context);
    }
}

void publish_at_rest(bool is_busy)
{
    for (Context *context = context_first(); context; context = context->next) {
        /* What is drawn before the first display is no frame, and is shown by none. */
        const bool has_begun = !context->has_display || context->audit.displays > 0 ||
                               context->journal.record.was_shown;
        if (context->journal.has_news && has_begun && (!is_busy || has_paused())) {
            publish_after_display(context);
        }
    }
}
