# The tap: the library that `vitrine --run` loads into somebody's program. It is linked to no GL
# library, and finds the program's own when it is first called.

TAP := $(BUILD)/vitrine-tap.so
TAP_SOURCES := $(filter-out $(LEFT_OUT),$(wildcard src/teaching/tap/*.c))
TAP_OBJECTS := $(patsubst %.c,$(BUILD)/tap/%.o,$(TAP_SOURCES) $(addprefix src/base/core/,array.c geometry.c rect.c))
# Its own functions cannot be replaced, so that they can be inlined. A program's arrays may be of any type.
TAP_FLAGS := -D_GNU_SOURCE -fPIC -fno-semantic-interposition -fno-strict-aliasing

all: $(TAP)

$(TAP): $(TAP_OBJECTS) src/teaching/tap/exports.map
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,--version-script=$(filter %.map,$^) -Wl,--no-undefined $(TAP_OBJECTS) -lm -ldl -o $@

$(BUILD)/tap/%.o: %.c Makefile $(BUILD)/flags
	@mkdir -p $(@D)
	$(CC) $(PROJECT_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(TAP_FLAGS) -MMD -MP -c $< -o $@

-include $(TAP_OBJECTS:.o=.d)
