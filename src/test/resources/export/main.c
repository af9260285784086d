// Draws an exported frame with no window, and writes its pixels to picture.rgba.
#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glcorearb.h>
#include <stdio.h>
#include <stdlib.h>

void setUp(void);
GLuint drawFrame(void);

int main(int count, char **arguments) {
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    EGLint wanted[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    if (count != 3 || !eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API)) return 2;
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, eglCreateContext(display, NULL, EGL_NO_CONTEXT, wanted));
    int width = atoi(arguments[1]), height = atoi(arguments[2]);
    void *pixels = malloc(4 * width * height);
    setUp();
    drawFrame();  // A second frame must owe nothing to the first.
    glBindFramebuffer(GL_FRAMEBUFFER, drawFrame());
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    fwrite(pixels, 4, width * height, fopen("picture.rgba", "wb"));
    return glGetError() != GL_NO_ERROR;
}
