/* The memory that Vitrine shares with the tap in a program. Neither ever waits for the other, and
 * what the tap has written outlasts a crash. Only the pages that are used take up memory. */
#ifndef VITRINE_TEACHING_RECORD_CHANNEL_H
#define VITRINE_TEACHING_RECORD_CHANNEL_H

#include "teaching/record/frame_record.h"

#include <stdatomic.h>

/* The variable that tells the tap where to find it. */
#define CHANNEL_VARIABLE "VITRINE_CHANNEL"

/* The program's end of a pipe that closes when Vitrine ends, or is done with it. */
enum { LIFELINE_DESCRIPTOR = 7 };

enum {
    FRAME_SLOTS = 3,
    FRAME_SLOT_BYTES = 96 << 20,
    TEXEL_BYTES = 160 << 20,
    MOST_FAULTS = 32,
    MOST_TRACED = 16,
    SLOT_IS_FRESH = 4 /* added to the number of a slot that Vitrine has not seen */
};

/* Mistakes that show in a call, and not in the frame. */
typedef enum FaultKind {
    FAULT_GL_ERROR,      /* `code` is the error */
    FAULT_EARLIER_ERROR, /* the same, from an unwatched call before this one */
    FAULT_IN_PRIMITIVE,  /* the call stands between glBegin and glEnd */
    FAULT_UNENDED,       /* a glBegin has no glEnd */
    FAULT_UNENDED_LIST,  /* a glNewList has no glEndList */
    FAULT_NO_WINDOW,     /* the call comes before there is one */
    FAULT_NEAR_PLANE,    /* `value` is its distance */
    FAULT_SECOND_LENS,   /* a perspective is multiplied by another */
    FAULT_UNPOPPED,      /* for these two, `code` is the matrix mode */
    FAULT_GROWING,
    FAULT_COMPILING, /* these two have a log */
    FAULT_LINKING,
} FaultKind;

typedef struct Fault {
    FaultKind kind;
    CallName call;
    Site site;
    GlChoice code;
    float value;
    bool is_withdrawn; /* what happened in the first frame did not happen again */
    char log[1024];
} Fault;

/* Where the program was, innermost first. */
typedef struct Trace {
    Site sites[MOST_TRACED];
    uint32_t count;
    bool has_called_null; /* the innermost is a call through a null pointer */
} Trace;

typedef struct Channel {
    /* Vitrine's wishes, made before the program starts. */
    uint32_t last_frame;  /* the tap stops at this one, or the next that draws anything; or 0 */
    bool asks_for_frames; /* GLUT is to draw that many, even if nothing changes */

    /* The tap's news. */
    atomic_bool is_loaded, has_drawn, is_finished;
    atomic_int process; /* the first to open a window; 0 until then */
    char executable[4096];
    atomic_uint pulse; /* grows while it handles events or draws frames */
    Trace trace;       /* at a crash, an exit, or Vitrine's request */
    Fault faults[MOST_FAULTS];
    atomic_uint fault_count;

    /* Each side has one slot to itself, and trades it for this one. The tap starts with slot 0, and
     * Vitrine with slot 1. */
    atomic_uint spare_slot;
    _Alignas(16) char slots[FRAME_SLOTS][FRAME_SLOT_BYTES];

    /* Each image of a texture is put here once. When this is nearly full, the tap starts over. */
    uint8_t texels[TEXEL_BYTES];
} Channel;

#endif
