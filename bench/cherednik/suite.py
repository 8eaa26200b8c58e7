"""Products in Cherednik algebras beside the paper's Algorithm 1 and Singular, and Verma modules."""
import json
import os
import re
import shutil
import subprocess

from harness import Measurement, replaced

from . import singular

B2 = "[[[0,1],[1,0]],[[-1,0],[0,1]]]"
B2_NAMES = {"A": "-c1/2", "B": "-c2/2", "sy": "y1^2+y2^2", "py": "y1^2*y2^2", "sx": "x1^2+x2^2", "px": "x1^2*x2^2"}

# Bonnafé and Rouquier's polynomial in eu^2, from the highest power down, as in Example 3 of Thiel's paper.
B2_COEFFICIENTS = ["1",
                   "-2*(sx*sy+4*A^2+4*B^2)",
                   "sx^2*sy^2+2*(px*sy^2+py*sx^2-8*px*py)+8*sx*sy*(A^2+B^2)+16*(A^2-B^2)^2",
                   "-2*((px*sy^2+py*sx^2)*(sx*sy+4*A^2-4*B^2)-8*px*py*sx*sy+2*B^2*sx^2*sy^2)",
                   "(px*sy^2-py*sx^2)^2"]
B2_IDENTITY = re.sub("A|B|[sp][xy]", lambda name: f"({B2_NAMES[name[0]]})",
                     "+".join(f"({text})*eu^{8 - 2 * i}" for i, text in enumerate(B2_COEFFICIENTS)))

BASELINE = "Algorithm 1 on FLINT (Plural cannot express it)"
TARGET = 20

# The seconds for the X-table and the module in Table 1 of the paper, with Magma on a Core i7-3930K.
G24_MODULES = {"phi_{3,8}": 206.43 + 91.85, "phi_{3,10}": 206.43 + 99.50}
MOST_MEGABYTES = 500

# A program uses all the processors that it may.
ONE_PROCESSOR = ["taskset", "-c", min(os.sched_getaffinity(0))]


def write(bench, name, text):
    (bench.scratch / name).write_text(text)
    return bench.scratch / name


def normalized(bench, options, text):
    """A peer's answer as weylc prints it. Its terms are in normal form already."""
    command = [bench.build / "weylc", "cherednik", "multiply", *options]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def emitted(bench, arguments):
    return subprocess.check_output([bench.build / "weylc", "cherednik", *arguments, "--emit", "-"], text=True)


def built(bench, text, optimization):
    program = bench.scratch / "program"
    subprocess.run(["cc", optimization, "-march=native", "-w", write(bench, "program.c", text), "-o", program,
                    "-lgmp", "-pthread"], check=True)
    return program


def unspecialized(bench, arguments):
    """The emitted program, which has the whole cyclotomic field and the widest exponents, with loops
    in place of its unrolled arithmetic, and tables whose values the compiler may not assume."""
    text = re.sub(r"#define MULTIPLY_NUMBERS.*?while \(0\)\n", "", emitted(bench, arguments), flags=re.S)
    text = re.sub(r"#define (SAME_KEY|ADD_KEYS|HASH_KEY).*\n", "", text)
    text = re.sub(r"^static const (u?int\d+_t)", r"\1", text, flags=re.M)
    loops = (bench.folder / "unspecialized.h").read_text()
    return built(bench, text.replace("#define ORDER ", loops + "#define ORDER ", 1), "-O2")


def term_products(bench, arguments, *lines):
    """How many products of two terms the emitted program makes for each line, or for its module."""
    end = "static void algebra_free(algebra *h) {"
    text = replaced(emitted(bench, arguments), end, end + 'fprintf(stderr, "%zu", (size_t)h->budget->work);')
    program = built(bench, text, "-O1")
    return [int(subprocess.run([program, *line], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True).stderr)
            for line in [[line] for line in lines] or [[]]]


def machine_limit(bench, work, ours, count):
    """Each product loads a slot of the hash table, and then the term that it names."""
    seconds = 2 * count * bench.machine.l1_load + ours.output.stat().st_size * bench.machine.write_byte
    bench.limit(work, ours, f"2 dependent loads for each of {count:,} products of terms, and the output", seconds)


def products(bench, baseline, work, group, form, t, lines, target=TARGET, variants=False):
    if not bench.wanted(work):
        return
    options = [group, "--parameters", form, "--t", t]
    stdin = write(bench, "lines", "".join(line + "\n" for line in lines))
    ours = bench.weylc("cherednik", "multiply", *options, stdin=stdin)
    peer = bench.command([baseline, group, form, t], stdin, runs=1) if baseline else None
    if peer:
        bench.agree(work, ours.text(), normalized(bench, options, peer.text()).split("\n", 1)[1])
    bench.row(work, ours, BASELINE, peer, target)
    if not variants:
        return
    for name, settings in ("tcc", {"backend": "tcc"}), ("cc, cold cache", {"backend": "cc", "cold": True, "runs": 1}):
        other = bench.weylc("cherednik", "multiply", *options, stdin=stdin, **settings)
        bench.agree(work, other.text(), ours.text())
        bench.row(f"{work}, {name}", other, "Algorithm 1 on FLINT", peer)


def specialization(bench, work, arguments, *lines):
    work += ", what specializing buys"
    if bench.wanted(work):
        ours = bench.weylc("cherednik", *arguments, *lines)
        general = bench.command([*ONE_PROCESSOR, unspecialized(bench, arguments), *lines], runs=3)
        bench.agree(work, ours.text(), general.text())
        bench.row(work, ours, "the template on run-time values", general)


