# Tests and static checks.

SANITIZED := $(BUILD)/sanitized
SANITIZE := -O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all \
	-fno-omit-frame-pointer
SANITIZED_OBJECTS := $(SOURCES:%.c=$(SANITIZED)/%.o)
UNIT_SOURCES := $(wildcard tests/unit/test_*.c)
UNIT_TESTS := $(UNIT_SOURCES:%.c=$(SANITIZED)/%)
C_FILES := $(wildcard src/*/*.[ch] tests/*/*.[ch])

.PHONY: fuzz test unit-test program-test test-programs lint format format-check tidy strict shader-check

test:
	@scripts/packages install build run test
	@$(SUBMAKE) -s test-programs
	@$(SUBMAKE) -s unit-test
	@$(SUBMAKE) -s program-test

test-programs: all $(SANITIZED)/vitrine $(UNIT_TESTS)

unit-test: $(UNIT_TESTS)
	@status=0; for program in $^; do $$program || status=1; done; exit $$status

program-test: all $(SANITIZED)/vitrine
	VITRINE_BUILD=$(abspath $(BUILD)) $(PYTHON) -B -m pytest -q -p no:cacheprovider tests $(PYTEST_ARGS)

$(SANITIZED)/%.o: %.c Makefile | libraries
	@mkdir -p $(@D)
	$(CC) $(PROJECT_FLAGS) $(WARNINGS) $(CPPFLAGS) $(SANITIZE) -MMD -MP -c $< -o $@

$(SANITIZED)/vitrine: $(SANITIZED_OBJECTS)
	$(CC) $(SANITIZE) $^ $(LIBS) -o $@

# A unit test takes from the archive only what it calls, and is linked without GL, GLEW or GLUT.
$(SANITIZED)/libvitrine.a: $(SANITIZED_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(SANITIZED)/tests/unit/test_memory: UNIT_LDFLAGS := -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc

$(UNIT_TESTS): %: %.o $(SANITIZED)/tests/unit/support.o $(SANITIZED)/tests/unit/samples.o \
		 $(SANITIZED)/libvitrine.a
	$(CC) $(SANITIZE) $^ $(UNIT_LDFLAGS) $(call pkg,--libs cmocka) $(CORE_LIBS) -o $@

# One core for FUZZ_SECONDS a reader; make -j runs several at once.
FUZZ_SECONDS ?= 600
FUZZ_READERS ?= obj mtl stl ply xml patch
FUZZ := $(BUILD)/fuzz
FUZZ_SOURCES := tests/fuzz/fuzz_reader.c $(wildcard src/base/*.c src/model/*.c src/scene/*.c)

fuzz:
	@scripts/packages install build fuzz
	@$(SUBMAKE) -s $(FUZZ_READERS:%=fuzz-%)

fuzz-%: $(FUZZ)/fuzz_reader
	tests/fuzz/run $< $* $(FUZZ_SECONDS)

$(FUZZ)/fuzz_reader: $(FUZZ_SOURCES) $(wildcard src/*/*.h)
	@mkdir -p $(@D)
	clang $(PROJECT_FLAGS) $(SANITIZE) -fsanitize=fuzzer $(FUZZ_SOURCES) $(CORE_LIBS) -o $@

lint:
	@scripts/packages check build lint
	@$(SUBMAKE) format-check
	@$(SUBMAKE) -s tidy
	@$(SUBMAKE) -s strict
	@$(SUBMAKE) shader-check

format:
	@clang-format -i $(C_FILES)

format-check:
	@clang-format --dry-run --Werror $(C_FILES) && echo "format: clean"

tidy: $(patsubst %.c,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)))
	@echo "clang-tidy: $(words $^) files clean"

$(BUILD)/tidy/%.ok: %.c .clang-tidy $(filter %.h,$(C_FILES))
	@clang-tidy --quiet $< -- $(PROJECT_FLAGS) 2>/dev/null
	@mkdir -p $(@D) && touch $@

strict:
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/strict CFLAGS="-O2 -Werror" all
	@echo "strict warnings: clean"

shader-check:
	@scripts/check-shaders

-include $(wildcard $(SANITIZED)/*/*/*.d)
