"""Chevalley bases of scrambled algebras, beside matrix products and the times that Cohen and Roozemond
report, and brackets beside GAP."""
import json
import random
import re
import shutil
import subprocess

from harness import Measurement, duration, replaced

FIELDS = ["Q", "17", "27", "64"]

# Table 3 of Cohen and Roozemond: seconds in Magma on a 2.4 GHz Core 2, for the slowest isogeny. B1, C1,
# C2 and D3 are other names of A1, B2 and A3, and their D1 is no simple type.
PUBLISHED = """
A1 0 0 0 0; A2 0 0 0 0; A3 0 0 0 0.7; A4 0.1 0 0.1 0.1; A5 0.1 0.1 0.1 0.2; A6 0.3 0.2 0.4 0.6;
A7 0.6 0.5 0.9 1.5; A8 1.4 1 2 3.6; A9 2.8 2 4.2 7.9; B2 0 0 0 0; B3 0 0 0.1 0.4; B4 0.1 0.1 0.2 1.9;
B5 0.3 0.2 0.9 4.8; B6 0.9 0.6 3.2 20; B7 2.2 1.6 10 54; B8 5.3 3.9 27 172; B9 12 8.8 68 493;
C3 0 0 0.1 0.1; C4 0.1 0.1 0.2 1.1; C5 0.3 0.2 0.9 10; C6 0.9 0.6 3.2 40; C7 2.2 1.6 10 177;
C8 5.2 3.9 27 693; C9 12 8.8 69 2212; D4 0.1 0.1 0.1 3.2; D5 0.2 0.1 0.3 22; D6 0.6 0.4 0.9 121;
D7 1.6 1.1 2.8 545; D8 3.8 2.8 7.7 1994; D9 8.6 6.4 19 6396; E6 0.9 0.6 1.6 3.3; E7 4.1 3 11 27;
E8 28 21 112 398; F4 0.2 0.2 0.7 3.3; G2 0 0 0.1 0.5"""

GAP_BRACKETS = """
Read("table.g");; basis := Basis(LieAlgebraByStructureConstants(result.field, result.table));;
pairs := EvalString(ReadAll(InputTextFile("pairs.json")));;
pairs := List(pairs, pair -> List(pair, v -> LinearCombination(basis, v * Z(17)^0)));;
started := Runtime();; brackets := List(pairs, pair -> pair[1] * pair[2]);;
Print(Runtime() - started, "\\n", List(brackets, x -> List(Coefficients(basis, x), Int)), "\\c");
QUIT;
"""


def field_name(field):
    return field if field == "Q" else f"GF({field})"


def construct(bench, name, field, *options, file="algebra.json"):
    with (bench.scratch / file).open("w") as out:
        subprocess.run([bench.build / "weylc", "lie", "construct", name, "--field", field, *options],
                       stdout=out, check=True)
    return file


def scrambled(bench, name, field, *options):
    return construct(bench, name, field, "--scramble", "--json", *options)


def recognize(bench, name, file, *options, **settings):
    measured = bench.weylc("lie", "chevalley", file, "--json", *options, **settings)
    answer = json.loads(measured.text())
    bench.agree(name, (answer["type"], answer["status"]), (name, "proved"))
    return measured


def fastest_product(bench, field):
    """The library and its time for one product of size 248. FFLAS-FFPACK takes long to compile."""
    commands = {}
    if field == "64" and (program := bench.compile("../field/with_m4ri.c", "-lm4rie", "-lm4ri")):
        commands = {f"M4RIE, {method}": [program, method, 2, 6] for method in ("recursive", "tables")}
    if field == "17" and (program := bench.compile("../field/with_flint.c", "-lflint", "-lgmp")):
        commands["FLINT"] = [program, 17, 1]
    libraries = "-lblas", "-llapack", "-lgivaro", "-lgmpxx", "-lgmp"
    if field == "17" and not bench.quick and (program := bench.compile("../field/with_fflas.cpp", *libraries)):
        commands["FFLAS-FFPACK"] = [program, 17, 1]
    times = [(float(bench.command([*command, 248], runs=1).text().split()[2]), name.split(",")[0])
             for name, command in commands.items()]
    return min(times, default=(None, "a library"))


