# make          builds build/weylc and the library (TCC=no does without libtcc)
# make demo     installs missing packages, builds, and runs an example
# make test     installs missing packages, builds, and runs the tests (ONLY=coxeter for a folder)
# make lint     checks the format, and runs clang-tidy, flake8 and mypy (ONLY=coxeter for a folder)
# Sources, templates, verb tables and tests are found by their place, so none is listed here.

BUILD ?= build
CFLAGS ?= -O2
WARNINGS = -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat-security
LANGUAGE = -std=c11 -D_GNU_SOURCE -DIS_WEYLC=1 -I.
ifeq ($(TCC),no)
LANGUAGE += -DWITHOUT_LIBTCC
else
LIBTCC = -ltcc
endif
LIBRARIES = -lflint -lgmp $(LIBTCC) -ldl -lm -pthread
ifdef WERROR
WARNINGS += -Werror
endif
ifeq ($(SANITIZE),thread)
SANITIZERS = -fsanitize=thread
else ifdef SANITIZE
SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all
endif
# From version 3.2, FLINT declares its conversions to and from GMP only if gmp.h came first.
COMPILE = $(CC) $(LANGUAGE) -include gmp.h $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(SANITIZERS) \
  -pthread -fPIC -fvisibility=hidden
LINK = $(CC) $(CFLAGS) $(SANITIZERS) $(LDFLAGS)
PARALLEL = --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN))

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

$(BUILD)/weylc: $(BUILD)/gen/cli/main.o $(OBJECTS) $(BUILD)/file-list
	@echo "link $@"
	@$(LINK) -o $@ $(filter %.o,$^) $(LIBRARIES)

# All the parts, internal ones too, for the tests and the benchmarks. It is not installed.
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
	@CC='$(CC)' TCC='$(TCC)' scripts/packages check

demo:
	@scripts/packages install build
	@$(MAKE) $(PARALLEL) all
	@scripts/demo $(BUILD)/weylc

clean:
	rm -rf $(BUILD)

include $(wildcard */rules.mk */*/rules.mk)
-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
