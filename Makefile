# make            build build/vitrine; never installs anything
# make run        install what is missing, build, and show the default scene
# make test       install what is missing and run the tests; test-slow runs the slowest
# make check      the unit tests and a sample of the rest, in under a minute
# make test-all   every test, with those for the Raspberry Pi, 32 bits and Windows
# make lint       formatting, layers, clang-tidy, strict warnings, shaders and scripts
# make install    also uninstall and deb; PREFIX and DESTDIR apply
# make windows    build/vitrine-VERSION-win64.zip and -win32.zip; test-windows tests under Wine
# make bench      time it beside other viewers; SCAN=FILE.obj names a small scan to use
# make assets     remake models/ and textures/ from tools/
# make gallery    redraw the pictures in docs/

VERSION := 0.2.0
PREFIX ?= /usr/local
BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
# Debian's python3-* packages are for Debian's own interpreter, whichever is first on the PATH.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
JOBS ?= $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
pkg = $(shell $(PKG_CONFIG) $1 2>/dev/null)

.DEFAULT_GOAL := all
SYSTEM := $(if $(findstring mingw,$(shell $(CC) -dumpmachine 2>/dev/null)),windows,posix)
include systems/$(SYSTEM).mk

# Libraries that are loaded when a file needs them.
LOADED := ZIP WEBP TIFF JPEG MESHOPT ASSIMP
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Werror=implicit-function-declaration -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla $(SYSTEM_WARNINGS)
PROJECT_FLAGS := -std=c11 -Isrc $(SYSTEM_FLAGS) -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 \
	-DVITRINE_VERSION='"$(VERSION)"' \
	$(foreach name,$(LOADED),$(if $($(name)_LIBRARY),-D$(name)_LIBRARY='"$($(name)_LIBRARY)"'))

SOURCES := $(filter-out $(LEFT_OUT) src/teaching/tap/% $(if $(ASSIMP_LIBRARY),,src/formats/assimp/helper_%.c),$(wildcard src/*/*/*.c))
HEADERS := $(wildcard src/*/*/*.h)
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o)
SUBMAKE = $(MAKE) --no-print-directory $(if $(findstring -j,$(MAKEFLAGS)),,-j$(JOBS))

.PHONY: all run libraries assets gallery bench clean
.DELETE_ON_ERROR:

all: $(PROGRAM)

$(PROGRAM): $(OBJECTS) | $(EXTRA_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@

# Changes with the flags, so that a library that has been installed since is built in.
$(BUILD)/flags: libraries
	@mkdir -p $(@D)
	@echo $(PROJECT_FLAGS) | cmp -s - $@ || echo $(PROJECT_FLAGS) >$@

$(BUILD)/%.o: %.c Makefile $(BUILD)/flags
	@mkdir -p $(@D)
	$(CC) $(PROJECT_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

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

include $(if $(filter posix,$(SYSTEM)),systems/tap.mk) packaging/install.mk packaging/windows/zip.mk tests/checks.mk
-include $(OBJECTS:.o=.d)
