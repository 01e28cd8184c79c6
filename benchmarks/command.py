"""The installed command, timed from outside: its start, and a whole building."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from benchmarks.jobs import mixed_job
from validator.engine.matchers import durable_is_available

NDSCHECK = str(Path(sys.executable).with_name("ndscheck"))
_BARE_PYDANTIC = [sys.executable, "-c", "import pydantic\nclass Model(pydantic.BaseModel):\n    x: int"]
_COLD_RUNS = 15


@dataclass(frozen=True)
class Timing:
    seconds: float
    megabytes: float  # the peak of the largest process


def timed(command: list[str]) -> Timing:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise RuntimeError(f"{' '.join(command)} exited with {process.returncode}")
    return Timing(time.perf_counter() - start, usage.ru_maxrss / 1024)


def job_file(folder: str, count: int) -> str:
    path = Path(folder, f"{count}.json")
    path.write_text(json.dumps(mixed_job(count)))
    return str(path)


def cold_start() -> None:
    with tempfile.TemporaryDirectory() as folder:
        check = [NDSCHECK, "check", job_file(folder, 1)]
        pairs = [(timed(_BARE_PYDANTIC).seconds, timed(check).seconds) for _ in range(_COLD_RUNS)]
    bare, ours = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"One connection, cold: {ours:.2f} s, {ours / bare:.1f} times bare pydantic at {bare:.2f} s (target: 4)")


def whole_building() -> None:
    with tempfile.TemporaryDirectory() as folder:
        small, large = job_file(folder, 1_000), job_file(folder, 10_000)
        for engine in ("durable", "python") if durable_is_available() else ("python",):
            flags = ["--format", "json", "--no-remedies", "--engine", engine]
            few, many = (timed([NDSCHECK, "check", file, *flags]) for file in (small, large))
            print(
                f"10,000 connections on {engine}: {many.seconds:.1f} s (target: 20), {many.megabytes:.0f} MB (500), "
                f"{many.seconds / few.seconds:.1f} times 1,000 at {few.seconds:.1f} s (12)"
            )
