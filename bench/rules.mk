# make bench, or make bench-quick. ONLY names folders of bench/, and BENCH passes options to bench/run.
# make bench-docs runs the main suite, and puts its figures into README.md and docs/.

.PHONY: bench bench-quick bench-docs

bench-quick: BENCH_MODE = --quick
bench-docs: BENCH_MODE = --write-docs
bench-docs: ONLY = main

bench bench-quick bench-docs:
	@scripts/packages install build bench
	@$(MAKE) $(PARALLEL) all
	@bench/run --build $(BUILD) $(BENCH_MODE) $(BENCH) $(ONLY)
