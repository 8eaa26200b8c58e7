# make          builds build/weylc
# make demo     installs missing packages, builds, and runs an example
# make test     installs missing packages, builds, and runs the tests (ONLY=coxeter for a folder)
# make lint     checks the format and runs clang-tidy (ONLY=coxeter for a folder)
# Sources, templates, verb tables and tests are found by their place, so none is listed here.

BUILD ?= build
CFLAGS ?= -O2
WARNINGS = -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat-security
LANGUAGE = -std=c11 -D_GNU_SOURCE -I.
LIBRARIES = -lflint -lgmp -ltcc -ldl -lm -pthread
ifdef WERROR
WARNINGS += -Werror
endif
ifdef SANITIZE
SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all
endif
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(SANITIZERS) -pthread
LINK = $(CC) $(CFLAGS) $(SANITIZERS) $(LDFLAGS)
PARALLEL = --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))

# The vector primitives are built once for each of these, and one is chosen when weylc runs.
INSTRUCTION_SETS = portable avx2 avx512
FLAGS_portable = -DWEYLC_PORTABLE
ifneq ($(filter x86_64% amd64%,$(shell $(CC) -dumpmachine 2>/dev/null)),)
FLAGS_avx2 = -mavx2 -mbmi -mbmi2 -mfma -mpopcnt -mno-avx512f
FLAGS_avx512 = -mavx2 -mbmi -mbmi2 -mfma -mpopcnt -mgfni \
  $(addprefix -mavx512,f bw dq vl vbmi vbmi2 vnni ifma)
endif

files = $(sort $(shell find $(1) -type f -name '$(2)'))
SOURCES := $(filter-out gen/cli/main.c,$(call files,gen,*.c))
EMBEDDED := $(filter-out %sample.h,$(call files,runtime templates,*.[ch]))
VERB_TABLES := $(sort $(basename $(notdir $(call files,gen,*_verbs.c))))
PRIMITIVES := $(wildcard runtime/vector/*.c)
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/embedded.o $(BUILD)/verb_tables.o \
  $(foreach isa,$(INSTRUCTION_SETS),$(PRIMITIVES:%.c=$(BUILD)/%.$(isa).o))

.PHONY: all demo clean packages-present FORCE
.DELETE_ON_ERROR:
.SECONDARY:

all: $(BUILD)/weylc

# The whole archive, so that two functions of one name are an error and not a silent choice.
$(BUILD)/weylc: $(BUILD)/gen/cli/main.o $(BUILD)/libweylc.a
	$(LINK) -o $@ $< -Wl,--whole-archive $(BUILD)/libweylc.a -Wl,--no-whole-archive $(LIBRARIES)

$(BUILD)/libweylc.a: $(OBJECTS) $(BUILD)/file-list
	@rm -f $@
	@$(AR) qcs $@ $(OBJECTS)

$(BUILD)/%.o: %.c | packages-present
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

$(BUILD)/%.o: $(BUILD)/%.c | packages-present
	$(COMPILE) -MMD -MP -c -o $@ $<

define PRIMITIVE_RULE
$$(BUILD)/%.$(1).o: %.c | packages-present
	@mkdir -p $$(@D)
	$$(COMPILE) -O3 $$(FLAGS_$(1)) -DINSTRUCTION_SET=$(1) -MMD -MP -c -o $$@ $$<
endef
$(foreach isa,$(INSTRUCTION_SETS),$(eval $(call PRIMITIVE_RULE,$(isa))))

# Changes when a file comes or goes, which no other file's date shows.
$(BUILD)/file-list: FORCE
	@mkdir -p $(@D)
	@echo $(SOURCES) $(EMBEDDED) | cmp -s - $@ || echo $(SOURCES) $(EMBEDDED) > $@

$(BUILD)/embedded.c: scripts/embed $(EMBEDDED) $(BUILD)/file-list
	@scripts/embed $(EMBEDDED) > $@

$(BUILD)/verb_tables.c: scripts/list-verb-tables $(BUILD)/file-list
	@scripts/list-verb-tables $(VERB_TABLES) > $@

packages-present:
	@CC='$(CC)' scripts/packages check

demo:
	@scripts/packages install build
	@$(MAKE) $(PARALLEL) all
	@scripts/demo $(BUILD)/weylc

clean:
	rm -rf $(BUILD)

include $(wildcard */rules.mk */*/rules.mk)
-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
