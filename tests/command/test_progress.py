import io
import sys
import threading

from validator.cli import progress


class Terminal(io.StringIO):
    def __init__(self):
        super().__init__()
        self.counted = threading.Event()

    def isatty(self):
        return True

    def write(self, text):
        if "3/4" in text:
            self.counted.set()
        return super().write(text)


def test_work_that_lasts_shows_its_count_on_a_terminal(monkeypatch):
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    monkeypatch.setattr(progress, "_DELAY", 0)
    with progress.progress("Checking", 4) as advance:
        advance(3)
        assert terminal.counted.wait(60)
    assert "Checking:  75%" in terminal.getvalue()
