"""Products and tables of Nichols algebras, beside Singular's Plural and Letterplace."""
import json
import math
import random
import re
import shutil
import subprocess

from nichols import singular
from quantum import kernels

G23 = "[[-1, E(3)^2, 1], [1, -E(3)^2, E(3)^2], [1, 1, -1]]"
G36 = "[[-1, E(3)^2, 1, 1], [1, E(3), E(3)^2, 1], [1, 1, E(3), E(3)], [1, 1, 1, -1]]"
PRIME = ["--field", "GF(32029)"]

# The name, the braiding and the degree of the words.
PRODUCTS = [("F4 over GF(32029)", ["F4", "--q", "3", *PRIME], 16),
            ("F4 at E(5)", ["F4", "--q", "E(5)"], 14),
            ("F4 over Q(q)", ["F4"], 13),
            ("E8 over GF(32029)", ["E8", "--q", "3", *PRIME], 16)]


def answer_of(bench, verb, braiding):
    return json.loads(subprocess.check_output([bench.build / "weylc", "nichols", verb, *braiding, "--json"]))


def write(bench, name, lines):
    path = bench.scratch / name
    path.write_text("".join(f"{line}\n" for line in lines))
    return path


def run_singular(bench, script):
    if not shutil.which("Singular"):
        return None
    return bench.command(["Singular", "-q", "--no-rc", write(bench, "script", [script])], runs=1 if bench.quick else 3)


def in_our_words(bench, braiding, table, text):
    """Singular's normal forms as weylc prints them. They are ordered, so only the spelling changes."""
    root = re.fullmatch(r"Q\((E\(\d+\))\)", table["field"])
    lines = write(bench, "theirs", (text.replace("z", root[1]) if root else text).splitlines())
    return bench.weylc("nichols", "multiply", *braiding, stdin=lines, backend="tcc", runs=1).text()


def random_words(bench, rank, degree, count):
    chooser, letters = random.Random(1), [f"x{i + 1}" for i in range(rank)]
    lines = ["*".join(chooser.choices(letters, k=degree)) for _ in range(count)]
    return lines, write(bench, f"words-{count}", lines)


def kernel_rows(bench, name, braiding, degree, with_auto):
    arguments, work = ["nichols", "multiply", *braiding], f"{name}, {{:,}} words of degree {degree}".format
    paths = {count: random_words(bench, 4, degree, count)[1] for count in (20, 1000, 10000, 40000)}
    if bench.wanted(work(10000)):
        ours = kernels.variants(bench, work(10000), arguments, paths[10000], "the template on a run-time field and rank",
                                [(r"(#define FIELD_OF\(ring\)) .*", r"\1 ((ring)->field)"),
                                 (r"(#define RANK_OF\(a\)) .*", r"\1 ((size_t)(a)->datum->rank)")])
        kernels.look_up_limit(bench, work(10000), ours, arguments, paths[10000], term_slot="1")
        bench.threads(work(10000), *arguments, stdin=paths[10000])
        bench.growth(work(10000), bench.weylc(*arguments, stdin=paths[1000]), ours)
    for count, backends in (20, ["tcc"]), (10000, ["tcc", "cc"]), (40000, ["cc"]):
        if with_auto and bench.wanted(work(count)):
            bench.auto(work(count), *arguments, stdin=paths[count], backends=backends).output.unlink()


def products(bench, name, braiding, degree):
    count = 300 if bench.quick else 2000
    name = f"{name}, {count:,} words of degree {degree}"
    if not bench.wanted(name):
        return
    table = answer_of(bench, "table", braiding)
    lines, words = random_words(bench, len(table["braiding"]), degree, count)
    ours = bench.weylc("nichols", "multiply", *braiding, stdin=words, cold=bench.quick)
    peer = run_singular(bench, singular.plural(table, lines))
    if peer:
        bench.agree(name, ours.text(), in_our_words(bench, braiding, table, peer.text()))
    bench.row(name, ours, "Singular's Plural, given the table", peer)


def completion(bench, name, braiding, bound):
    name = f"Table of {name} over GF(32029)"
    if not bench.wanted(name):
        return
    ours = bench.weylc("nichols", "table", braiding, *PRIME, "--json", cold=True)
    table = json.loads(ours.text())
    peer = run_singular(bench, singular.letterplace(answer_of(bench, "relations", [braiding, *PRIME]), table, bound))
    if peer:
        dimension = math.prod(y["height"] for y in table["hyperwords"])
        bench.agree(name, dimension, int(peer.text().split()[-1]))
    bench.row(name, ours, "Singular's Letterplace, given the relations", peer)


def run(bench):
    for name, braiding, degree in PRODUCTS[:2] if bench.quick else PRODUCTS:
        products(bench, name, braiding, degree)
    for number, product in enumerate([] if bench.quick else PRODUCTS[:2]):
        kernel_rows(bench, *product, with_auto=number == 1)
    completion(bench, "g(2,3)", G23, 40)
    alone = [("Table of E8 at E(37)", "table", ["E8", "--q", "E(37)"]),
             ("Minimal relations of E8 at E(37)", "relations", ["E8", "--q", "E(37)"]),
             ("Minimal relations of g(3,6)", "relations", [G36]),
             ("(x1+x2+x3+x4)^20 in g(3,6)", "multiply", [G36, "(x1+x2+x3+x4)^20"])]
    for name, verb, arguments in alone[:3] if bench.quick else alone:
        if bench.wanted(name):
            bench.row(name, bench.weylc("nichols", verb, *arguments, cold=verb != "multiply"))
