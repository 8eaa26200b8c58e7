"""Normal forms of random words of 1,000 letters, beside plain C insertion and Coxeter 3."""
from functools import cache

from coxeter import suite as coxeter
from harness import Bench, Measurement

from .user import as_user

PLAIN, COXETER_3 = "plain C insertion", "Coxeter 3"
GROUPS: dict[str, str] = {name: group for name, group, _ in coxeter.GROUPS}


@cache
def normal_forms(main: Bench, name: str, count: int,
                 peers: tuple[str, ...]) -> tuple[Measurement, dict[str, Measurement | None]]:
    """weylc's times, and each peer's unless it is absent."""
    bench = as_user(main, "coxeter")
    matrix = coxeter.matrix_of(bench, GROUPS[name])
    words = coxeter.write_words(bench, len(matrix), count)
    ours = bench.weylc("coxeter", "reduce", GROUPS[name], stdin=words)
    theirs: dict[str, Measurement | None] = dict.fromkeys(peers)
    for peer in peers:
        if program := coxeter.peers(bench)[peer]:
            runs = 3 if count < 10000 else 1
            measured = bench.command(coxeter.peer_command(program, matrix), words, runs=runs)
            bench.agree(f"Words in {name}", ours.text(), measured.text())
            theirs[peer] = measured
    return ours, theirs
