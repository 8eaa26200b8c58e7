"""Scans of Dynkin diagrams beside a plain C program that tries each one, streams, and single walks.

Give --peer roots=DIRECTORY for a copy of Angiono and Vendramin's GAP scripts.
"""
import functools
import json
import random
import re
import shutil
from pathlib import Path


def scan(bench, rank, order, *options, **settings):
    return bench.weylc("nichols", "scan", "--rank", rank, "--order", order, "--json", *options, **settings)


def field(measured, name):
    return json.loads(measured.text())[name]


def general_row(bench, work, ours, rank, order, mode):
    general = bench.compile("general_scan.c", f"-DROOM={max(rank + 1, 8)}")
    theirs = bench.command([general, rank, order, mode])
    bench.agree(work, field(ours, "finite_up_to_renumbering"), int(theirs.text()))
    bench.row(work, ours, "run-time rank and order", theirs)


def scans(bench):
    """The quick run takes order 4, where the plain program is too quick for the targets to apply."""
    order = 4 if bench.quick else 6
    plain = functools.cache(lambda: bench.command([bench.compile("plain.c"), 4, order]))
    name = f"Scan of rank 4, order {order}"
    every = ["--no-prune"]
    rows = [("", [], {}, 1000), (", tcc", [], {"backend": "tcc"}, None), (", cold", [], {"cold": True}, None),
            (", every diagram", every, {}, 8)]
    if not bench.quick:
        rows += [(", cold cc", [], {"cold": True, "backend": "cc"}, None),
                 (", every diagram, cold", every, {"cold": True}, None),
                 (", every diagram, AVX2", every + ["--vectors", "avx2"], {}, 8),
                 (", every diagram, 2 threads", every, {"threads": 2}, None)]
    for suffix, options, settings, target in rows:
        if not bench.wanted(name + suffix):
            continue
        ours = scan(bench, 4, order, *options, **settings)
        bench.agree(name, field(ours, "by_root_count"), dict(map(str.split, plain().text().splitlines())))
        bench.row(name + suffix, ours, "plain C scan", plain(), None if bench.quick else target)
        if options == every and not settings and not bench.quick:
            general_row(bench, name + suffix, ours, 4, order, "all")
            bench.limit(name + suffix, ours, "62 steps of 30 operations on a byte, for each diagram",
                        62 * 30 * order**10 * bench.machine.vector_byte)
    for rank, larger in [(8, 6)] if bench.quick else [(3, 120), (5, 12), (8, 6)]:
        work = f"Scan of rank {rank}, order {larger}"
        if bench.wanted(work):
            ours = scan(bench, rank, larger)
            bench.row(work, ours, f"plain C scan of rank 4, order {order}", plain(), 1)
    work = "Scan of rank 11, order 6"
    if not bench.quick and bench.wanted(work):
        ours = scan(bench, 11, 6)
        general_row(bench, work, ours, 11, 6, "prune")
        loads = field(ours, "finite_up_to_renumbering") * 11 * 11 * 2
        bench.limit(work, ours, "a dependent load for each label, read twice", loads * bench.machine.l1_load)
        bench.threads(work, "nichols", "scan", "--rank", 11, "--order", 6)


def ten_times(bench):
    """A scan's work is its finite diagrams with their labels, of which rank 3 has the most if the order is large."""
    work = "Scan of rank 6, order 384"
    if bench.wanted(work):
        bench.growth(work, scan(bench, 6, 120, runs=3), scan(bench, 6, 384, runs=3), (384 / 120) ** 2)
    work = "Scan of rank 13, order 6"
    if bench.wanted(work):
        small, large = (scan(bench, rank, 6, runs=3) for rank in (10, 13))
        sizes = [field(measured, "finite_up_to_renumbering") * rank * (rank + 1) for measured, rank in ((small, 10), (large, 13))]
        bench.growth(work, small, large, sizes[1] / sizes[0])
    for work, jobs in [("Groupoid of a super chain of rank 15", [["groupoid", odd_chain(rank)] for rank in (12, 15)]),
                       ("Lyndon words of B64", [["lyndon", name] for name in ("B30", "B64")])]:
        if bench.wanted(work):
            small, large = (bench.weylc("nichols", *job, "--json", runs=3) for job in jobs)
            size = large.output.stat().st_size
            bench.growth(work, small, large, size / small.output.stat().st_size)
            bench.limit(work, large, f"writing {size / 1e6:.0f} MB", size * bench.machine.write_byte)


def odd_chain(rank):
    return f"vertices := [{','.join(['-1'] * rank)}]; edges := [{','.join(('q', '1/q')[i % 2] for i in range(rank - 1))}];"


def back_ends(bench):
    jobs = [(f"Scan of rank {rank}, order {order}", ["scan", "--rank", rank, "--order", order])
            for rank, order in [(5, 12), (10, 6), (12, 6)]]
    jobs += [(f"Groupoid of a super chain of rank {rank}", ["groupoid", odd_chain(rank), "--json"]) for rank in (8, 15, 17)]
    for work, job in jobs:
        if bench.wanted(f"{work}, cold, auto"):
            bench.auto(work, "nichols", *job)


