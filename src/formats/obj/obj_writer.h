/* Writes a mesh's triangles as OBJ. */
#ifndef VITRINE_FORMATS_OBJ_OBJ_WRITER_H
#define VITRINE_FORMATS_OBJ_OBJ_WRITER_H

#include "base/core/report.h"
#include "model/mesh/mesh.h"

/* Vertices in one place share one `v`, so other programs see a closed surface as closed.
 * A failure leaves an existing file as it was. */
bool obj_write(const Mesh *mesh, const char *path, Report *report);

#endif
