/* A driver need not keep any pixel of a hidden window. So the window serves only to make a context,
 * and the picture is drawn in the first of these that there is: a pixel buffer, a framebuffer
 * object, or a bitmap, on which only Microsoft's OpenGL 1.1 draws. */
#include "app/commands/headless.h"

#include "render/gpu/card_limits.h"
#include "render/gpu/gl.h"

#include <GL/wglew.h>
#include <stdlib.h>

typedef struct Surfaces {
    HWND window;
    HDC window_device, buffer_device, bitmap_device;
    HPBUFFERARB buffer;
    HBITMAP bitmap;
    HGLRC context;
} Surfaces;

static bool make_current(Surfaces *surfaces, HDC device)
{
    HGLRC context = wglCreateContext(device);
    if (!context) {
        return false;
    }
    if (!wglMakeCurrent(device, context)) {
        wglDeleteContext(context);
        wglMakeCurrent(surfaces->window_device, surfaces->context);
        return false;
    }
    if (surfaces->context) {
        wglDeleteContext(surfaces->context);
    }
    surfaces->context = context;
    return true;
}

static bool use_device(Surfaces *surfaces, HDC device, DWORD purpose)
{
    const PIXELFORMATDESCRIPTOR wanted = {.nSize = sizeof wanted,
                                          .nVersion = 1,
                                          .dwFlags = PFD_SUPPORT_OPENGL | purpose,
                                          .iPixelType = PFD_TYPE_RGBA,
                                          .cColorBits = 32,
                                          .cDepthBits = 24,
                                          .cStencilBits = 8};
    return device && SetPixelFormat(device, ChoosePixelFormat(device, &wanted), &wanted) &&
           make_current(surfaces, device);
}

static bool use_hidden_window(Surfaces *surfaces)
{
    const WNDCLASSW kind = {.style = CS_OWNDC,
                            .lpfnWndProc = DefWindowProcW,
                            .hInstance = GetModuleHandleW(NULL),
                            .lpszClassName = L"Vitrine, hidden"};
    RegisterClassW(&kind);
    surfaces->window = CreateWindowW(kind.lpszClassName, L"", WS_POPUP, 0, 0, 1, 1, NULL, NULL,
                                     kind.hInstance, NULL);
    surfaces->window_device = surfaces->window ? GetDC(surfaces->window) : NULL;
    return use_device(surfaces, surfaces->window_device, PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER) &&
           glewInit() == GLEW_OK;
}

static GLuint add_storage(const Headless *headless, GLenum format, GLenum attachment)
{
    GLuint storage = 0;
    glGenRenderbuffersEXT(1, &storage);
    glBindRenderbufferEXT(GL_RENDERBUFFER_EXT, storage);
    glRenderbufferStorageEXT(GL_RENDERBUFFER_EXT, format, headless->width, headless->height);
    glFramebufferRenderbufferEXT(GL_FRAMEBUFFER_EXT, attachment, GL_RENDERBUFFER_EXT, storage);
    return storage;
}

/* It goes with its context. */
static bool use_framebuffer(const Headless *headless)
{
    if (!GLEW_EXT_framebuffer_object || !GLEW_EXT_packed_depth_stencil) {
        return false;
    }
    GLuint framebuffer = 0;
    glGenFramebuffersEXT(1, &framebuffer);
    glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, framebuffer);
    add_storage(headless, GL_RGBA8, GL_COLOR_ATTACHMENT0_EXT);
    glFramebufferRenderbufferEXT(
        GL_FRAMEBUFFER_EXT, GL_STENCIL_ATTACHMENT_EXT, GL_RENDERBUFFER_EXT,
        add_storage(headless, GL_DEPTH24_STENCIL8_EXT, GL_DEPTH_ATTACHMENT_EXT));
    return glCheckFramebufferStatusEXT(GL_FRAMEBUFFER_EXT) == GL_FRAMEBUFFER_COMPLETE_EXT;
}

