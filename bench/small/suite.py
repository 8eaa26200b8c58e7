"""The kernels for small matrices beside the general kernel, both compiled by cc, on one thread."""
from harness import Bench, Disagreement, Measurement

FIELDS = {"GF(2)": (2, 1), "GF(17)": (17, 1), "GF(64)": (2, 6), "GF(2^31 - 1)": (2**31 - 1, 1)}
TARGETS = {4: 3.0, 8: 3.0, 16: 1.5}
OPERATIONS = {
    "product": "product",
    "inverse": "inverse",
    "rank": "rank",
    "image": "vector times matrix",
}


def run(bench: Bench) -> None:
    """A quick run takes one size for each field, since each kernel must be compiled."""
    cases = [(field, size) for field in FIELDS for size in TARGETS]
    if bench.quick:
        cases = [("GF(2)", 8), ("GF(17)", 16), ("GF(64)", 8), ("GF(2^31 - 1)", 4)]
    cases = [case for case in cases if bench.wanted(describe(*case))]
    if not cases:
        return
    program = bench.compile("compare.c", with_weylc=True)
    if program is None:
        raise Disagreement("compare.c does not compile")
    for field, size in cases:
        report = bench.command([program, *FIELDS[field], size], runs=1).text()
        for operation, *times in map(str.split, report.splitlines()):
            batched, converted, general = (Measurement(float(seconds)) for seconds in times)
            work = f"{describe(field, size)}, {OPERATIONS[operation]}"
            bench.row(f"{work}, in batches", batched, "the general kernel", general, TARGETS[size])
            bench.row(f"{work}, with conversion", converted, "the general kernel", general)


def describe(field: str, size: int) -> str:
    return f"{size} x {size} over {field}"
