"""Running the other suites' jobs as a user does: with default options, from an empty cache."""
import importlib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from harness import Bench, Disagreement, Measurement


@dataclass
class Row:
    work: str
    ours: Measurement
    beside: str
    theirs: Measurement | None
    first_target: float | None = None
    target: float | None = None

    @property
    def first(self) -> Measurement | None:
        """None for work that is not a whole command, or that fills no cache."""
        return Measurement(self.ours.first_seconds) if self.ours.first_seconds else None


class UserBench(Bench):
    """Stands in for the bench of the suite `name`, which so keeps its inputs, its peers and its
    comparison of answers. Rows are kept, and not printed."""

    measures_memory = False

    def __init__(self, main: Bench, name: str) -> None:
        super().__init__(main.options, main.folder.parent / name, main.scratch / name)
        self.scratch.mkdir()
        self.selected = ""
        self.rows: list[Row] = []
        self.programs: dict[str, Path | None] = {}

    def wanted(self, work: str) -> bool:
        return work == self.selected

    def compile(self, name: str, *libraries: object, with_weylc: bool = False) -> Path | None:
        if name not in self.programs:
            self.programs[name] = super().compile(name, *libraries, with_weylc=with_weylc)
        return self.programs[name]

    def weylc(self, *arguments: object, **settings: Any) -> Measurement:
        """A suite names a back end only to prepare or to check an answer."""
        measured: Measurement
        if settings.get("backend", "auto") == "auto":
            command = [self.build / "weylc", *arguments, "--threads", 1]
            measured = self.in_a_row(command, settings.get("stdin"))
        else:
            measured = super().weylc(*arguments, **settings)
        return measured

    def row(self, work: str, ours: Measurement, beside: str = "",
            theirs: Measurement | None = None, target: float | None = None) -> None:
        self.rows.append(Row(work, ours, beside, theirs, target=target))

    def run_only(self, work: str) -> list[Row]:
        """The rows of the job that the suite calls `work`."""
        self.selected, self.rows = work, []
        importlib.import_module(f"{self.folder.name}.suite").run(self)
        if not self.rows:
            raise Disagreement(f"the suite {self.folder.name} has no job '{work}'")
        return self.rows


@cache
def as_user(main: Bench, suite: str) -> UserBench:
    return UserBench(main, suite)
