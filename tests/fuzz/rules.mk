# make fuzz     runs each tests/fuzz/fuzz_*.c under libFuzzer for FUZZ_SECONDS (FUZZ=json for one)
# A target starts from tests/fuzz/NAME.seeds, in which lines of ---- part the inputs, or else from
# tests/fuzz/seeds. It leaves its corpus and findings in $(BUILD)/fuzz.

FUZZ_SECONDS ?= 600
FUZZ ?= $(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*.c))
FUZZ_BUILD = $(BUILD)/fuzz
FUZZ_FLAGS = -O1 -g1 -fsanitize=fuzzer-no-link
FUZZ_OPTIONS = -max_total_time=$(FUZZ_SECONDS) -timeout=20 -max_len=2000 -verbosity=0 \
  -print_funcs=0 -print_final_stats=1 -dict=tests/fuzz/words.dict

# A command may ask for a long job, so this target saves those inputs and goes on. libFuzzer
# exits with 70 if its last input was one.
FUZZ_OPTIONS_command = -fork=1 -timeout=5 -ignore_timeouts=1
FUZZ_EXCUSE_command = || [ $$? = 70 ]
FUZZ_OPTIONS_programs = -close_fd_mask=2

.PHONY: fuzz fuzzers

fuzzers:
	@scripts/packages install build fuzz
	@$(MAKE) $(PARALLEL) CC=clang SANITIZE=1 CFLAGS='$(FUZZ_FLAGS)' BUILD=$(FUZZ_BUILD) \
	  $(FUZZ:%=$(FUZZ_BUILD)/fuzzer_%)

fuzz: $(FUZZ:%=fuzz-%)

fuzz-%: fuzzers
	@mkdir -p $(FUZZ_BUILD)/corpus/$*
	@if [ -f tests/fuzz/$*.seeds ]; then \
	  csplit -s -z --suppress-matched -f $(FUZZ_BUILD)/corpus/$*/seed- tests/fuzz/$*.seeds \
	    '/^----$$/' '{*}'; \
	else cp tests/fuzz/seeds/* $(FUZZ_BUILD)/corpus/$*; fi
	$(FUZZ_BUILD)/fuzzer_$* $(FUZZ_OPTIONS) $(FUZZ_OPTIONS_$*) -artifact_prefix=$(FUZZ_BUILD)/$*- \
	  $(FUZZ_BUILD)/corpus/$* $(FUZZ_EXCUSE_$*)

$(BUILD)/fuzzer_%: $(BUILD)/tests/fuzz/fuzz_%.o $(BUILD)/libweylc.a
	$(LINK) -fsanitize=fuzzer -rdynamic -o $@ $^ $(LIBRARIES)

# The programs of fuzz_programs.c: one for each reader of lines, with limits that keep a line short.
program_act = reflection act G4 --limit polynomial-degree=30 --limit polynomial-terms=2000
program_bracket = lie bracket A1
program_bracket-finite = lie bracket A1 --field 9
program_braid = quantum braid A1 --weight 1 --limit quantum-tensor-size=64 \
  --limit quantum-memory=256K
program_bruhat = coxeter bruhat B~3 --limit word-length=2000
program_cherednik = cherednik multiply 'G(3,1,2)' --limit cherednik-degree=6 \
  --limit cherednik-terms=2000 --limit scalar-size=1000
program_classify = nichols classify --rank 2 --order 6
program_nichols = nichols multiply B2 --q 'E(5)' --limit nichols-degree=12 \
  --limit nichols-memory=256K
program_nichols-generic = nichols multiply '[[x,x^-2],[1,-1]]' --limit nichols-degree=8 \
  --limit nichols-memory=256K
FUZZ_PROGRAMS = $(patsubst program_%,%,$(filter program_%,$(.VARIABLES)))

$(BUILD)/fuzzer_programs: | $(FUZZ_PROGRAMS:%=$(BUILD)/programs/%.so)

$(BUILD)/programs/%.so: $(BUILD)/weylc tests/fuzz/rules.mk
	@mkdir -p $(@D)
	$(BUILD)/weylc $(program_$*) --backend tcc --emit $(@:.so=.c)
	$(CC) $(CFLAGS) $(SANITIZERS) -Dmain=program_main -fPIC -c -o $(@:.so=.o) $(@:.so=.c)
	$(CC) -shared -o $@ $(@:.so=.o) -lgmp
