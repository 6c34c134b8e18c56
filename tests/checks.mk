# Tests and static checks.

SANITIZED := $(BUILD)/sanitized
SANITIZE := -O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all \
	-fno-omit-frame-pointer
SANITIZED_OBJECTS := $(SOURCES:%.c=$(SANITIZED)/%.o)
CMOCKA_LIBS = $(call pkg,--libs cmocka)
SHIMS := $(BUILD)/tests/oldgpu/mock_kernel.so $(BUILD)/tests/faults/faulty_gl.so
# The shims stand in for parts of the system, and use its extensions.
SHIM_FLAGS = -D_GNU_SOURCE $(patsubst -I%,-isystem %,$(call pkg,--cflags libdrm))
UNIT_SOURCES := $(filter-out $(LEFT_OUT),$(wildcard tests/unit/test_*.c))
UNIT_TESTS := $(UNIT_SOURCES:%.c=$(SANITIZED)/%$(suffix $(PROGRAM)))
WINDOWS_C_FILES := $(wildcard src/*/*/*_windows.c tests/*/*_windows.c packaging/windows/*.c)
C_FILES := $(sort $(SOURCES) $(HEADERS) $(TAP_SOURCES) $(wildcard tests/*/*.[ch] examples/*.c bench/*.c) $(WINDOWS_C_FILES))

.PHONY: check include-check script-check fuzz test test-all test-32 test-pi test-slow test-systems test-windows wine-unit-tests unit-programs unit-test program-test test-programs lint format format-check tidy strict shader-check

test:
	@scripts/packages install build run test
	@$(SUBMAKE) -s test-programs
	@$(SUBMAKE) -s unit-test
	@$(SUBMAKE) -s program-test PYTEST_FILES="tests -m 'not slow'"

test-slow:
	@scripts/packages install build run test
	@$(SUBMAKE) -s program-test PYTEST_FILES="tests -m slow"

test-all:
	@for set in test test-slow test-systems test-pi test-32 test-windows; do \
		$(MAKE) --no-print-directory $$set || exit 1; done

check:
	@scripts/packages check build run test
	@$(SUBMAKE) -s test-programs
	@$(SUBMAKE) -s unit-test
	@$(SUBMAKE) -s program-test PYTEST_FILES="$$(grep '^tests/' tests/quick.txt | tr '\n' ' ')"

test-programs: all $(SHIMS) $(SANITIZED)/vitrine $(UNIT_TESTS)

unit-test: $(UNIT_TESTS)
	@status=0; for program in $^; do $(EMULATOR) $$program || status=1; done; exit $$status

PYTEST_FILES ?= tests
program-test: all $(SHIMS) $(SANITIZED)/vitrine
	VITRINE_BUILD=$(abspath $(BUILD)) $(PYTHON) -B -m pytest -q -p no:cacheprovider -n $(JOBS) $(PYTEST_FILES) $(PYTEST_ARGS)

$(SANITIZED)/%.o: %.c Makefile $(BUILD)/flags
	@mkdir -p $(@D)
	$(CC) $(PROJECT_FLAGS) $(WARNINGS) $(CPPFLAGS) $(SANITIZE) -MMD -MP -c $< -o $@

$(BUILD)/%.so: %.c
	@mkdir -p $(@D)
	$(CC) -O1 -shared -fPIC $(SHIM_FLAGS) $< -ldl -o $@

$(SANITIZED)/vitrine: $(SANITIZED_OBJECTS) | $(EXTRA_OBJECTS)
	$(CC) $(SANITIZE) $^ $(LIBS) -o $@

# A unit test takes from the archive only what it calls, and is linked without GL, GLEW or GLUT.
$(SANITIZED)/libvitrine.a: $(SANITIZED_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(SANITIZED)/tests/unit/test_memory$(suffix $(PROGRAM)): UNIT_LDFLAGS := -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=__emutls_get_address

$(UNIT_TESTS): %$(suffix $(PROGRAM)): %.o $(SANITIZED)/tests/unit/support.o $(SANITIZED)/tests/unit/samples.o \
		$(SANITIZED)/tests/unit/scratch_$(SYSTEM).o $(SANITIZED)/libvitrine.a
	$(CC) $(SANITIZE) $^ $(UNIT_LDFLAGS) $(CMOCKA_LIBS) $(CORE_LIBS) -o $@

# One core for FUZZ_SECONDS a reader; make -j runs several at once.
FUZZ_SECONDS ?= 600
FUZZ_READERS ?= obj mtl stl ply off gltf glb model slicer zip xyz xml patch image lesson
FUZZ := $(BUILD)/fuzz
FUZZ_FOLDERS := base model formats scene teaching/script teaching/lesson
FUZZ_SOURCES := tests/fuzz/fuzz_reader.c $(foreach folder,$(FUZZ_FOLDERS),$(filter src/$(folder)/%,$(SOURCES)))

fuzz:
	@scripts/packages install build run test fuzz
	@$(SUBMAKE) -s $(FUZZ_READERS:%=fuzz-%)

fuzz-%: $(FUZZ)/fuzz_reader
	PYTHON=$(PYTHON) tests/fuzz/run $< $* $(FUZZ_SECONDS)

# Arithmetic on damaged data overflows in stb_image without harm, so there only memory is watched.
$(FUZZ)/stb_inside.o: tests/fuzz/stb_inside.c
	@mkdir -p $(@D)
	clang $(PROJECT_FLAGS) -O1 -g -fsanitize=address,fuzzer-no-link -c $< -o $@

$(FUZZ)/fuzz_reader: $(FUZZ_SOURCES) $(HEADERS) $(FUZZ)/stb_inside.o
	clang $(PROJECT_FLAGS) -UASSIMP_LIBRARY -UHAVE_DRACO $(SANITIZE) -fsanitize=fuzzer $(filter-out %.h,$^) $(CORE_LIBS) $(call pkg,--libs libzip $(APP_LIBRARIES)) -o $@

test-systems:
	@scripts/packages install build run test
	@$(SUBMAKE) -s program-test PYTEST_FILES=tests/other_systems.py

test-pi: all
	@scripts/packages install build run test pi
	@tests/oldgpu/pi build
	@$(SUBMAKE) -s program-test PYTEST_FILES=tests/raspberry_pi.py

# WINE_TESTS=short runs the part that .ci/run does.
WINE_TESTS ?= all
test-windows:
	@scripts/packages install build run test windows wine
	@$(SUBMAKE) -s all
	@$(SUBMAKE) -s zip-win64
	@[ $(WINE_TESTS) = short ] || $(SUBMAKE) -s wine-unit-tests
	@PYTHON=$(PYTHON) tests/wine/run $(BUILD) $(BUILD)/vitrine-$(VERSION)-win64.zip $(WINE_TESTS) $(PYTEST_ARGS)

# MinGW has no sanitizers, so these are made of the program's own objects.
wine-unit-tests:
	+@$(call windows_libraries,win64) cmocka
	+@$(call windows_make,win64) SANITIZED=$(WINDOWS)/win64 SANITIZE="$(WINDOWS_CFLAGS)" CMOCKA_LIBS=-lcmocka unit-programs
	@cp $(WINDOWS)/win64/libraries/bin/*.dll $(WINDOWS)/win64/tests/unit

unit-programs: $(UNIT_TESTS)

# Some kernels, mostly in virtual machines, refuse 32-bit programs.
RUNS_32_BIT := /lib/ld-linux.so.2 --version >/dev/null 2>&1

# Debian's i386 libraries are linked by their own names: their -dev packages would bring all of Mesa.
test-32:
	@scripts/packages install build test 32-bit
	@$(RUNS_32_BIT) || scripts/packages install qemu
	@$(SUBMAKE) -s EMULATOR=$$($(RUNS_32_BIT) || echo qemu-i386) BUILD=$(BUILD)/i386 \
		SANITIZE="-m32 -march=i686 -O2 -fsanitize=undefined -fno-sanitize-recover=all" \
		CMOCKA_LIBS=-l:libcmocka.so.0 CORE_LIBS="-l:libstb.so.0 -l:libGLU.so.1 -l:libexpat.so.1 -l:libcjson.so.1 -lm -ldl -pthread" unit-test

lint:
	@scripts/packages check build lint
	@$(SUBMAKE) format-check
	@$(SUBMAKE) include-check
	@$(SUBMAKE) -s tidy
	@$(SUBMAKE) -s strict
	@$(SUBMAKE) shader-check
	@$(SUBMAKE) script-check

format:
	@clang-format -i $(C_FILES) $(wildcard src/*/*/*.cpp)

format-check:
	@clang-format --dry-run --Werror $(C_FILES) $(wildcard src/*/*/*.cpp) && echo "format: clean"

tidy: $(patsubst %.c,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)))
	@echo "clang-tidy: $(words $^) files clean"

# The libraries' headers are this machine's. MinGW would write its constants with a small l.
AS_FOR_WINDOWS := --target=x86_64-w64-mingw32 -std=c11 -Isrc -D_XOPEN_SOURCE=700 -D_WIN32_WINNT=0x0501 -idirafter /usr/include \
	-D'__MSABI_LONG(x)=x\#\#L'
# Or cglm brings in the processor's intrinsics, which take longer to go through than our code.
WITHOUT_INTRINSICS := -U__SSE__ -U__SSE2__

$(BUILD)/tidy/%.ok: %.c .clang-tidy $(filter %.h,$(C_FILES))
	@clang-tidy --quiet $< -- $(WITHOUT_INTRINSICS) $(if $(filter $<,$(WINDOWS_C_FILES)),$(AS_FOR_WINDOWS),$(PROJECT_FLAGS)) $(if $(filter $(BUILD)/$*.so,$(SHIMS)),$(SHIM_FLAGS)) $(if $(filter $<,$(TAP_SOURCES)),$(TAP_FLAGS)) 2>/dev/null
	@mkdir -p $(@D) && touch $@

STRICT ?= $(BUILD)/strict
strict:
	@$(MAKE) --no-print-directory BUILD=$(STRICT) CFLAGS="-O2 -Werror" all
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/clang CC=clang EGL=no LIBDEFLATE=no $(LOADED:%=%=no) DRACO=no CFLAGS="-O0 -Werror" all
	@echo "strict warnings: clean with gcc, and with clang and no optional library"

shader-check:
	@scripts/check-shaders

include-check:
	@$(PYTHON) -B scripts/check_includes.py

script-check:
	@PYTHON=$(PYTHON) BUILD=$(BUILD) scripts/check-scripts

-include $(wildcard $(SANITIZED)/*/*/*.d $(SANITIZED)/*/*/*/*.d)