def powers_in_g4(bench):
    """The size of a job is its products of terms, and that of reading its answer back is the text."""
    work, options = "G4, eu^14", ["cherednik", "multiply", "G4"]
    if not bench.wanted(work):
        return
    small, large = (bench.weylc(*options, line, runs=3) for line in ("eu^10", "eu^14"))
    few, many = term_products(bench, options[1:], "eu^10", "eu^14")
    bench.growth(f"{work}, beside eu^10", small, large, many / few)
    machine_limit(bench, work, large, many)
    answers = [bench.weylc(*options, line, runs=1).output for line in ("eu^6", "eu^10")]
    small, large = (bench.weylc(*options, stdin=answer, runs=3) for answer in answers)
    bench.agree(work, large.text(), answers[1].read_text())
    bench.growth("G4, reading eu^10 back, beside eu^6", small, large,
                 answers[1].stat().st_size / answers[0].stat().st_size)


def definitions(bench):
    work = "G4, 50,000 definitions and their uses"
    if bench.wanted(work):
        texts = ("".join(f"a{i} := x1+{i}*k1_1\na0*a{i}\n" for i in range(count)) for count in (5000, 50000))
        bench.growth(work, *(bench.weylc("cherednik", "multiply", "G4", stdin=write(bench, "lines", text), runs=3)
                             for text in texts))


def choices(bench):
    for work, arguments, backends in [
            ("G4, eu^7", ["multiply", "G4", "eu^7"], ["tcc"]),
            ("G4, eu^13", ["multiply", "G4", "eu^13"], ["tcc", "cc"]),
            ("G4, eu^17", ["multiply", "G4", "eu^17"], ["cc"]),
            ("G4, y1^12*x1^12", ["multiply", "G4", "y1^12*x1^12"], ["tcc", "cc"]),
            ("G12, all Verma modules", ["verma", "G12", "--all"], ["tcc"]),
            ("H3, all Verma modules", ["verma", "H3", "--all"], ["tcc", "cc"]),
            ("G24, Verma module of phi_{3,8}", ["verma", "G24", "3,8"], ["cc"])]:
        if bench.wanted(f"{work}, cold, auto"):
            bench.auto(work, "cherednik", *arguments, backends=backends)


def beside_singular(bench, work, options, line, name, script, target=None):
    if not bench.wanted(work):
        return
    ours, peer = bench.weylc("cherednik", "multiply", *options, line), None
    if shutil.which("Singular"):
        peer = bench.command(["Singular", "-q", write(bench, "script.sing", script)], runs=1)
        bench.agree(work, ours.text(), normalized(bench, options, peer.text()))
    bench.row(work, ours, name, peer, target)


def verma(bench, label, published):
    work = f"G24, Verma module of {label}, checked and printed"
    if not bench.wanted(work):
        return
    command = ["cherednik", "verma", "G24", "--character", label, "--json"]
    ours = bench.weylc(*command, runs=1)
    module = json.loads(ours.text())
    bench.agree(work, (module["dimension"], module["relations"]), (1008, "proved"))
    memory = f"{'under' if ours.megabytes < MOST_MEGABYTES else 'missed:'} {MOST_MEGABYTES} MB"
    bench.row(f"{work} ({memory})", ours, "CHAMP as published, on another machine", Measurement(published))
    if label != "phi_{3,8}":
        return
    other = bench.weylc(*command, runs=1, backend="tcc")
    bench.agree(work, other.text(), ours.text())
    bench.row(f"G24, {label}, tcc", other, "cc, warm cache", ours)
    bench.threads(f"G24, {label}", *command)


def modules_of_g25(bench):
    work, arguments = "G25, Verma module of V", ["verma", "G25", "V"]
    specialization(bench, work, arguments)
    if bench.wanted(work):
        machine_limit(bench, work, bench.weylc("cherednik", *arguments, runs=3), *term_products(bench, arguments))


def run(bench):
    baseline = bench.compile("algorithm_1.c", with_weylc=True)
    count = 20 if bench.quick else 100
    products(bench, baseline, f"B2, the identity of Example 3, {count} times", B2, "c", "0", [B2_IDENTITY] * count)
    power = 6 if bench.quick else 7
    products(bench, baseline, f"G4, eu^{power}", "G4", "ggor", "generic", [f"eu^{power}"], variants=not bench.quick)
    products(bench, baseline, "H3, y1^3*y2*x1^3*x2", "H3", "ggor", "generic", ["y1^3*y2*x1^3*x2"])
    if bench.quick:
        return
    products(bench, baseline, "B2, the identity once, mostly the start of a process", B2, "c", "0", [B2_IDENTITY], None)
    products(bench, baseline, "G4, y1^8*y2*x1^8*x2", "G4", "ggor", "generic", ["y1^8*y2*x1^8*x2"])
    products(bench, baseline, "H3, eu^5", "H3", "ggor", "generic", ["eu^5"])
    beside_singular(bench, "B2, the identity in Singular", [B2, "--parameters", "c", "--t", "0"], B2_IDENTITY,
                    "Singular:Letterplace", singular.letterplace_b2(B2_NAMES, B2_COEFFICIENTS), TARGET)
    beside_singular(bench, "A1, eu^120", ["A1", "--parameters", "c"], "eu^120", "Singular:Plural",
                    singular.plural_cyclic(120), TARGET)
    specialization(bench, "G4, eu^12", ["multiply", "G4"], "eu^12")
    specialization(bench, "H3, eu^8", ["multiply", "H3"], "eu^8")
    powers_in_g4(bench)
    definitions(bench)
    for label, published in G24_MODULES.items():
        verma(bench, label, published)
    modules_of_g25(bench)
    specialization(bench, "H3, Verma module of phi_{5,2}", ["verma", "H3", "5,2"])
    choices(bench)
