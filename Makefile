# make            build build/vitrine; never installs anything
# make run        install what is missing, build, and show the default scene
# make test       install what is missing and run the tests; test-slow runs the slowest
# make check      the unit tests and a sample of the rest, in under a minute
# make test-pi    build for arm64, and run on the Raspberry Pi's drivers under QEMU
# make lint       formatting, layers, clang-tidy, strict warnings, shaders and scripts
# make install    also uninstall and deb; PREFIX and DESTDIR apply
# make bench      time it beside other viewers; SCAN=FILE.obj names a small scan to use
# make assets     remake models/ and textures/ from tools/
# make gallery    redraw the pictures in docs/

VERSION := 0.1.0
PREFIX ?= /usr/local
BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
# Debian's python3-* packages are for Debian's own interpreter, whichever is first on the PATH.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
JOBS ?= $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
EGL ?= $(shell $(PKG_CONFIG) --exists egl 2>/dev/null && echo yes)
LIBDEFLATE ?= $(shell $(PKG_CONFIG) --exists libdeflate 2>/dev/null && echo yes)

# These are loaded when a file needs them, by the name that the linker would have recorded.
soname = $(shell objdump -p "$$($(PKG_CONFIG) --variable=libdir $1 2>/dev/null)/$2.so" "$$($(CC) -print-file-name=$2.so)" 2>/dev/null | \
	awk '/SONAME/ { print $$2; exit }')
WEBP_LIBRARY := $(if $(filter no,$(WEBP)),,$(call soname,libwebp,libwebp))
TIFF_LIBRARY := $(if $(filter no,$(TIFF)),,$(call soname,libtiff-4,libtiff))
JPEG_LIBRARY := $(if $(filter no,$(JPEG)),,$(call soname,libjpeg,libjpeg))
MESHOPT_LIBRARY := $(if $(filter no,$(MESHOPT)),,$(call soname,meshoptimizer,libmeshoptimizer))
ASSIMP_LIBRARY := $(if $(filter no,$(ASSIMP)),,$(call soname,assimp,libassimp))
LOADED := WEBP TIFF JPEG MESHOPT ASSIMP

# Draco has only a C++ interface. It is linked in whole, so that no run has to load it or C++'s library.
DRACO_ARCHIVE := $(if $(filter no,$(DRACO))$(PKG_CONFIG_SYSROOT_DIR),,$(wildcard $(shell $(CXX) -print-file-name=libdraco.a 2>/dev/null)))
DRACO_LIBS := $(if $(DRACO_ARCHIVE),$(BUILD)/draco_bridge.o $(DRACO_ARCHIVE) $(shell $(CXX) -print-file-name=libstdc++.a) -static-libgcc)

# Every build for this machine has these. One for another goes without glTF, 3MF and zip if its system lacks them.
FORMAT_LIBRARIES := $(shell for name in libcjson minizip; do $(PKG_CONFIG) --exists $$name 2>/dev/null && echo $$name; done)

# cglm is used through its headers alone.
CORE_LIBRARIES := glu expat $(FORMAT_LIBRARIES)
APP_LIBRARIES := glew gl x11 $(if $(filter yes,$(EGL)),egl) $(if $(filter yes,$(LIBDEFLATE)),libdeflate)
pkg = $(shell $(PKG_CONFIG) $1 2>/dev/null)

# freeglut 2.8 has no file for pkg-config. Nor has stb on some systems, where it may be headers alone,
# and may have only the second edition of its resizer.
GLUT_LIBS := $(or $(call pkg,--libs glut),-lglut)
STB_INCLUDES ?= $(or $(call pkg,--cflags-only-I stb),$(addprefix -I,$(wildcard /usr/include/stb)))
STB_LIBS := $(shell echo 'char stbi_load(void); int main(void) { return stbi_load(); }' | \
	$(CC) $(LDFLAGS) -x c - $(call pkg,--libs-only-L stb) -lstb -lm -o /dev/null 2>/dev/null && \
	echo $(call pkg,--libs-only-L stb) -lstb)
STB_FLAGS := $(if $(STB_LIBS),,-DSTB_INSIDE) $(shell $(CC) $(CPPFLAGS) $(STB_INCLUDES) -E -include stb_image_resize.h \
	-x c /dev/null >/dev/null 2>&1 || echo -DHAVE_STB_RESIZE2)

