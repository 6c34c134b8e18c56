#include "model/mesh/plates.h"

#include "base/core/span.h"

#include <math.h>
#include <stdlib.h>

bool plates_add(Plates *plates, const char *name)
{
    char *copy = name ? span_copy(span_of(name)) : NULL;
    if ((name && !copy) || !ARRAY_PUSH(plates, (Plate){.name = copy})) {
        free(copy);
        return false;
    }
    return true;
}

void plate_take_in(Plate *plate, Precise3 position)
{
    if (isnan(position.raw[0])) {
        return;
    }
    for (int axis = 0; axis < 3; axis++) {
        const double value = position.raw[axis];
        plate->low.raw[axis] = plate->is_used ? fmin(plate->low.raw[axis], value) : value;
        plate->high.raw[axis] = plate->is_used ? fmax(plate->high.raw[axis], value) : value;
    }
    plate->is_used = true;
}

size_t plates_next(const Plates *plates, size_t number)
{
    for (; number < plates->count; number++) {
        if (plates->items[number].is_used) {
            return number + 1;
        }
    }
    return 0;
}

void plates_release(Plates *plates)
{
    for (size_t i = 0; i < plates->count; i++) {
        free(plates->items[i].name);
    }
    free(plates->items);
    *plates = (Plates){0};
}
