"""The action on polynomials beside Singular's maps, and character tables beside GAP."""
import itertools
import json
import math
import os
import random
import re
import shutil
import subprocess

# The group, the degree of its polynomials, how many there are, and how many of them the peer gets.
ACTIONS = [("E6", 8, 200, 50), ("G29", 10, 400, 2), ("H4", 12, 400, 5), ("G24", 12, 200, 2), ("G4", 60, 400, 5)]
TABLES = ["G28", "G30", "G31", "G32"]
WITHOUT_PEER = {"G32"}  # GAP needs its library of small groups for the classes


def weylc_text(bench, *arguments, text=None):
    command = [bench.build / "weylc", "reflection", *arguments]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def dense_polynomial(chooser, rank, degree):
    monomials = itertools.combinations_with_replacement(range(1, rank + 1), degree)
    return "+".join(f"{chooser.randint(1, 99)}*" + "*".join(f"x{i}^{m.count(i)}" for i in sorted(set(m)))
                    for m in monomials)


def singular_script(bench, group, info, polynomials):
    """One map for each generator, applied in turn as weylc does."""
    order = int((re.findall(r"\d+", info["field"]) or [1])[0])
    variables = [f"x{i + 1}" for i in range(info["dimension"])]
    lines = [f"ring r = {'(0,a)' if order > 1 else '0'}, ({','.join(variables)}), dp;"]
    if order > 1:
        modulus = {3: "a2+a+1", 4: "a2+1", 5: "a4+a3+a2+a+1", 7: "a6+a5+a4+a3+a2+a+1"}[order]
        lines.append(f"minpoly = {modulus};")
    count = len(info["generators"])
    for g in range(1, count + 1):
        images = weylc_text(bench, "act", group, *(f"g{g}: {x}" for x in variables)).split()
        lines.append(f"map g{g} = r, {', '.join(images).replace(f'E({order})', 'a')};")
    steps = " ".join(f"f = g{g}(f);" for g in range(count, 0, -1))
    lines += ["short = 0; poly f;", *(f"f = {f}; {steps} f;" for f in polynomials), "quit;"]
    path = bench.scratch / "action.sing"
    path.write_text("\n".join(lines) + "\n")
    return path, order


def program_time(bench, group, lines, *flags):
    weylc_text(bench, "act", group, "--emit", bench.scratch / "act.c")
    subprocess.run(["cc", "-O2", "-march=native", *flags, "act.c", "-o", "act", "-lgmp", "-pthread"],
                   cwd=bench.scratch, check=True)
    return bench.command(["taskset", "-c", min(os.sched_getaffinity(0)), bench.scratch / "act"], lines, runs=3)


def machine_limit(bench, work, group, rank, degree, lines, answer, count):
    """Each term is looked up once as it is read, and once for each shear of the x in the word."""
    shears = re.findall(r"\{STEP_SHEAR, (\d+),", weylc_text(bench, "act", group, "--emit", "-"))
    look_ups = (1 + sum(int(variable) < rank for variable in shears)) * math.comb(rank + degree - 1, degree)
    cost = bench.machine
    streams = lines.stat().st_size * cost.read_byte + answer.output.stat().st_size * cost.write_byte
    bench.limit(work, answer.per(count), f"2 dependent loads for each of {look_ups:,} look-ups, and the text",
                2 * look_ups * cost.l1_load + streams / count)


def action(bench, group, degree, count, peer_count):
    info = json.loads(weylc_text(bench, "info", group, "--json"))
    chooser = random.Random(1)
    count = count // 4 if bench.quick else count
    polynomials = [dense_polynomial(chooser, info["dimension"], degree) for _ in range(count)]
    word = "*".join(f"g{g + 1}" for g in range(len(info["generators"])))
    lines = bench.scratch / "polynomials"
    lines.write_text("".join(f"{word}: {f}\n" for f in polynomials))
    work = f"{group} on a polynomial of degree {degree}"
    answer = bench.weylc("reflection", "act", group, stdin=lines)

    def checked(measured):
        bench.agree(work, measured.text(), answer.text())
        return measured.per(count)

    peer, best = None, checked(answer)
    if shutil.which("Singular"):
        script, order = singular_script(bench, group, info, polynomials[:peer_count])
        peer = bench.command(["Singular", "-q", script], runs=1)
        theirs = "".join(f"1: {f.replace('a', f'E({order})')}\n" for f in peer.text().split())
        bench.agree(work, weylc_text(bench, "act", group, text=theirs).split(), answer.text().split()[:peer_count])
        peer = peer.per(peer_count)
    bench.row(work, best, "Singular's map", peer)
    if bench.quick or group not in ("E6", "H4"):
        return
    bench.row(f"{work}, tcc", checked(bench.weylc("reflection", "act", group, stdin=lines, backend="tcc")),
              "Singular's map", peer)
    bench.threads(f"{group} on {count} such polynomials", "reflection", "act", group, stdin=lines)
    machine_limit(bench, work, group, info["dimension"], degree, lines, answer, count)
    bench.row(f"{work}, what specializing buys", checked(program_time(bench, group, lines)),
              "the template without unrolled shifts and hashes",
              checked(program_time(bench, group, lines, "-DWEYLC_UNSPECIALIZED")))