INCLUDES := $(patsubst -I%,-isystem %,$(STB_INCLUDES) $(call pkg,--cflags-only-I glut) $(call pkg,--cflags-only-I cglm $(CORE_LIBRARIES) $(APP_LIBRARIES) \
	$(if $(WEBP_LIBRARY),libwebp) $(if $(TIFF_LIBRARY),libtiff-4) $(if $(JPEG_LIBRARY),libjpeg)))
CORE_LIBS := $(STB_LIBS) $(call pkg,--libs $(CORE_LIBRARIES)) -lm -ldl -pthread
LIBS := $(DRACO_LIBS) $(GLUT_LIBS) $(call pkg,--libs $(APP_LIBRARIES)) $(CORE_LIBS)

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Werror=implicit-function-declaration -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla
PROJECT_FLAGS := -std=c11 -pthread -Isrc $(INCLUDES) $(STB_FLAGS) -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 \
	-DVITRINE_VERSION='"$(VERSION)"' $(if $(filter yes,$(EGL)),-DHAVE_EGL) \
	$(if $(filter yes,$(LIBDEFLATE)),-DHAVE_LIBDEFLATE) \
	$(if $(DRACO_ARCHIVE),-DHAVE_DRACO) \
	$(if $(filter libcjson,$(FORMAT_LIBRARIES)),-DHAVE_CJSON) $(if $(filter minizip,$(FORMAT_LIBRARIES)),-DHAVE_MINIZIP) \
	$(foreach name,$(LOADED),$(if $($(name)_LIBRARY),-D$(name)_LIBRARY='"$($(name)_LIBRARY)"'))

LEFT_OUT := $(if $(filter libcjson,$(FORMAT_LIBRARIES)),,src/formats/gltf/gltf_%.c) $(if $(ASSIMP_LIBRARY),,src/formats/assimp/helper_%.c)
SOURCES := $(filter-out $(LEFT_OUT),$(wildcard src/*/*.c src/*/*/*.c))
HEADERS := $(wildcard src/*/*.h src/*/*/*.h)
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o)
SUBMAKE = $(MAKE) --no-print-directory $(if $(findstring -j,$(MAKEFLAGS)),,-j$(JOBS))

.PHONY: all run libraries assets gallery bench clean
.DELETE_ON_ERROR:

all: $(BUILD)/vitrine

$(BUILD)/draco_bridge.o: src/formats/gltf/draco_bridge.cpp src/formats/gltf/draco_bridge.h
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -Isrc -Wall -Wextra $(CPPFLAGS) $(CFLAGS) -c $< -o $@

$(BUILD)/vitrine: $(OBJECTS) | $(filter %.o,$(DRACO_LIBS))
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@

# Changes with the flags, so that a library that has been installed since is built in.
$(BUILD)/flags: libraries
	@mkdir -p $(@D)
	@echo $(PROJECT_FLAGS) | cmp -s - $@ || echo $(PROJECT_FLAGS) >$@

$(BUILD)/%.o: %.c Makefile $(BUILD)/flags
	@mkdir -p $(@D)
	$(CC) $(PROJECT_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

libraries:
	@scripts/packages check build $(if $(PKG_CONFIG_SYSROOT_DIR),,formats)

# A second make, because this one asked pkg-config before the packages were there.
run:
	@scripts/packages install build run
	@$(SUBMAKE) -s all
	@if [ -n "$$DISPLAY" ]; then $(BUILD)/vitrine $(ARGS); else \
		$(BUILD)/vitrine $(ARGS) --output $(BUILD)/vitrine.png && \
		echo "There is no display, so the picture is in $(abspath $(BUILD)/vitrine.png)"; fi

assets:
	@scripts/packages install assets
	$(PYTHON) -B tools/make_assets.py

gallery: all
	scripts/gallery $(BUILD)/vitrine docs/images

bench:
	@scripts/packages install build run bench
	@$(SUBMAKE) -s all
	@mkdir -p $(BUILD)/bench
	@$(CXX) -O2 bench/tinyobj_read.cpp -ltinyobjloader -o $(BUILD)/bench/tinyobj_read
	@$(PYTHON) -B bench/run.py $(BUILD)/vitrine $(BUILD)/bench/tinyobj_read $(BUILD)/bench \
		$(if $(SCAN),--scan "$(SCAN)") $(if $(RELEASE),--release "$(RELEASE)") $(if $(ONLY),--only $(ONLY))

clean:
	rm -rf $(BUILD)

include packaging/install.mk tests/checks.mk
-include $(OBJECTS:.o=.d)
