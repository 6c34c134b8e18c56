/* Numbers of any of OpenGL's types, as a program hands them over. */
#ifndef VITRINE_TEACHING_TAP_NUMBERS_H
#define VITRINE_TEACHING_TAP_NUMBERS_H

#include "teaching/tap/real_gl.h"

/* In bytes; 0 for a type that is none of these. */
static inline size_t number_size(GLenum type)
{
    switch (type) {
    case GL_BYTE:
    case GL_UNSIGNED_BYTE:
        return sizeof(GLbyte);
    case GL_SHORT:
    case GL_UNSIGNED_SHORT:
        return sizeof(GLshort);
    case GL_INT:
    case GL_UNSIGNED_INT:
    case GL_FLOAT:
        return sizeof(GLint);
    case GL_DOUBLE:
        return sizeof(GLdouble);
    default:
        return 0;
    }
}

static inline double number_at(const void *numbers, GLenum type, size_t index)
{
    switch (type) {
    case GL_BYTE:
        return ((const GLbyte *)numbers)[index];
    case GL_UNSIGNED_BYTE:
        return ((const GLubyte *)numbers)[index];
    case GL_SHORT:
        return ((const GLshort *)numbers)[index];
    case GL_UNSIGNED_SHORT:
        return ((const GLushort *)numbers)[index];
    case GL_INT:
        return ((const GLint *)numbers)[index];
    case GL_UNSIGNED_INT:
        return ((const GLuint *)numbers)[index];
    case GL_FLOAT:
        return ((const GLfloat *)numbers)[index];
    default:
        return ((const GLdouble *)numbers)[index];
    }
}

/* In a colour or a normal, the largest whole number of a type stands for 1. */
static inline float number_unit(GLenum type)
{
    switch (type) {
    case GL_BYTE:
        return 1.0F / INT8_MAX;
    case GL_UNSIGNED_BYTE:
        return 1.0F / UINT8_MAX;
    case GL_SHORT:
        return 1.0F / INT16_MAX;
    case GL_UNSIGNED_SHORT:
        return 1.0F / UINT16_MAX;
    case GL_INT:
        return 1.0F / (float)INT32_MAX;
    case GL_UNSIGNED_INT:
        return 1.0F / (float)UINT32_MAX;
    default:
        return 1;
    }
}

/* `count` numbers, each times `unit`. Those that are missing are as in 0, 0, 0, 1. */
static inline vec4s numbers_as_vector(const void *numbers, GLenum type, size_t count, float unit)
{
    vec4s vector = {{0, 0, 0, 1}};
    for (size_t i = 0; i < count; i++) {
        vector.raw[i] = (float)number_at(numbers, type, i) * unit;
    }
    return vector;
}

#endif
