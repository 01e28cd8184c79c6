"""A progress bar for work that lasts, on a terminal only."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_DELAY = 1.5  # seconds
_REFRESH = 0.2


@contextmanager
def progress(title: str, total: int | None = None) -> Iterator[Callable[[int], None]]:
    """Yields a function that takes the number of connections just done. Without a total, only time is shown."""
    done, finished = 0, threading.Event()

    def advance(count: int) -> None:
        nonlocal done
        done += count

    def draw() -> None:
        if finished.wait(_DELAY):
            return
        from tqdm import tqdm

        tqdm.monitor_interval = 0
        layout = "{desc}: {percentage:3.0f}%|{bar}| {n}/{total} [{elapsed}]" if total else "{desc} [{elapsed}]"
        with tqdm(desc=title, total=total, leave=False, bar_format=layout, dynamic_ncols=True) as bar:
            while not finished.wait(_REFRESH):
                bar.n = done
                bar.refresh()

    if not sys.stderr.isatty():
        yield advance
        return
    drawer = threading.Thread(target=draw, daemon=True)
    drawer.start()
    try:
        yield advance
    finally:
        finished.set()
        drawer.join()
