"""docs/benchmarks.svg: time against size on logarithmic axes, drawn by gnuplot."""
import math
import subprocess
from collections.abc import Iterator

from field import modules
from harness import PROJECT, Bench, Measurement
from quantum import suite as quantum

from .user import as_user
from .words import COXETER_3, PLAIN, normal_forms

# A size, weylc's times, and the times of those peers that run at this size.
Point = tuple[int, Measurement, dict[str, Measurement | None]]

STYLES = ["lc '#0072b2' dt 2 pt 6", "lc '#0072b2' pt 7", "lc '#d55e00' pt 5", "lc '#009e73' pt 9"]
SETTINGS = """
set terminal svg size 960,400 font 'sans-serif,13' background 'white'
set multiplot layout 1,3
set logscale xy
set yrange [1e-3:30]
set ytics ('1 ms' 1e-3, '10 ms' 1e-2, '0.1 s' 0.1, '1 s' 1, '10 s' 10)
set grid lc '#dddddd' lt 1
set autoscale xfix
set bmargin 9
set key at graph 0, -0.4 top left Left reverse samplen 3
"""


def words(main: Bench) -> Iterator[Point]:
    for count in 1, 10, 100, 1000, 4000, 20000, 100000:
        peers = (PLAIN, COXETER_3) if count <= 20000 else ()
        yield 1000 * count, *normal_forms(main, "E8", count, peers)


def meataxe(main: Bench) -> Iterator[Point]:
    bench = as_user(main, "field")
    for n in 8, 10, 13, 16, 20:
        modules.beside_gap(bench, n, 3)
        yield math.comb(n, 3), bench.rows[-1].ours, {"GAP, without start-up": bench.rows[-1].theirs}


def quantum_tables(main: Bench) -> Iterator[Point]:
    bench = as_user(main, "quantum")
    for rank in 4, 5, 6, 7, 9, 12:
        name = f"D{rank}"
        ours = bench.weylc("quantum", "table", name, "--json")
        theirs = quantum.compare_table(bench, name, "", ours) if rank <= 7 else None
        yield rank * (rank - 1), ours, {"QuaGroup": theirs}


def panel(title: str, unit: str, marks: str, points: Iterator[Point]) -> str:
    curves: dict[str, str] = {}
    for size, ours, peers in points:
        times = {"weylc, first run": ours.first_seconds, "weylc, repeated": ours.seconds}
        times |= {name: theirs.seconds for name, theirs in peers.items() if theirs}
        for name, seconds in times.items():
            curves[name] = curves.get(name, "") + f"{size} {seconds}\n"
    plots = ", ".join(f"'-' with linespoints lw 2 ps 0.6 {style} title '{name}'"
                      for name, style in zip(curves, STYLES))
    data = "".join(f"{curve}e\n" for curve in curves.values())
    return f"set title '{title}'\nset xlabel '{unit}'\nset xtics ({marks})\nplot {plots}\n{data}"


def write(main: Bench) -> None:
    script = SETTINGS + "".join([
        panel("Words in E8", "letters", "'10^4' 1e4, '10^6' 1e6, '10^8' 1e8", words(main)),
        panel("MeatAxe, GF(3), triples under S_n", "dimension", "100, 300, 1000", meataxe(main)),
        panel("Table of the quantum group D_n", "positive roots", "20, 50, 100",
              quantum_tables(main))])
    drawing = subprocess.check_output(["gnuplot"], input=script, text=True)
    lines = filter(None, map(str.strip, drawing.splitlines()))
    (PROJECT / "docs/benchmarks.svg").write_text("".join(f"{line}\n" for line in lines))
