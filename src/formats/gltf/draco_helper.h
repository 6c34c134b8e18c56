/* The process in which Draco's library runs, so that its crash is an error like another. A request
 * is a block for each compressed primitive. For each, the answer has a block of indices and one
 * with the number of attributes; and for each of those, its id and its values. */
#ifndef VITRINE_FORMATS_GLTF_DRACO_HELPER_H
#define VITRINE_FORMATS_GLTF_DRACO_HELPER_H

#define DRACO_HELPER_OPTION "--draco-helper"

/* Ends the process. */
_Noreturn void draco_helper_run(void);

#endif