static bool use_pixel_buffer(Surfaces *surfaces, const Headless *headless, int depth_bits,
                             int stencil_bits)
{
    /* clang-format off */
    const int wanted[] = {
        WGL_DRAW_TO_PBUFFER_ARB, TRUE, WGL_SUPPORT_OPENGL_ARB, TRUE, WGL_PIXEL_TYPE_ARB, WGL_TYPE_RGBA_ARB,
        WGL_RED_BITS_ARB, 8, WGL_DEPTH_BITS_ARB, depth_bits, WGL_STENCIL_BITS_ARB, stencil_bits, 0};
    /* clang-format on */
    int format = 0;
    UINT count = 0;
    if (surfaces->buffer || !WGLEW_ARB_pbuffer || !WGLEW_ARB_pixel_format ||
        !wglChoosePixelFormatARB(surfaces->window_device, wanted, NULL, 1, &format, &count) ||
        count == 0) {
        return false;
    }
    surfaces->buffer = wglCreatePbufferARB(surfaces->window_device, format, headless->width,
                                           headless->height, (const int[]){0});
    surfaces->buffer_device = surfaces->buffer ? wglGetPbufferDCARB(surfaces->buffer) : NULL;
    return surfaces->buffer_device && make_current(surfaces, surfaces->buffer_device);
}

static bool use_bitmap(Surfaces *surfaces, const Headless *headless)
{
    const BITMAPINFO shape = {.bmiHeader = {.biSize = sizeof shape.bmiHeader,
                                            .biWidth = headless->width,
                                            .biHeight = headless->height,
                                            .biPlanes = 1,
                                            .biBitCount = 32}};
    void *pixels = NULL;
    surfaces->bitmap_device = CreateCompatibleDC(NULL);
    surfaces->bitmap =
        CreateDIBSection(surfaces->bitmap_device, &shape, DIB_RGB_COLORS, &pixels, NULL, 0);
    return surfaces->bitmap && SelectObject(surfaces->bitmap_device, surfaces->bitmap) &&
           use_device(surfaces, surfaces->bitmap_device, PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI);
}

/* With --limits, it goes the way that such a card would. */
static bool use_best_surface(Surfaces *surfaces, const Headless *headless, int card)
{
    const bool has_driver = card_limit(card, CAPABILITY_GL_VERSION) > 11;
    if (!has_driver && use_bitmap(surfaces, headless)) {
        return true;
    }
    if (use_hidden_window(surfaces) &&
        ((headless->depth_bits >= 24 && use_pixel_buffer(surfaces, headless, 24, 8)) ||
         use_pixel_buffer(surfaces, headless, 16, 0) || use_framebuffer(headless))) {
        return true;
    }
    return has_driver && use_bitmap(surfaces, headless);
}

bool headless_open(Headless *headless, const Options *options, Report *report)
{
    *headless = headless_sized_for(options);
    headless->system = calloc(1, sizeof(Surfaces));
    if (!headless->system) {
        return report_out_of_memory(report, NOWHERE);
    }
    return use_best_surface(headless->system, headless, options->viewer.card) ||
           report_error(report, NOWHERE, "cannot render: Windows gave no OpenGL context");
}

void headless_close(Headless *headless)
{
    Surfaces *surfaces = headless->system;
    if (surfaces) {
        if (surfaces->buffer) {
            wglReleasePbufferDCARB(surfaces->buffer, surfaces->buffer_device);
        }
        wglMakeCurrent(NULL, NULL);
        wglDeleteContext(surfaces->context);
        if (surfaces->buffer) {
            wglDestroyPbufferARB(surfaces->buffer);
        }
        DeleteDC(surfaces->bitmap_device);
        DeleteObject(surfaces->bitmap);
        DestroyWindow(surfaces->window);
        free(surfaces);
    }
    *headless = (Headless){0};
}