def with_variable_prime(bench, file):
    """weylc with a compiler that makes p a variable in whatever it is given."""
    command = [*bench.variable_prime(), bench.build / "weylc", "lie", "chevalley", file, "--json", "--threads", 1,
               "--backend", "cc"]
    bench.command(command, runs=1)
    return bench.command(command)


def e8_in_detail(bench, work, file, ours):
    bench.row(f"{work}, AVX2", recognize(bench, "E8", file, "--vectors", "avx2"), "native", ours)
    bench.threads(work, "lie", "chevalley", file, "--json")
    variable = with_variable_prime(bench, file)
    bench.agree(work, variable.text(), ours.text())
    bench.row(f"{work}, what specializing buys", ours, "p as a variable", variable)
    size, machine = (bench.scratch / file).stat().st_size, bench.machine
    bench.limit(work, ours, "3.5 d^4 byte products, and reading the file",
                3.5 * 248**4 * machine.byte_product + size * machine.read_byte)


def e8(bench, field):
    work, file = f"Chevalley basis, E8 over {field_name(field)}", scrambled(bench, "E8", field)
    runs = 1 if bench.quick else None
    ours = recognize(bench, "E8", file, runs=runs)
    seconds, library = fastest_product(bench, field)
    bench.row(work, ours, f"2,000 products in {library}", seconds and Measurement(2000 * seconds),
              None if bench.quick else 1)
    if bench.quick:
        return
    bench.row(f"{work}, cold cache", recognize(bench, "E8", file, cold=True), f"2,000 products in {library}",
              seconds and Measurement(2000 * seconds), 1)
    if field == "17":
        e8_in_detail(bench, work, file, ours)
    searched = recognize(bench, "E8", scrambled(bench, "E8", field, "--no-cartan"), runs=1)
    bench.row(f"{work}, no Cartan subalgebra given", searched, "given", ours)
    for name in ["D9", "C9"] if field == "64" else []:
        bench.row(f"Chevalley basis, {name} over GF(64)", recognize(bench, name, scrambled(bench, name, field)),
                  "E8", ours, 1)


def back_ends(bench):
    for name, backends in ("F4", ["tcc"]), ("E7", ["tcc", "cc"]), ("E8", ["cc"]):
        work = f"Chevalley basis, {name} over GF(17)"
        if bench.wanted(f"{work}, cold, auto"):
            bench.auto(work, "lie", "chevalley", scrambled(bench, name, "17"), "--json", backends=backends)


def growth(bench):
    """The work of the method is the fourth power of the dimension."""
    for field in "17", "Q":
        work = f"Chevalley basis, D13 over {field_name(field)}"
        if bench.wanted(work):
            times = [recognize(bench, name, scrambled(bench, name, field), runs=1) for name in ("D10", "D13")]
            bench.growth(f"{work}, beside D10", *times, factor=(325 / 190) ** 4)


