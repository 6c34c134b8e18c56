/* Shares the memory for textures out among photographs. No GL here. */
#ifndef VITRINE_VIEWER_CORE_PHOTO_BUDGET_H
#define VITRINE_VIEWER_CORE_PHOTO_BUDGET_H

#include <stddef.h>

enum { PHOTO_SIZES = 16 };

/* Sizes count halvings, so a greater one is smaller. */
typedef struct PhotoShare {
    int held;   /* on the card now */
    int needed; /* by the picture */
    int granted;
    double bytes[PHOTO_SIZES];
} PhotoShare;

/* Each is granted what it needs, and keeps what it has beyond that while there is room. Where there
 * is too little, the largest are halved. */
void photo_budget_share(PhotoShare *shares, size_t count, double bytes);

#endif
