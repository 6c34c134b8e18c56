# Needs freeglut and GLEW: on Debian, freeglut3-dev and libglew-dev.
CFLAGS = -O2 -Wall
ifeq ($(OS),Windows_NT)
LDLIBS = -lfreeglut -lglew32 -lglu32 -lopengl32
else
LDLIBS = -lglut -lGLEW -lGLU -lGL -lm
endif

lesson: main.c $(wildcard *.h)
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) main.c $(LDLIBS) -o $@
