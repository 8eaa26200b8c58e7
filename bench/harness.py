"""Measuring whole processes, and printing the rows of the table."""
import filecmp
import json
import os
import platform
import re
import shutil
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from types import SimpleNamespace
from typing import Optional

PROJECT = Path(__file__).resolve().parent.parent
PATIENCE = 3  # seconds, after which a command is not repeated
MACHINE = {}  # measured once for all suites


class Disagreement(Exception):
    """Two programs gave different answers, or one failed, so their times mean nothing."""


@dataclass
class Measurement:
    seconds: float
    megabytes: Optional[float] = None
    output: Optional[Path] = None
    first_seconds: Optional[float] = None  # of the first run, if `seconds` is of a repeated one

    def text(self):
        return self.output.read_text()

    def per(self, count):
        """The time of one of `count` equal items."""
        return Measurement(self.seconds / count, self.megabytes, self.output,
                           self.first_seconds and self.first_seconds / count)


def replaced(text, old, new):
    """For editing a saved program. An edit that missed would time the program beside itself."""
    if old not in text:
        raise Disagreement(f"the program has no {old}")
    return text.replace(old, new)


def describe_machine(clock):
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    compiler = subprocess.run(["cc", "--version"], capture_output=True, text=True).stdout.splitlines()[0]
    return f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {compiler}; median {clock} time."


def print_machine_costs():
    if MACHINE:
        print("\n### machine\n\n| Operation | Time |\n| --- | ---: |")
        for name, seconds in MACHINE.items():
            print(f"| {name.replace('_', ' ')} | {duration(seconds)} |")


