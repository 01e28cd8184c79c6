import json
import os
import subprocess
from pathlib import Path

import pytest

from benchmarks.command import NDSCHECK

POST = {"species": "DF-L", "grade": "No. 2", "size": "4x6", "angle": 0, "stress": "tension"}
POST |= {"end_distance": 5.25, "edge_distance": 2.75}


@pytest.fixture
def fixtures():
    return Path(__file__).parents[2] / "fixtures"


@pytest.fixture
def ndscheck(tmp_path):
    """The installed command, run in an empty folder."""

    def run(*arguments, **environment):
        command = [NDSCHECK, *map(str, arguments)]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, env=os.environ | environment)
        assert "Traceback" not in done.stderr
        assert "internal error" not in done.stderr
        return done

    return run


@pytest.fixture
def bolt():
    """One 3/4 in bolt, which carries 1200 lb (Table 12A)."""

    def bolt(lateral=500, end=5.25, **more):
        side = {key: value for key, value in (POST | {"size": "2x6", "end_distance": end}).items() if value is not None}
        connection = {"id": "C1", "fastener": {"type": "bolt", "diameter": 0.75}, "main": POST, "side": side}
        return connection | {"loads": [{"name": "L", "lateral": lateral, "duration": "ten_years"}]} | more

    return bolt


@pytest.fixture
def job(tmp_path):
    def write(*connections, name="job.json", **project):
        (tmp_path / name).write_text(json.dumps({"project": project, "connections": connections}, indent=1))
        return name

    return write


@pytest.fixture
def pdf_text(tmp_path):
    def text(name):
        printed = subprocess.run(
            ["pdftotext", "-raw", tmp_path / name, "-"], capture_output=True, text=True, check=True
        )
        return " ".join(printed.stdout.split())

    return text
