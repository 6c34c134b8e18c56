/* Macros that write a function's parameters from a list of their types, for tables of calls:
 *
 *     void glFogf(PARAMETERS(GLenum, GLfloat))     void glFogf(GLenum a, GLfloat b)
 *     (ARGUMENTS(GLenum, GLfloat))                 (a, b)
 *
 * The compiler compares each with OpenGL's own header. */
#ifndef VITRINE_TEACHING_TAP_SIGNATURE_H
#define VITRINE_TEACHING_TAP_SIGNATURE_H

#define PARAMETERS(...) JOIN(TAKES_, COUNT_OF_TYPES(__VA_ARGS__))(__VA_ARGS__)
#define ARGUMENTS(...) JOIN(PASSES_, COUNT_OF_TYPES(__VA_ARGS__))

#define COUNT_OF_TYPES(...) ELEVENTH(__VA_ARGS__, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0)
#define ELEVENTH(A, B, C, D, E, F, G, H, I, J, K, ...) K
#define JOIN(first, second) JOIN_AS_WRITTEN(first, second)
#define JOIN_AS_WRITTEN(first, second) first##second

#define TAKES_1(A) A a
#define TAKES_2(A, B) A a, B b
#define TAKES_3(A, B, C) A a, B b, C c
#define TAKES_4(A, B, C, D) A a, B b, C c, D d
#define TAKES_5(A, B, C, D, E) A a, B b, C c, D d, E e
#define TAKES_6(A, B, C, D, E, F) A a, B b, C c, D d, E e, F f
#define TAKES_7(A, B, C, D, E, F, G) A a, B b, C c, D d, E e, F f, G g
#define TAKES_8(A, B, C, D, E, F, G, H) A a, B b, C c, D d, E e, F f, G g, H h
#define TAKES_9(A, B, C, D, E, F, G, H, I) A a, B b, C c, D d, E e, F f, G g, H h, I i
#define TAKES_10(A, B, C, D, E, F, G, H, I, J) A a, B b, C c, D d, E e, F f, G g, H h, I i, J j

#define PASSES_1 a
#define PASSES_2 a, b
#define PASSES_3 a, b, c
#define PASSES_4 a, b, c, d
#define PASSES_5 a, b, c, d, e
#define PASSES_6 a, b, c, d, e, f
#define PASSES_7 a, b, c, d, e, f, g
#define PASSES_8 a, b, c, d, e, f, g, h
#define PASSES_9 a, b, c, d, e, f, g, h, i
#define PASSES_10 a, b, c, d, e, f, g, h, i, j

#endif
