"""One small product through a handle of the library, beside the same line in a long stream."""
from harness import Bench, Disagreement, Measurement

PRODUCTS = [
    ("quantum multiply", "B3", "F5*F2*E3*F1"),
    ("nichols multiply", "[[E(5),E(5)^2],[1,-1]]", "x2*x1^2*x2*x1"),
    ("cherednik multiply", "G4", "y1*x1^2"),
]


def run(bench: Bench) -> None:
    count = 10_000 if bench.quick else 100_000
    products = [product for product in PRODUCTS if bench.wanted(product[0])]
    if not products:
        return
    program = bench.compile("handle.c", with_weylc=True)
    if program is None:
        raise Disagreement("handle.c does not compile")
    lines = bench.scratch / "lines"
    for verb, algebra, line in products[:1] if bench.quick else products:
        lines.write_text(f"{line}\n" * count)
        stream = bench.weylc(*verb.split(), algebra, "--json", stdin=lines)
        report = bench.command([program, verb, algebra, line, count], runs=1).text()
        seconds, answer = report.splitlines()
        if answer != stream.text().splitlines()[-1]:
            raise Disagreement(f"the handle and the command differ in {verb}")
        bench.row(f"{verb}, one call of a handle", Measurement(float(seconds)),
                  "a line of a stream", stream.per(count))
