# What a build with MinGW has, and how to link it. LIBRARIES is the folder with their include/ and
# lib/: `make windows` builds one, and in MSYS2 it is the system's own.

LIBRARIES ?= $(MINGW_PREFIX)
WINDRES ?= windres

# Each is loaded from beside the program when a file needs it.
library_named = $(notdir $(firstword $(wildcard $(LIBRARIES)/bin/$1.dll $(LIBRARIES)/bin/$1-*.dll)))
ZIP_LIBRARY := $(call library_named,libzip)
WEBP_LIBRARY := $(call library_named,libwebp)
JPEG_LIBRARY := $(call library_named,libjpeg)
MESHOPT_LIBRARY := $(call library_named,libmeshoptimizer)

# The headers then declare nothing newer than XP's calls. MinGW's own printf stands in for that of
# Windows, which is older than C99.
SYSTEM_FLAGS := -isystem $(LIBRARIES)/include -isystem $(LIBRARIES)/include/stb -D_WIN32_WINNT=0x0501 \
	-D__USE_MINGW_ANSI_STDIO=1 -DPRINTF_STYLE=gnu_printf -DSTB_INSIDE -DHAVE_LIBDEFLATE -DHAVE_CJSON \
	$(if $(wildcard $(LIBRARIES)/include/stb/stb_image_resize.h),,-DHAVE_STB_RESIZE2) \
	$(if $(wildcard $(LIBRARIES)/lib/libglew32.dll.a),,-DGLEW_STATIC -DFREEGLUT_STATIC -DXML_STATIC -DCJSON_HIDE_SYMBOLS)
# MinGW's isfinite and isnan set this off for every double.
SYSTEM_WARNINGS := -Wno-float-conversion
# Only Assimp and Draco run in a helper process, and this build has neither.
LEFT_OUT := %_posix.c %_x11.c %_egl.c src/formats/common/errand.c
PROGRAM := $(BUILD)/vitrine.exe
EXTRA_OBJECTS := $(BUILD)/resources.o

CORE_LIBS := -L$(LIBRARIES)/lib -lexpat -lcjson -ldeflate -lglu32 -static-libgcc -Wl,--stack,8388608
LIBS := $(EXTRA_OBJECTS) -mwindows -lfreeglut -lglew32 $(CORE_LIBS) -lopengl32 -lwinmm -limm32 \
	$(if $(findstring i686,$(shell $(CC) -dumpmachine)),-Xlinker --large-address-aware)

all: $(BUILD)/vitrine.com

$(BUILD)/vitrine.com: packaging/windows/launcher.c
	@mkdir -p $(@D)
	$(CC) -std=c11 $(WARNINGS) $(CFLAGS) -s $< -o $@

$(BUILD)/vitrine.ico: packaging/vitrine.svg
	@mkdir -p $(@D)
	for side in 16 32 48 256; do rsvg-convert -w $$side -h $$side $< -o $(@D)/icon-$$side.png || exit; done
	icotool -c -o $@ $(@D)/icon-16.png $(@D)/icon-32.png $(@D)/icon-48.png -r $(@D)/icon-256.png

$(BUILD)/resources.o: packaging/windows/vitrine.rc packaging/windows/vitrine.manifest $(BUILD)/vitrine.ico Makefile
	$(WINDRES) -I$(BUILD) -Ipackaging/windows -DVERSION=$(VERSION) -DNUMBERS=$(shell echo $(VERSION) | tr . ,),0 $< $@

libraries:
