# make -f libraries.mk HOST=x86_64-w64-mingw32 SOURCES=FOLDER OUT=FOLDER
#
# Builds the libraries for Windows. Those that every run needs are archives; the rest are DLLs. Most
# are a list of files and a few flags, which is far quicker than configuring each.

CC := $(HOST)-gcc
FLAGS := -O2 -w -DNDEBUG -D_WIN32_WINNT=0x0501
LINK_DLL := -shared -s -static
CMAKE := cmake -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=$(CC) -DCMAKE_RC_COMPILER=$(HOST)-windres \
	-DCMAKE_SYSTEM_PROCESSOR=$(firstword $(subst -, ,$(HOST))) -DCMAKE_C_FLAGS=-w -DCMAKE_SHARED_LINKER_FLAGS="$(LINK_DLL)"
ARCHIVES := freeglut glew32 expat cjson z deflate
DLLS := meshoptimizer webp

in = $(wildcard $(addprefix $(SOURCES)/$1/,$2))

freeglut_FILES := $(call in,freeglut/src,fg_*.c mswin/*.c util/xparsegeometry_repl.c)
freeglut_FLAGS := -I$(SOURCES)/freeglut/include -I$(SOURCES)/freeglut/src -DFREEGLUT_STATIC -DFREEGLUT_PRINT_ERRORS \
	-DNEED_XPARSEGEOMETRY_IMPL -DHAVE_STDINT_H -DHAVE_STDBOOL_H -DHAVE_VFPRINTF -DHAVE_SYS_TYPES_H
glew32_FILES := $(call in,glew/src,glew.c)
glew32_FLAGS := -I$(SOURCES)/glew/include -DGLEW_STATIC -Os
expat_FILES := $(call in,expat/expat/lib,xmlparse.c xmlrole.c xmltok.c)
expat_FLAGS := -I$(OUT)/include -DXML_STATIC -DXML_NS -DXML_DTD -DXML_GE=1 -DXML_CONTEXT_BYTES=1024 -DBYTEORDER=1234
cjson_FILES := $(call in,cjson,cJSON.c)
cjson_FLAGS := -DCJSON_HIDE_SYMBOLS
z_FILES := $(call in,zlib,adler32.c crc32.c deflate.c inf*.c trees.c zutil.c)
deflate_FILES := $(filter-out %decompress.c,$(call in,libdeflate/lib,*.c x86/*.c))
deflate_FLAGS := -I$(SOURCES)/libdeflate
meshoptimizer_FILES := $(call in,meshoptimizer/src,*.cpp)
webp_FILES := $(filter-out %_enc.c,$(call in,libwebp/src,dec/*.c utils/*.c \
	$(foreach name,alpha_processing cpu dec dec_clip_tables filters lossless rescaler upsampling yuv,dsp/$(name).c dsp/$(name)_sse*.c)))
webp_FLAGS := -I$(SOURCES)/libwebp
cmocka_FILES := $(call in,cmocka/src,cmocka.c)
cmocka_FLAGS := -I$(SOURCES)/cmocka/include -DHAVE_SIGNAL_H -DHAVE_INTTYPES_H -DHAVE_MALLOC_H -DHAVE_IO_H

.PHONY: all cmocka
.DELETE_ON_ERROR:

all: $(OUT)/bin/libjpeg-62.dll $(OUT)/bin/libzip.dll $(ARCHIVES:%=$(OUT)/lib/lib%.a) $(DLLS:%=$(OUT)/bin/lib%.dll)
cmocka: $(OUT)/lib/libcmocka.a

define library
$1_OBJECTS := $$($1_FILES:$(SOURCES)/%=$(OUT)/objects/%.o)
$$($1_OBJECTS): FLAGS += $$($1_FLAGS)
$(OUT)/lib/lib$1.a $(OUT)/bin/lib$1.dll: $$($1_OBJECTS)
endef
$(foreach name,$(ARCHIVES) $(DLLS) cmocka,$(eval $(call library,$(name))))

$(OUT)/objects/%.o: $(SOURCES)/% | $(OUT)/include/expat_config.h
	mkdir -p $(@D)
	$(CC) $(FLAGS) -c $< -o $@

$(OUT)/lib/%.a:
	$(HOST)-ar rcs $@ $^

$(OUT)/bin/%.dll:
	$(HOST)-g++ $(LINK_DLL) $^ -o $@

# stb and cglm are headers alone, and the same for every system. expat's settings are its flags above.
$(OUT)/include/expat_config.h:
	mkdir -p $(addprefix $(OUT)/,bin lib include/GL include/cjson include/webp)
	cp -R /usr/include/stb /usr/include/cglm $(OUT)/include
	cp $(call in,freeglut/include/GL,*.h) $(call in,glew/include/GL,*.h) $(OUT)/include/GL
	cp $(call in,cjson,cJSON.h) $(OUT)/include/cjson
	cp $(call in,libwebp/src/webp,decode.h types.h) $(OUT)/include/webp
	cp $(call in,.,expat/expat/lib/expat*.h zlib/zlib.h zlib/zconf.h libdeflate/libdeflate.h cmocka/include/cmocka.h \
		meshoptimizer/src/meshoptimizer.h libjpeg-turbo/jpeglib.h libjpeg-turbo/jmorecfg.h) $(OUT)/include
	touch $@

$(OUT)/bin/libjpeg-62.dll: | $(OUT)/include/expat_config.h
	$(CMAKE) -S $(SOURCES)/libjpeg-turbo -B $(OUT)/jpeg -DCMAKE_INSTALL_PREFIX=$(OUT)/jpeg \
		-DENABLE_STATIC=OFF -DWITH_TURBOJPEG=OFF >$(OUT)/jpeg.log
	$(MAKE) -C $(OUT)/jpeg jpeg >>$(OUT)/jpeg.log
	cp $(OUT)/jpeg/jconfig.h $(OUT)/include
	cp $(OUT)/jpeg/$(@F) $@

# Without ciphers, of which its configuration warns.
$(OUT)/bin/libzip.dll: $(OUT)/lib/libz.a
	$(CMAKE) -S $(SOURCES)/libzip -B $(OUT)/zip -DCMAKE_BUILD_TYPE=MinSizeRel -DZLIB_LIBRARY=$(abspath $<) -DZLIB_INCLUDE_DIR=$(abspath $(OUT)/include) \
		$(foreach part,COMMONCRYPTO GNUTLS MBEDTLS OPENSSL WINDOWS_CRYPTO BZIP2 LZMA ZSTD,-DENABLE_$(part)=OFF) \
		$(foreach part,TOOLS REGRESS EXAMPLES DOC,-DBUILD_$(part)=OFF) --no-warn-unused-cli >$(OUT)/zip.log 2>&1
	$(MAKE) -C $(OUT)/zip zip >>$(OUT)/zip.log
	cp $(SOURCES)/libzip/lib/zip.h $(OUT)/zip/zipconf.h $(OUT)/include
	cp $(OUT)/zip/lib/$(@F) $@
