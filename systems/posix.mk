# What a build for Linux and its like has, and how to link it.

EGL ?= $(shell $(PKG_CONFIG) --exists egl 2>/dev/null && echo yes)
LIBDEFLATE ?= $(shell $(PKG_CONFIG) --exists libdeflate 2>/dev/null && echo yes)

# These are loaded when a file needs them, by the name that the linker would have recorded.
soname = $(shell objdump -p "$$($(PKG_CONFIG) --variable=libdir $1 2>/dev/null)/$2.so" "$$($(CC) -print-file-name=$2.so)" 2>/dev/null | \
	awk '/SONAME/ { print $$2; exit }')
ZIP_LIBRARY := $(if $(filter no,$(ZIP)),,$(call soname,libzip,libzip))
WEBP_LIBRARY := $(if $(filter no,$(WEBP)),,$(call soname,libwebp,libwebp))
TIFF_LIBRARY := $(if $(filter no,$(TIFF)),,$(call soname,libtiff-4,libtiff))
JPEG_LIBRARY := $(if $(filter no,$(JPEG)),,$(call soname,libjpeg,libjpeg))
MESHOPT_LIBRARY := $(if $(filter no,$(MESHOPT)),,$(call soname,meshoptimizer,libmeshoptimizer))
ASSIMP_LIBRARY := $(if $(filter no,$(ASSIMP)),,$(call soname,assimp,libassimp))

# Draco has only a C++ interface. It is linked in whole, so that no run has to load it or C++'s library.
DRACO_ARCHIVE := $(if $(filter no,$(DRACO))$(PKG_CONFIG_SYSROOT_DIR),,$(wildcard $(shell $(CXX) -print-file-name=libdraco.a 2>/dev/null)))
DRACO_LIBS := $(if $(DRACO_ARCHIVE),$(BUILD)/draco_bridge.o $(DRACO_ARCHIVE) $(shell $(CXX) -print-file-name=libstdc++.a) -static-libgcc)

# Every build for this machine has cJSON and libzip. One for another goes without their formats if its system lacks them.
FORMAT_LIBRARIES := $(shell $(PKG_CONFIG) --exists libcjson 2>/dev/null && echo libcjson)

# cglm is used through its headers alone.
CORE_LIBRARIES := glu expat $(FORMAT_LIBRARIES)
APP_LIBRARIES := glew gl x11 $(if $(filter yes,$(EGL)),egl) $(if $(filter yes,$(LIBDEFLATE)),libdeflate)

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
	$(if $(ZIP_LIBRARY),libzip) $(if $(WEBP_LIBRARY),libwebp) $(if $(TIFF_LIBRARY),libtiff-4) $(if $(JPEG_LIBRARY),libjpeg)))
CORE_LIBS := $(STB_LIBS) $(call pkg,--libs $(CORE_LIBRARIES)) -lm -ldl -pthread
LIBS := $(DRACO_LIBS) $(GLUT_LIBS) $(call pkg,--libs $(APP_LIBRARIES)) $(CORE_LIBS)

SYSTEM_FLAGS := -pthread $(INCLUDES) $(STB_FLAGS) $(if $(filter yes,$(EGL)),-DHAVE_EGL) \
	$(if $(filter yes,$(LIBDEFLATE)),-DHAVE_LIBDEFLATE) $(if $(DRACO_ARCHIVE),-DHAVE_DRACO) \
	$(if $(filter libcjson,$(FORMAT_LIBRARIES)),-DHAVE_CJSON)
LEFT_OUT := %_windows.c $(if $(filter libcjson,$(FORMAT_LIBRARIES)),,src/formats/gltf/gltf_%.c)
PROGRAM := $(BUILD)/vitrine
EXTRA_OBJECTS := $(filter %.o,$(DRACO_LIBS))

$(BUILD)/draco_bridge.o: src/formats/gltf/draco_bridge.cpp src/formats/gltf/draco_bridge.h
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -Isrc -Wall -Wextra $(CPPFLAGS) $(CFLAGS) -c $< -o $@

libraries:
	@scripts/packages check build $(if $(PKG_CONFIG_SYSROOT_DIR),,formats)