def write_pairs(bench, count):
    chooser = random.Random(1)
    pairs = [[chooser.choices(range(17), k=248) for _ in "xy"] for _ in range(100)]
    (bench.scratch / "pairs.json").write_text(json.dumps(pairs))
    path = bench.scratch / "pairs"
    path.write_text("".join(json.dumps(pair, separators=(",", ":")) + "\n" for pair in pairs) * (count // 100))
    return path


def brackets_in_gap(bench, ours):
    if not shutil.which("gap"):
        return None
    construct(bench, "E8", "17", "--format", "gap", file="table.g")
    (bench.scratch / "brackets.g").write_text(GAP_BRACKETS)
    printed = bench.command(["gap", "-q", "-b", "-A", "-r", "brackets.g"], runs=1).text()
    milliseconds, answers = printed.split("\n", 1)
    bench.agree("brackets", re.findall(r"\d+", answers), ours.text().split(maxsplit=24800)[:24800])
    return Measurement(int(milliseconds) * 1e-3).per(100)


def brackets_by_loop(bench, lines, ours):
    """The saved program, made to run over its table of constants."""
    source = bench.scratch / "loop.c"
    subprocess.run([bench.build / "weylc", "lie", "bracket", "E8", "--field", "17", "--emit", source], check=True)
    text = replaced(source.read_text(), "answered = brackets_unrolled(z + line * DIMENSION, x, count - line);", "")
    source.write_text(replaced(text, "run_program_pump(pump, processor_count(),", "run_program_pump(pump, 1,"))
    measured = bench.command([bench.compile(str(source), "-w")], lines, runs=1)
    bench.agree("brackets", measured.text(), ours.text())
    return measured


def brackets(bench):
    count = 2000 if bench.quick else 50000
    work, lines = "Bracket in E8 over GF(17)", write_pairs(bench, count)

    def ours(*algebra, **settings):
        return bench.weylc("lie", "bracket", *(algebra or ["E8", "--field", "17"]), stdin=lines, runs=1, **settings)

    if bench.quick:
        best = ours(backend="tcc")
        bench.row(f"{work}, tcc", best.per(count), "GAP", brackets_in_gap(bench, best))
        return
    best = ours()
    bench.row(work, best.per(count), "GAP", brackets_in_gap(bench, best))
    arguments = "lie", "bracket", "E8", "--field", "17"
    bench.threads(f"{work}, {count:,} lines", *arguments, stdin=lines)
    for name, options, backend in ("AVX2", ["--vectors", "avx2"], "auto"), ("tcc", [], "tcc"):
        measured = ours("E8", "--field", "17", *options, backend=backend)
        bench.agree(work, measured.text(), best.text())
        bench.row(f"{work}, {name}", measured.per(count), "native", best.per(count))
    machine = bench.machine
    bench.limit(work, best.per(count), "reading and writing the text",
                (lines.stat().st_size * machine.read_byte + best.output.stat().st_size * machine.write_byte) / count)
    bench.row(f"{work}, what unrolling buys", best.per(count), "a loop over the table",
              brackets_by_loop(bench, lines, best).per(count))
    lines = write_pairs(bench, count // 10)
    bench.growth(f"{work}, {count:,} lines", ours(), best)
    bench.row(f"{work}, scrambled", ours(scrambled(bench, "E8", "17")).per(count // 10))
    for size, backends in (1000, ["tcc"]), (50000, ["tcc", "cc"]), (200000, ["cc"]):
        bench.auto(f"{work}, {size:,} lines", *arguments, stdin=write_pairs(bench, size), backends=backends)


def isogenies(name, field):
    """One lattice for each algebra: they differ only where p divides the order of the fundamental group."""
    letter, rank, p = name[0], int(name[1:]), {"27": 3, "64": 2}.get(field)
    order = {"A": rank + 1, "B": 2, "C": 2, "D": 4, "E": 9 - rank}.get(letter, 1)
    if not p or order % p:
        return ["sc"]
    between = [p] if letter == "A" and order % p**2 == 0 else [1, rank] if letter == "D" else []
    return ["sc", "adjoint", *map(str, between)]


def table_3(bench):
    print("\nTable 3 of Cohen and Roozemond, for the slowest isogeny, with their seconds from 2009 in brackets:\n")
    print("| Type | " + " | ".join(map(field_name, FIELDS)) + " |\n| --- |" + " ---: |" * len(FIELDS))
    for field in [] if bench.quick else FIELDS:  # fills the cache
        recognize(bench, "A1", scrambled(bench, "A1", field), runs=1)
    for name, *published in map(str.split, PUBLISHED.split(";")):
        if bench.quick and name not in ("B3", "D4", "F4", "G2"):
            continue
        cells = []
        for field, theirs in zip(FIELDS, published):
            times = []
            for lattice in isogenies(name, field):
                file = scrambled(bench, name, field, "--isogeny", lattice)
                measured = bench.command([bench.build / "weylc", "lie", "chevalley", file, "--json"], runs=1)
                bench.agree(name, json.loads(measured.text())["type"], name)
                times.append(measured.seconds)
            cells.append(f"{duration(max(times))} ({theirs})")
        print(f"| {name} | {' | '.join(cells)} |", flush=True)


def run(bench):
    for field in "17", "64":
        if bench.wanted(f"Chevalley basis, E8 over {field_name(field)}"):
            e8(bench, field)
    if not bench.quick:
        back_ends(bench)
        growth(bench)
    if bench.wanted("Bracket in E8 over GF(17)"):
        brackets(bench)
    if bench.wanted("Table 3"):
        table_3(bench)
