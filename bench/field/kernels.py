"""Products, echelon forms and spinning on one thread. The programs time themselves, on the CPU clock."""
import os
import re
import subprocess

from harness import Measurement

FIELDS = [(2, 1), (3, 1), (17, 1), (3, 3), (2, 6), (65521, 1)]
LARGE_FIELDS = [(2**31 - 1, 1), (4611686018427387847, 1), (7, 3), (3, 13), (65521, 3)]
OPERATIONS = {"product": "Product", "echelon": "Echelon form", "spin": "Spinning"}

# The other paths that are shown for a field. Tables are data in any case, so only a prime can be left
# as a variable.
PATHS = {"avx2": "AVX2", "tcc": "tcc", "variable": "p as a variable"}
PATHS_OF = {(2, 1): ["avx2", "tcc"], (17, 1): ["avx2", "tcc", "variable"], (2, 6): ["avx2", "tcc"],
            (65521, 1): ["avx2", "tcc"]}

# The multiplications that each operation needs at least, over n^3. Spinning multiplies each basis vector by a
# generator, and reduces it by those before it as an echelon form does.
LEAST_WORK = {"product": (1, "n^3"), "echelon": (1 / 3, "n^3 / 3"), "spin": (4 / 3, "4 n^3 / 3")}
LIMITS = {(2, 1): ("bit_product", ["product"]), (17, 1): ("byte_product", list(OPERATIONS)),
          (65521, 1): ("short_product", ["product"])}

# Settings that hold OpenBLAS to an older processor would be unfair to FFLAS-FFPACK.
UNRESTRICTED = ["env", "-u", "OPENBLAS_CORETYPE", "-u", "OPENBLAS_L2_SIZE"]


def measure(bench, command, field, sizes):
    """Maps (operation, size) to a time and a checksum."""
    text = bench.command([*command, *field, *sizes], runs=1).text()
    return {(operation, int(size)): (Measurement(float(seconds)), checksum)
            for operation, size, seconds, checksum in map(str.split, text.splitlines())}


def name_fflas(program):
    run = subprocess.run([*UNRESTRICTED, program], capture_output=True, text=True,
                         env=dict(os.environ, OPENBLAS_VERBOSE="2"))
    core = re.search(r"Core: (\w+)", run.stderr)
    return f"FFLAS-FFPACK, OpenBLAS for {core[1]}" if core else "FFLAS-FFPACK"


class Programs:
    """Each is compiled when it is first needed. FFLAS-FFPACK takes 20 s, so a quick run omits it."""

    def __init__(self, bench):
        self.bench, self.programs = bench, {}

    def program(self, name, *libraries, **how):
        if name not in self.programs:
            self.programs[name] = self.bench.compile(name, *libraries, **how)
        return self.programs[name]

    def ours(self, path):
        if path == "variable":
            return [*self.bench.variable_prime(), *self.ours("native")]
        return [self.program("ours.c", with_weylc=True), path]

    def peers(self, p, degree):
        """Pairs of a name and a command, which is None if the library is absent."""
        if degree > 1 and p ** degree > 2**16:
            flint = self.program("with_flint_polynomials.c", with_weylc=True)
        else:
            flint = self.program("with_flint.c", "-lflint", "-lgmp")
        yield "FLINT", flint and [flint]
        if p == 2:
            m4ri = self.program("with_m4ri.c", "-lm4rie", "-lm4ri")
            for method in "recursive", "tables":
                yield "M4RIE" if degree > 1 else "M4RI", m4ri and [m4ri, method]
        if degree == 1 and p < 2**16 and not self.bench.quick:
            fflas = self.program("with_fflas.cpp", "-lopenblas", "-lgivaro", "-lgmpxx", "-lgmp")
            yield name_fflas(fflas) if fflas else "FFLAS-FFPACK", fflas and [*UNRESTRICTED, fflas]


def target(p, degree, operation, size):
    if (p, degree) not in FIELDS:
        return None
    if size == 16 or (p > 2 and p ** degree < 256):
        return 3
    return 2 if (p, operation, size) == (65521, "product", 1000) else 1


def describe(field, operation, size):
    p, degree = field
    order = f"2^62 - {2**62 - p}" if p > 2**61 else f"{p}^{degree}" if degree > 1 and p ** degree > 256 else p ** degree
    return f"{OPERATIONS[operation]}, {size} x {size}, GF({order})"


def beside_peers(bench, ours, field, programs):
    """One row for each operation and size, beside the fastest library. None of them spins."""
    sizes = sorted({size for _, size in ours})
    results = []
    for name, command in programs.peers(*field):
        if command:
            results.append((name, measure(bench, command, field, sizes)))
        else:
            bench.row(describe(field, "product", sizes[0]), ours["product", sizes[0]][0], name)
    for key, (time, checksum) in ours.items():
        if key[0] == "spin" or not results:
            continue
        for name, theirs in results:
            bench.agree(f"{describe(field, *key)} in {name}", checksum, theirs[key][1])
        name, theirs = min(results, key=lambda result: result[1][key][0].seconds)
        bench.row(describe(field, *key), time, name, theirs[key][0], target(*field, *key))


def beside_other_paths(bench, ours, field, programs):
    for path in PATHS_OF.get(field, []):
        theirs = measure(bench, programs.ours(path), field, [248])
        for key, (_, checksum) in theirs.items():
            bench.agree(f"{describe(field, *key)} with {PATHS[path]}", ours[key][1], checksum)
        key = "product", 248
        bench.row(describe(field, *key), ours[key][0], f"weylc, {PATHS[path]}", theirs[key][0])


def beside_limits(bench, ours, field):
    unit, operations = LIMITS.get(field, (None, []))
    for operation in operations:
        factor, formula = LEAST_WORK[operation]
        bench.limit(describe(field, operation, 1000), ours[operation, 1000][0],
                    f"{formula} {unit.replace('_', ' ')}s", factor * 1000**3 * getattr(bench.machine, unit))


def run(bench):
    programs = Programs(bench)
    for field in FIELDS if bench.quick else FIELDS + LARGE_FIELDS:
        sizes = [248] if field in LARGE_FIELDS else [16, 248] if bench.quick else [16, 248, 1000]
        sizes = [size for size in sizes if any(bench.wanted(describe(field, name, size)) for name in OPERATIONS)]
        if not sizes:
            continue
        ours = measure(bench, programs.ours("native"), field, sizes)
        beside_peers(bench, ours, field, programs)
        if not bench.quick and 248 in sizes:
            beside_other_paths(bench, ours, field, programs)
        if 1000 in sizes:
            beside_limits(bench, ours, field)
