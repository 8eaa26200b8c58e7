"""The readers and exact arithmetic, each at two sizes."""
import random


def matrix_of(size, entries):
    choose = random.Random(1).choices
    return "[ " + ",\n  ".join(f"[ {', '.join(choose(entries, k=size))} ]" for _ in range(size)) + " ]"


def named_module(size):
    """A small Coxeter matrix after it lets a verb end as soon as the file has been read."""
    return f"a := {matrix_of(size, ['0*Z(3)', 'Z(3)^0', 'Z(3)', 'Z(3^2)^5'])};\ncoxeter_matrix := [[1,3],[3,1]];\n"


def polynomial(terms):
    return "[[" + "+".join(f"{i % 7 + 1}*x^{i % 1000}*y^{i // 1000}" for i in range(terms)) + "]]"


def cyclotomic(order):
    return "[[" + "+".join(f"E({order})^{i}" for i in range(1, order)) + "]]"


def grow(bench, work, verb, text_of, sizes, factor=10):
    if not bench.wanted(work):
        return
    measured = []
    for size in sizes:
        path = bench.scratch / "input"
        path.write_text(text_of(size))
        measured.append(bench.weylc(*verb, path, backend="tcc", runs=1 if bench.quick else 3))
    bench.growth(work, *measured, factor)


def run(bench):
    size, terms = (1000, 10**5) if bench.quick else (3500, 10**6)
    grow(bench, f"A GAP file with a matrix of size {size} over GF(9)", ["coxeter", "info"], named_module,
         [round(size / 10**0.5), size])
    grow(bench, f"A polynomial of {terms:,} terms", ["nichols", "roots"], polynomial, [terms // 10, terms])
    grow(bench, "A sum of all roots of unity of order 30,011", ["nichols", "roots"], cyclotomic, [3001, 30011])
