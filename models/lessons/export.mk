# Needs freeglut and GLEW: on Debian, freeglut3-dev and libglew-dev; in MSYS2,
# mingw-w64-x86_64-freeglut and mingw-w64-x86_64-glew.
CFLAGS = -O2 -Wall
ifneq ($(findstring mingw,$(shell $(CC) -dumpmachine)),)
LDLIBS = -lfreeglut -lglew32 -lglu32 -lopengl32 -lgdi32 -lwinmm
else
LDLIBS = -lglut -lGLEW -lGLU -lGL -lm
endif

lesson: main.c $(wildcard *.h)
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) main.c $(LDLIBS) -o $@