def duration(seconds):
    for unit, size in ("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 1e-9), ("ps", 1e-12):
        if seconds >= size or unit == "ps":
            return f"{figure(seconds / size)} {unit}"


def figure(x):
    return f"{x:,.0f}" if x >= 100 else f"{x:.3g}"


class Bench:
    """What a suite gets. `quick` asks for a run of about 12 seconds. `folder` is the suite's own,
    and `scratch` is where its commands run."""

    measures_memory = True  # which adds the start of one more process to each time

    def __init__(self, options, folder, scratch):
        self.options, self.folder, self.scratch = options, folder, scratch
        self.quick = options.quick
        self.build = options.build.resolve()
        self.peers = dict(setting.split("=", 1) for setting in options.peer)
        self.outputs = 0

    def wanted(self, work):
        """Whether --match selects this work. Ask before preparing anything slow."""
        return bool(self.options.match.search(work))

    def compile(self, name, *libraries, with_weylc=False):
        """Builds a C or C++ file of the suite's folder. None if the compiler or a library is absent."""
        program = self.scratch / Path(name).stem
        compiler = "c++" if name.endswith(".cpp") else "cc"
        if with_weylc:
            libraries = (self.build / "libweylc.a", *libraries, "-lflint", "-lgmp", "-ltcc", "-ldl")
        command = [compiler, "-O3", "-march=native", "-D_GNU_SOURCE", f"-I{PROJECT}", self.folder / name,
                   "-o", program, *libraries, "-lm", "-pthread"]
        return program if shutil.which(compiler) and subprocess.run(command).returncode == 0 else None

    def editing(self, marker, edits):
        """The start of a command under which cc gets the pruned kernel that has the text `marker`
        with these edits. Each is a pattern, which must match, and its replacement."""
        path = self.scratch / f"edits-{self.outputs}"
        path.write_text(json.dumps([marker, edits]))
        shutil.copy(PROJECT / "bench/edit_kernel.py", self.scratch)
        return ["env", f"CC={sys.executable} edit_kernel.py {path.name}"]

    def variable_prime(self):
        """The same for making p a variable in a field's kernel, except in its static initializer."""
        return self.editing("FIELD_CHARACTERISTIC", [
            (r"#define (FIELD_CHARACTERISTIC) (.*)", r"#define CONSTANT_PRIME \2\nuint64_t \1 = \2;"),
            (r"(?m)^( +\.\w+ = .*)FIELD_CHARACTERISTIC,", r"\1CONSTANT_PRIME,")])

    def _environment(self, cache):
        return dict(os.environ, XDG_CACHE_HOME=str(self.scratch / cache), XDG_STATE_HOME=str(self.scratch / "state"),
                    OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

    def _remove(self, *folders):
        for folder in folders:
            shutil.rmtree(self.scratch / folder, ignore_errors=True)

    def _once(self, command, stdin, output, environment):
        peak = self.scratch / "peak"
        watcher = ["time", "-f", "%M", "-o", peak] if self.measures_memory else []
        with open(stdin or os.devnull, "rb") as source, open(output, "wb") as sink:
            started = time.perf_counter()
            child = subprocess.Popen([*watcher, *map(str, command)], stdin=source,
                                     stdout=sink, cwd=self.scratch, env=environment)
            _, status, usage = os.wait4(child.pid, 0)
            wall = time.perf_counter() - started
        child.returncode = status
        if status != 0:
            raise Disagreement(f"{' '.join(map(str, command))} failed")
        cpu = usage.ru_utime + usage.ru_stime
        return cpu if self.options.clock == "cpu" else wall, int(peak.read_text()) / 1024 if watcher else 0

    def commands(self, commands, stdin=None, cold=False, runs=None, patience=PATIENCE):
        """The median time and the peak memory of each process. They take turns, so that a slow
        spell of the machine meets them all. `stdin` is a path. With `cold`, each run starts with
        an empty kernel cache."""
        outputs = [self.scratch / f"output-{self.outputs + i}" for i in range(len(commands))]
        self.outputs += len(commands)
        environment = self._environment("cold" if cold else "warm")
        samples = [[] for _ in commands]
        for _ in range(runs or (3 if self.quick else 5)):
            for command, output, taken in zip(commands, outputs, samples):
                if sum(s for s, _ in taken) < patience:
                    self._remove("cold", "state")
                    taken.append(self._once(command, stdin, output, environment))
        return [Measurement(statistics.median(s for s, _ in taken), max(m for _, m in taken), output)
                for taken, output in zip(samples, outputs)]

    def command(self, command, stdin=None, cold=False, runs=None):
        return self.commands([command], stdin, cold, runs)[0]

    def weylc(self, *arguments, stdin=None, cold=False, backend="auto", threads=1, runs=None):
        """The same for weylc. Unless it is `cold`, a first run with cc fills the cache."""
        command = [self.build / "weylc", *arguments, "--threads", threads, "--backend"]
        if not cold and backend != "tcc":
            self.command([*command, "cc"], stdin, runs=1).output.unlink()
        return self.command([*command, backend], stdin, cold, runs)

    def in_a_row(self, command, stdin=None):
        """Four runs in a row from an empty cache, which must all give one answer: the best of them,
        and the first. Both are medians, of up to three such rows."""
        first, later = self.scratch / f"output-{self.outputs}", self.scratch / "later-output"
        self.outputs += 1
        rows = []
        while len(rows) < (1 if self.quick else 3) and sum(s for row in rows for s, _ in row) < PATIENCE:
            self._remove("cold")
            rows.append([])
            for output in first, later, later, later:
                self._remove("state")
                rows[-1].append(self._once(command, stdin, output, self._environment("cold")))
                filecmp.clear_cache()
                self.agree(" ".join(map(str, command)), filecmp.cmp(first, output, shallow=False), True)
        seconds, megabytes = statistics.median_low(map(min, rows))
        return Measurement(seconds, megabytes, first, statistics.median_low(row[0][0] for row in rows))

    def _rivals(self, work, arguments, choices, **how):
        """These ratios are near 1, so they get more runs."""
        commands = [[self.build / "weylc", *arguments, *choice] for choice in choices]
        results = self.commands(commands, patience=PATIENCE if self.quick else 3 * PATIENCE, **how)
        for other in results[1:]:
            self.agree(work, filecmp.cmp(results[0].output, other.output, shallow=False), True)
            other.output.unlink()
        return results

    def auto(self, work, *arguments, stdin=None, backends=("tcc", "cc")):
        """The row for `auto` beside the better back end, each from a cold cache. Leave out of
        `backends` one that is known to take many times as long."""
        choices = [("--threads", 1, "--backend", backend) for backend in ("auto", *backends)]
        ours, *others = self._rivals(work, arguments, choices, stdin=stdin, cold=True)
        better, name = min(zip(others, backends), key=lambda pair: pair[0].seconds)
        self.row(f"{work}, cold, auto", ours, f"{name}, the better back end", better, target=0.5)
        return ours

    def threads(self, work, *arguments, stdin=None, target=None):
        """The row for two threads beside one, with a warm cache."""
        self.command([self.build / "weylc", *arguments, "--backend", "cc"], stdin, runs=1).output.unlink()
        two, one = self._rivals(work, arguments, [("--threads", 2), ("--threads", 1)], stdin=stdin)
        self.row(f"{work}, two threads", two, "one thread", one, target)
        return two

    def growth(self, work, small, large, factor=10):
        """The row for a job that is `factor` times another, counted in what the method must do or
        print. A ratio near 1 or above says that the time grows only as the job does."""
        memory = f" in {small.megabytes:,.0f} MB" if small.megabytes else ""
        beside = f"{figure(factor)} times the smaller job ({duration(small.seconds)}{memory})"
        self.row(work, large, beside, Measurement(factor * small.seconds))

    @cached_property
    def machine(self):
        """Seconds for one operation of each kind that bench/machine.c lists."""
        if not MACHINE:
            report = self.command([self.compile("../machine.c")], runs=1).text()
            MACHINE.update((name, float(seconds)) for name, seconds in map(str.split, report.splitlines()))
        return SimpleNamespace(**MACHINE)

    def limit(self, work, ours, reason, seconds):
        """The row for the least time that this machine could take, such as "2 n^3 byte products"
        priced by `machine`. The ratio is the part of that limit that weylc reaches."""
        self.row(work, ours, f"the limit: {reason}", Measurement(seconds))

    @staticmethod
    def agree(work, ours, theirs):
        """Call it on the two answers before any row that compares their times."""
        if ours != theirs:
            raise Disagreement(f"{work}: the answers differ")

    @staticmethod
    def heading(title):
        print(f"\n### {title}\n\n| Work | weylc | Memory | Beside | Its time | Ratio | Target |")
        print("| --- | ---: | ---: | --- | ---: | ---: | ---: |", flush=True)

    def row(self, work, ours, beside="", theirs=None, target=None):
        """The ratio is their time over ours. A peer with a name and no measurement is absent."""
        ratio = theirs.seconds / ours.seconds if theirs else None
        goal = f"{target:g}x{', missed' if ratio and ratio < target else ''}" if target else ""
        cells = [work, duration(ours.seconds), f"{ours.megabytes:,.0f} MB" if ours.megabytes else "", beside,
                 duration(theirs.seconds) if theirs else "absent" if beside else "",
                 f"{figure(ratio)}x" if ratio else "", goal]
        print(f"| {' | '.join(cells)} |", flush=True)