def streams(bench):
    work = "Stream of matrices of rank 4, order 6, a line"
    if not bench.wanted(work):
        return
    chooser, count = random.Random(1), 5000
    entries = ["1", "1", "1", "-1", "E(3)", "E(3)^2", "-E(3)", "-E(3)^2"]
    block = "".join(str([chooser.choices(entries, k=4) for _ in range(4)]).replace("'", "") + "\n"
                    for _ in range(count))
    copies = 40 if bench.quick else 200
    few, many = bench.scratch / "few", bench.scratch / "many"
    few.write_text(block * 4)
    many.write_text(block * copies)
    theirs = bench.weylc("nichols", "classify", stdin=few, backend="tcc", runs=1)
    for suffix, settings in [("", {})] + [(", 2 threads", {"threads": 2}), (", tcc", {"backend": "tcc"})] * (not bench.quick):
        ours = bench.weylc("nichols", "classify", "--rank", 4, "--order", 6, stdin=many, **settings)
        bench.agree(work, ours.text(), theirs.text() * (copies // 4))
        bench.row(work + suffix, ours.per(count * copies), "the general reader", theirs.per(count * 4))
        if not settings and not bench.quick:
            bench.limit(work, ours.per(count * copies), "reading its text", len(block) / count * bench.machine.read_byte)


def walks(bench):
    work, count = "Walk of E8, in process", 50000
    if bench.wanted(work):
        ours = bench.command([bench.compile("walk_rate.c", "-lgmp"), count])
        theirs = bench.command([bench.compile("walk_rate.c", "-DGENERAL", "-lgmp"), count])
        bench.agree(work, ours.text(), theirs.text())
        bench.row(work, ours.per(count), "run-time group of labels", theirs.per(count))
        bench.limit(work, ours.per(count), "120 steps of 8 dependent loads", 120 * 8 * bench.machine.l1_load)


def ask_gap(bench, script, program):
    """Runs one of the peer's scripts, with no line broken; or returns None if it is absent."""
    if "roots" not in bench.peers or not shutil.which("gap"):
        return None
    path = json.dumps(str(Path(bench.peers["roots"], script).resolve()))
    (bench.scratch / "peer.g").write_text(f'SetPrintFormattingStatus("*stdout*", false); Read({path}); {program} QUIT;')
    return bench.command(["gap", "-q", "-b", "-A", "peer.g"], runs=1)


def printed_roots(measured):
    return [json.loads(roots) for roots in re.findall(r"Positive roots \(\d+\):\n(\[.*?\] \])", measured.text(), re.S)]


def beside_gap(bench):
    rows = [["E(5)" if i == j else "1" for j in range(8)] for i in range(8)]
    for i, j in (0, 2), (1, 3), (2, 3), (3, 4), (4, 5), (5, 6), (6, 7):
        rows[i][j] = "E(5)^4"
    jobs = [("Roots of E8, whole command", "nichols", "roots", "q := " + str(rows).replace("'", "") + ";"),
            ("Roots of brj(2;5), whole command", "super", "super", "b := [[2,-3],[1,0]]*Z(5)^0; p := [1,-1];")]
    for work, area, script, text in jobs:
        if not bench.wanted(work):
            continue
        (bench.scratch / "object.g").write_text(text + "\n")
        ours, theirs = bench.weylc(area, "roots", "object.g", "--json"), ask_gap(bench, f"{script}.g", f'{script}("object.g");;')
        if theirs:
            bench.agree(work, [field(ours, "positive_roots")], printed_roots(theirs))
        bench.row(work, ours, f"{script}.g in GAP", theirs)
    many_beside_gap(bench)


def many_beside_gap(bench):
    """The finite classes of rank 3, of which there are enough to outweigh GAP's start-up."""
    work = "Finite braidings of rank 3, order 60, a line"
    if not bench.wanted(work):
        return
    matrices = re.findall(r"\[\[.*\]\]", bench.weylc("nichols", "scan", "--rank", 3, "--order", 60, "--list", runs=1).text())
    (bench.scratch / "lines").write_text("".join(matrix + "\n" for matrix in matrices))
    for n, matrix in enumerate(matrices):
        (bench.scratch / f"{n}.g").write_text(f"q := {matrix};\n")
    ours = bench.weylc("nichols", "classify", stdin=bench.scratch / "lines")
    theirs = ask_gap(bench, "roots.g", f'for n in [0..{len(matrices) - 1}] do roots(Concatenation(String(n), ".g")); od;')
    if theirs:
        bench.agree(work, ours.text(), "".join(f"finite {len(roots)}\n" for roots in printed_roots(theirs)))
    bench.row(work, ours.per(len(matrices)), "roots.g in GAP", theirs and theirs.per(len(matrices)))


def run(bench):
    for part in (scans, streams) if bench.quick else (scans, ten_times, back_ends, streams, walks, beside_gap):
        part(bench)
