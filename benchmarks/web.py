"""How long the page waits for the answer to an edit."""

import json
import re
import statistics
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from http.client import HTTPConnection

from benchmarks.command import NDSCHECK
from benchmarks.jobs import mixed_job


@contextmanager
def serving() -> Iterator[str]:
    """Starts the installed server on a free loopback port, and yields its host and port."""
    with subprocess.Popen(
        [NDSCHECK, "serve", "--port", "0", "--no-browser"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            yield re.findall(r"127\.0\.0\.1:\d+", server.stdout.readline() if server.stdout else "")[0]
        finally:
            server.terminate()


def edits() -> None:
    times = []
    with serving() as address:
        client = HTTPConnection(address)
        for connection in mixed_job(200)["connections"]:
            start = time.perf_counter()
            client.request("POST", "/ui/view", json.dumps({"connections": [connection]}))
            if "drawing" not in json.load(client.getresponse()):
                raise RuntimeError(f"{connection['id']} was refused")
            times.append(time.perf_counter() - start)
        client.close()
    print(f"An edit in the page: {1000 * statistics.median(times):.0f} ms at the median (target: 100)")
