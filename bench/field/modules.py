"""The MeatAxe, as whole processes."""
import itertools
import json
import math
import shutil

from harness import Measurement

GAP_SCRIPT = """
module := PermutationGModule(Group(List({permutations}, PermList)), GF({p}));;
started := Runtime();;
factors := MTX.CollectedFactors(module);;
Print(Runtime() - started, " ", SortedList(List(factors, f -> [f[1].dimension, f[2]])), "\\n");
QUIT;
"""


def on_triples(n):
    """A transposition and an n-cycle, as permutations of the subsets of size 3, counted from 1."""
    numbers = {frozenset(s): i for i, s in enumerate(itertools.combinations(range(n), 3), 1)}
    return [[numbers[frozenset(g[x] for x in s)] for s in numbers]
            for g in ([1, 0, *range(2, n)], [*range(1, n), 0])]


def factors_command(bench, permutations, p):
    size = len(permutations[0])
    path = bench.scratch / f"module-{size}.json"
    matrices = {f"g{k}": [[image, i, 1] for i, image in enumerate(g, 1)] for k, g in enumerate(permutations, 1)}
    path.write_text(json.dumps({"dimension": size, "matrices": matrices}))
    return ["module", "factors", path, "--field", p, "--json"]


def describe(n, p):
    return f"Composition factors of S{n} on triples, dimension {math.comb(n, 3)}, GF({p})"


def beside_gap(bench, n, p):
    permutations = on_triples(n)
    ours, theirs = bench.weylc(*factors_command(bench, permutations, p)), None
    if shutil.which("gap"):
        script = bench.scratch / "triples.g"
        script.write_text(GAP_SCRIPT.format(permutations=permutations, p=p))
        milliseconds, factors = bench.command(["gap", "-q", "-b", script], runs=1).text().split(" ", 1)
        found = sorted([f["dimension"], f["multiplicity"]] for f in json.loads(ours.text())["factors"])
        bench.agree(describe(n, p), found, json.loads(factors))
        theirs = Measurement(int(milliseconds) / 1000)
    bench.row(describe(n, p), ours, "GAP's MeatAxe, without start-up", theirs)


def growth(bench, work, small, large, p):
    """The work of the method is the cube of the dimension."""
    if bench.wanted(work):
        times = [bench.weylc(*factors_command(bench, module, p), runs=1) for module in (small, large)]
        bench.growth(work, *times, factor=(len(large[0]) / len(small[0])) ** 3)


def cycle(n):
    return [[*range(2, n + 1), 1]]


def run(bench):
    for n, p in [(12, 2)] if bench.quick else [(20, 2), (20, 3)]:
        if bench.wanted(describe(n, p)):
            beside_gap(bench, n, p)
    if bench.quick:
        return
    for n, p, backends in (12, 2, ["tcc"]), (16, 2, ["tcc", "cc"]), (20, 2, ["tcc", "cc"]), (20, 3, ["cc"]):
        if bench.wanted(f"{describe(n, p)}, cold, auto"):
            bench.auto(describe(n, p), *factors_command(bench, on_triples(n), p), backends=backends)
    growth(bench, describe(26, 2), on_triples(20), on_triples(26), 2)
    growth(bench, "The 520 linear factors of a cyclic group, GF(65521)", cycle(240), cycle(520), 65521)