def sizes_in_e6(bench):
    chooser, act = random.Random(1), ("reflection", "act", "E6")

    def lines(degree, count):
        path = bench.scratch / f"lines-{degree}-{count}"
        path.write_text(f"g1*g2*g3*g4*g5*g6: {dense_polynomial(chooser, 6, degree)}\n" * count)
        return path

    for count, backends in (10, ["tcc"]), (400, ["tcc", "cc"]), (2000, ["cc"]):
        if bench.wanted(f"E6 on {count:,} polynomials, cold, auto"):
            bench.auto(f"E6 on {count:,} polynomials", *act, stdin=lines(8, count), backends=backends)
    if bench.wanted("E6, one long word, cold, auto"):
        bench.auto("E6, one long word", *act, "[" + "1,2,3,4,5,6," * 120 + "]: (x1+2*x2-x3+3*x4+x5-x6)^14")
    if bench.wanted("E6, polynomials of degree 15, beside degree 8"):
        bench.growth("E6, polynomials of degree 15, beside degree 8",
                     *(bench.weylc(*act, stdin=lines(degree, 30), runs=3) for degree in (8, 15)),
                     math.comb(20, 5) / math.comb(13, 5))


def hard_fields(bench):
    if bench.wanted("Characters of I2(997), beside I2(101)"):
        bench.growth("Characters of I2(997), beside I2(101)",
                     *(bench.weylc("reflection", "characters", f"I2({m})", "--json", runs=1) for m in (101, 997)),
                     (500 / 52)**2)
    if bench.wanted("Invariants of F4 modulo 3"):
        matrices = json.dumps(json.loads(weylc_text(bench, "info", "F4", "--json"))["generators"]).replace('"', "")
        bench.row("Invariants of F4 modulo 3", bench.weylc("reflection", "invariants", f"{matrices}*Z(3)^0", runs=1))


GAP_TABLE = """Read("table.g");
iso := IsomorphismPermGroup(Group(result.generators));;
gens := List(result.generators, g -> Image(iso, g));;
irr := Irr(Image(iso));;
reps := List(result.classes, c -> Product(gens{c.word}, ()));;
Print(SortedList(List(irr, chi -> List(reps, g -> g^chi))) = SortedList(result.table), "\\n");
QUIT;
"""


def table(bench, group):
    ours = bench.weylc("reflection", "characters", group, "--format", "gap")
    peer = None
    beside = "" if group in WITHOUT_PEER else "GAP's Irr, with its start"
    if beside and shutil.which("gap"):
        (bench.scratch / "table.g").write_text(ours.text())
        (bench.scratch / "check.g").write_text(GAP_TABLE)
        peer = bench.command(["gap", "-q", "-A", "check.g"], runs=1)
        bench.agree(group, peer.text().strip(), "true")
    bench.row(f"Character table of {group}", ours, beside, peer)
    if not bench.quick:
        bench.row(f"All representations of {group}", bench.weylc("reflection", "representations", group, "--json"))
        bench.row(f"Invariants and coinvariant basis of {group}",
                  bench.command([bench.build / "weylc", "reflection", "invariants", group, "--json"], runs=1))


def run(bench):
    for group, *sizes in ACTIONS[:2] if bench.quick else ACTIONS:
        if bench.wanted(f"{group} on a polynomial"):
            action(bench, group, *sizes)
    if not bench.quick:
        sizes_in_e6(bench)
        hard_fields(bench)
    for group in TABLES[:1] if bench.quick else TABLES:
        if bench.wanted(f"Character table of {group}"):
            table(bench, group)
    if bench.wanted("Order, degrees and reflections of G37"):
        bench.row("Order, degrees and reflections of G37", bench.weylc("reflection", "info", "G37"))
