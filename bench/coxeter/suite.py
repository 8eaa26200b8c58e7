"""Coxeter groups beside a plain C version of the insertion algorithm, and beside du Cloux's Coxeter 3.

Give --peer coxeter3=DIRECTORY, where that program's sources are, with its objects built optimized.
"""
import functools
import json
import math
import random
import shutil
import subprocess
from pathlib import Path

LETTERS = 1000
HOWLETT_PARENTS = [1, 2, 2, 4, 3, 6, 7, 8, 8, 8, 11, 12, 13, 7, 15, 16, 17, 18, 19, 20, 21]


def howlett3():
    """Howlett's tree of rank 22, from du Cloux's Coxeter 3."""
    bonds = [[1 if s == t else 2 for t in range(22)] for s in range(22)]
    for node, parent in enumerate(HOWLETT_PARENTS, start=1):
        bonds[node][parent - 1] = bonds[parent - 1][node] = 5 if node == 1 else 3
    return json.dumps(bonds)


# The name, the object and the target.
GROUPS = [("E8", "E8", 50), ("H4", "H4", 10), ("affine E8", "E~8", 10), ("E10", "E10", 10),
          ("[5,3,3,5]", "[5,3,3,5]", 5), ("howlett3", howlett3(), 5), ("[3,7]", "[3,7]", None),
          ("[7,3,4,3,11]", "[7,3,4,3,11]", None), ("[7,3,3,3,3,3,3,3,5]", "[7,3,3,3,3,3,3,3,5]", None)]
MORE_PATHS = {"E8": ["AVX2", "portable C", "tcc", "cold cache"], "E10": ["AVX2"], "howlett3": ["AVX2"],
              "[7,3,3,3,3,3,3,3,5]": ["AVX2", "portable C", "tcc"]}
PATHS = {"AVX2": (["--vectors", "avx2"], {}), "portable C": (["--vectors", "none"], {}),
         "tcc": ([], {"backend": "tcc"}), "cold cache": ([], {"cold": True})}
AFFINE_AND_SEVEN = "[[1,3,3,2],[3,1,3,2],[3,3,1,7],[2,2,7,1]]"


