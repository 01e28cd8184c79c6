"""The full PDF, against one WeasyPrint pass over the same report's HTML."""

import sys
import tempfile
from pathlib import Path

from benchmarks.command import NDSCHECK, job_file, timed

_ONE_PASS = "import sys, weasyprint; weasyprint.HTML(sys.argv[1]).write_pdf(sys.argv[2])"


def _check(folder: str, count: int, flag: str) -> list[str]:
    return [
        NDSCHECK,
        "check",
        job_file(folder, count),
        "--no-remedies",
        f"--{flag}",
        str(Path(folder, f"report.{flag}")),
    ]


def two_hundred() -> None:
    with tempfile.TemporaryDirectory() as folder:
        timed(_check(folder, 200, "html"))
        ours = timed(_check(folder, 200, "pdf"))
        plain = timed(
            [sys.executable, "-c", _ONE_PASS, str(Path(folder, "report.html")), str(Path(folder, "plain.pdf"))]
        )
    print(
        f"PDF of 200: {ours.seconds:.0f} s, {ours.megabytes:.0f} MB (target: 400); {plain.seconds / ours.seconds:.1f} "
        f"times as fast (1.7) as one pass at {plain.seconds:.0f} s and {plain.megabytes:.0f} MB"
    )


def two_thousand() -> None:
    with tempfile.TemporaryDirectory() as folder:
        ours = timed(_check(folder, 2000, "pdf"))
    print(f"PDF of 2,000: {ours.seconds:.0f} s, {ours.megabytes:.0f} MB")
