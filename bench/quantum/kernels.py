"""The rows that each kernel of the PBW engine has. Its variants are made by editing its source on
the way to cc, so that all else about the run stays the same."""
import filecmp

# Each probes a hash table once, or for collect_terms once for each term.
LOOK_UPS = {"pair_table_entry": "1", "next_with_hash": "1", "collect_terms": "stack->count - mark"}
RESULT_LOOK_UP = (r"(#define IS_RESULT_OF\(known, a, b\) \()", r"\1counted++, ")


def edited(bench, arguments, edits):
    """The start of a command that runs weylc with these edits of its kernel."""
    marker = "build_module" if "module" in arguments else "session_kernel"
    return [*bench.editing(marker, edits), bench.build / "weylc"]


def count(bench, arguments, stdin, amounts, *more_edits):
    """The total of an amount for each call of these functions, on one thread."""
    counter = ("\nstatic unsigned long counted;\n__attribute__((destructor)) static void save(void) "
               '{ FILE *f = fopen("counted", "w"); fprintf(f, "%lu", counted); fclose(f); }\n')
    edits = [("(#include <stdint.h>)(?s:(.*))", rf"\1\n#include <stdio.h>{counter}\2"), *more_edits]
    edits += [(rf"(static inline [^(;]*\b{name}\([^;{{]*\{{)", rf"\1 counted += {amount};") for name, amount in amounts.items()]
    bench.command([*edited(bench, arguments, edits), *arguments, "--threads", 1, "--backend", "cc"], stdin, runs=1).output.unlink()
    return int((bench.scratch / "counted").read_text())


def variants(bench, work, arguments, stdin, general, edits, avx2=False):
    """With a warm cache: cc's code beside tcc's, beside the edited template and beside its AVX2 build."""
    weylc, options = [bench.build / "weylc"], [*arguments, "--threads", 1, "--backend"]
    rivals = {"tcc's code": [*weylc, *options, "tcc"], general: [*edited(bench, arguments, edits), *options, "cc"]}
    if avx2:
        rivals["--vectors avx2"] = [*weylc, *options, "cc", "--vectors", "avx2"]
    commands = [[*weylc, *options, "cc"], *rivals.values()]
    for warming in bench.commands([command for command in commands if command[-1] != "tcc"], stdin, runs=1):
        warming.output.unlink()
    ours, *others = bench.commands(commands, stdin, runs=3)
    for name, other in zip(rivals, others):
        bench.agree(work, filecmp.cmp(ours.output, other.output, shallow=False), True)
        bench.row(f"{work}, warm", ours, name, other)
        other.output.unlink()
    return ours


def look_up_limit(bench, work, ours, arguments, stdin, **more):
    look_ups = count(bench, arguments, stdin, {**LOOK_UPS, **more}, RESULT_LOOK_UP)
    size = ours.output.stat().st_size
    bench.limit(work, ours, f"{look_ups / 1e6:.1f} million look-ups in the second-level cache, and writing",
                look_ups * bench.machine.l2_load + size * bench.machine.write_byte)


def growth_by_output(bench, work, small, large):
    bench.growth(work, small, large, large.output.stat().st_size / small.output.stat().st_size)