def write_words(bench, rank, count, letters=LETTERS):
    """2,000 different words, repeated. That is far more than a branch predictor can learn."""
    chooser, names = random.Random(1), [str(s + 1) for s in range(rank)]
    block = "".join(" ".join(chooser.choices(names, k=letters)) + "\n" for _ in range(min(count, 2000)))
    path = bench.scratch / "words"
    with path.open("w") as file:
        for _ in range(max(count // 2000, 1)):
            file.write(block)
    return path


def matrix_of(bench, group):
    return json.loads(subprocess.check_output([bench.build / "weylc", "coxeter", "diagram", group, "--json"]))["coxeter_matrix"]


def peer_command(program, matrix):
    return [program, len(matrix), *(bond for row in matrix for bond in row)]


@functools.cache
def peers(bench):
    """The programs by name, with None for an absent one."""
    found = {"plain C insertion": bench.compile("plain.c"), "Coxeter 3": None}
    if "coxeter3" in bench.peers:
        folder = Path(bench.peers["coxeter3"]).resolve()
        objects = [path for path in folder.glob("*.o") if path.name != "main.o"]
        found["Coxeter 3"] = bench.compile("coxeter3.cpp", f"-I{folder}", "-w", "-fpermissive", *objects)
    return found


@functools.cache
def template_on_tables(bench, name):
    return bench.compile(name, with_weylc=True)


def limit_of_weights(bench, name, matrix, ours, kept):
    """Each letter is read as text and applied, and the part `kept` of them is taken off and written."""
    machine, bonds = bench.machine, [bond for row in matrix for bond in row]
    text = (2 + max(len(matrix) - 9, 0) / len(matrix)) * (machine.read_byte + kept * machine.write_byte)
    if name == "E8":
        return bench.limit(f"{name}, a letter", ours, "its text, and 3 loads", text + 3 * machine.load)
    operations = len(matrix) + (2 if 5 in bonds else 1) * sum(bond != 2 for bond in bonds)
    bench.limit(f"{name}, a letter", ours, f"its text, and {operations} operations on 64 bits",
                text + (1 + kept) * operations * 8 * machine.vector_byte)


def normal_forms(bench, name, group, target):
    """The peers take fewer words, unless building the table would then weigh on them."""
    count, matrix = 4000 if bench.quick else 60000, matrix_of(bench, group)
    few = count if bench.quick else 30000 if name == "howlett3" else 10000
    words = write_words(bench, len(matrix), few)
    theirs = {peer: program and bench.command(peer_command(program, matrix), words, runs=1)
              for peer, program in peers(bench).items()}
    answer, words = theirs["plain C insertion"].text() * (count // few), write_words(bench, len(matrix), count)

    def checked(measured):
        bench.agree(name, measured.text(), answer)
        measured.output.unlink()
        return measured.per(count * LETTERS)

    best = checked(bench.weylc("coxeter", "reduce", group, stdin=words))
    for peer, measured in theirs.items():
        if measured:
            bench.agree(name, measured.text() * (count // few), answer)
        bench.row(f"{name}, a letter", best, peer, measured and measured.per(few * LETTERS),
                  target if peer != "Coxeter 3" and not bench.quick else None)
    if bench.quick:
        return
    for path in MORE_PATHS.get(name, []):
        options, settings = PATHS[path]
        ours = checked(bench.weylc("coxeter", "reduce", group, *options, stdin=words, runs=1 if path == "tcc" else 3, **settings))
        bench.row(f"{name}, {path}", ours, "plain C insertion", theirs["plain C insertion"].per(few * LETTERS))
    if name in ("E8", "E10", "howlett3"):
        general = checked(bench.command([template_on_tables(bench, "unspecialized.c"), group], words, runs=3))
        bench.row(f"{name}, what specializing buys", best, "the template on run-time tables", general)
        limit_of_weights(bench, name, matrix, best, answer.count(" ") / (count * LETTERS))


def reduced_words(bench):
    """Weights cannot shorten these, so the time is that of insertion alone."""
    work, group, count = "[7,3,3,3,3,3,3,3,5], reduced words, a letter", GROUPS[-1][1], 2000
    if not bench.wanted(work):
        return
    matrix, words = matrix_of(bench, group), bench.scratch / "reduced"
    once = bench.weylc("coxeter", "inverse", group, "--form", "inverse-shortlex", stdin=write_words(bench, 10, count), runs=1).text()
    words.write_text(once * 30)
    letters = 30 * len(once.split())
    ours, theirs = bench.weylc("coxeter", "reduce", group, stdin=words), bench.command(peer_command(peers(bench)["plain C insertion"], matrix), words, runs=1)
    bench.agree(work, ours.text(), theirs.text())
    bench.row(work, ours.per(letters), "plain C insertion", theirs.per(letters))
    counter = bench.compile("counted.c")
    steps = int(bench.command(peer_command(counter, matrix), words, runs=1).text()) / letters
    bench.limit(work, ours.per(letters), f"2 loads for each of {steps:.0f} steps", 2 * steps * bench.machine.load)


def long_words(bench):
    """Powers of Coxeter elements are reduced, and their roots walk through the whole word."""
    jobs = [("A word in an affine parabolic subgroup", "length", AFFINE_AND_SEVEN, lambda n: [f"4 (1 2 3)^{n // 6 - 1} (1 2 1 3)^{n // 8 + 1}"]),
            ("A word in I2(100000)", "length", "I2(100000)", lambda n: [f"(1 2)^{n // 2}"]),
            ("Bruhat order in affine E8", "bruhat", "E~8",
             lambda n: [f"(1 2 3 4 5 6 7 8 9)^{n // 20}", f"(9 8 7 6 5 4 3 2 1)^{n // 9}"])]
    for name, verb, group, words in jobs:
        work = f"{name}, 1,000,000 letters"
        if not bench.wanted(work):
            continue
        small, large = (bench.weylc("coxeter", verb, group, *words(n), runs=3) for n in (100000, 1000000))
        bench.growth(work, small, large)
        if group == AFFINE_AND_SEVEN:
            bench.agree(work, large.text(), "1000000\n")
            levels = round(math.log2(1000000 / 24))
            bench.limit(work, large, f"a dependent load for each of {levels} heights", 1e6 * levels * bench.machine.l1_load)


def two_threads(bench, name, group):
    """Enough words that starting the process, which one thread does, is a small part."""
    count = 400000 if name in ("E8", "H4") else 100000 if name == "howlett3" else 200000
    if bench.wanted(f"{name}, two threads"):
        words = write_words(bench, len(matrix_of(bench, group)), count)
        bench.threads(f"{name}, {count:,} words", "coxeter", "reduce", group, stdin=words, target=1.7).output.unlink()


def table(bench):
    work = "howlett3, table of 616,991 roots"
    if not bench.wanted(work):
        return
    ours = bench.weylc("coxeter", "info", howlett3(), "--json")
    for (peer, program), target in zip(peers(bench).items(), (5, None)):
        theirs = program and bench.command(peer_command(program, json.loads(howlett3())), runs=3)
        if theirs:
            bench.agree(work, json.loads(ours.text())["minimal_roots"], int(theirs.text()))
        bench.row(work, ours, peer.replace("insertion", "with hashing"), theirs, target)
    if not bench.quick:
        bench.limit(work, ours, "88 bytes of new memory a root", 616991 * 88 * bench.machine.fresh_byte)


def total(measured):
    return sum(map(int, json.loads(measured.text())["counts"]))


def tree_walks(bench):
    """The three sizes are a small job, one on which tcc takes as long as cc's compiling, and a large one."""
    jobs = [("Counting E10 to length", lambda n: ["enumerate", "E10", "--count", "--length", n], (8, 13, 19), 14),
            ("Real roots of E10 to depth", lambda n: ["roots", "E10", "--cartan", "--depth", n], (60, 100, 120), 106)]
    for name, job, sizes, smaller in jobs:
        work = f"{name} {sizes[-1]}"
        if not bench.wanted(work):
            continue
        verb = job(0)[0]
        ours, small = (bench.weylc("coxeter", *job(n), "--json", runs=3) for n in (sizes[-1], smaller))
        bench.growth(work, small, ours, total(ours) / total(small))
        general = bench.command([template_on_tables(bench, "general_walks.c"), verb, "E10", sizes[-1]], runs=3)
        bench.agree(work, total(ours), int(general.text()))
        bench.row(work, ours, "the template on run-time tables", general)
        on_tcc = bench.weylc("coxeter", *job(sizes[-1]), "--json", backend="tcc", runs=1)
        bench.agree(work, on_tcc.text(), ours.text())
        bench.row(work, ours, "tcc", on_tcc)
        bench.limit(work, ours, "a dependent load down to each node, and one back", 2 * total(ours) * bench.machine.l1_load)
        if verb == "enumerate":
            bench.threads(work, "coxeter", *job(sizes[-1]))
        for n in sizes:
            bench.auto(f"{name} {n}", "coxeter", *job(n), backends=("cc",) if n == sizes[-1] else ("tcc", "cc"))


def long_outputs(bench):
    """These jobs are measured by the bytes that they print."""
    jobs = [("Listing affine A3 to length 100", lambda n: ["enumerate", "A~3", "--length", n], (56, 100)),
            ("Growth of [5,3,3,5] to length 16,000", lambda n: ["growth", "[5,3,3,5]", "--length", n], (5000, 16000))]
    for work, job, sizes in jobs:
        if not bench.wanted(work):
            continue
        small, large = (bench.weylc("coxeter", *job(n), runs=3) for n in sizes)
        size = large.output.stat().st_size
        bench.growth(work, small, large, size / small.output.stat().st_size)
        bench.row(work, large, "tcc", bench.weylc("coxeter", *job(sizes[1]), backend="tcc", runs=1))
        bench.limit(work, large, f"writing {size / 1e6:.0f} MB", size * bench.machine.write_byte)


def small_question(bench):
    if bench.wanted("One word, cold cache"):
        ours = bench.weylc("coxeter", "reduce", "E8", "4 3 4 2 3", cold=True)
        bench.row("One word, cold cache", ours, "GAP's start-up", bench.command(["gap", "-q", "-b"], runs=1) if shutil.which("gap") else None, 20)


def choice_of_back_end(bench):
    for count in (2, 2000) if bench.quick else (2, 2000, 50000, 1000000):
        work = f"E8, {count * LETTERS:,} letters"
        if bench.wanted(f"{work}, cold, auto"):
            backends = ("tcc",) if count <= 2000 else ("cc",) if count > 200000 else ("tcc", "cc")
            bench.auto(work, "coxeter", "length", "E8", stdin=write_words(bench, 8, count), backends=backends)


def run(bench):
    for name, group, target in GROUPS[:1] + GROUPS[4:5] if bench.quick else GROUPS:
        if bench.wanted(f"{name}, a letter"):
            normal_forms(bench, name, group, target)
    for name, group, _ in [] if bench.quick else GROUPS[:6]:
        two_threads(bench, name, group)
    for part in [] if bench.quick else [reduced_words, long_words, tree_walks, long_outputs]:
        part(bench)
    for part in table, small_question, choice_of_back_end:
        part(bench)
