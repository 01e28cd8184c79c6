"""The engine knows nothing of wood, so it is tested on crates of parcels."""

import textwrap

import pytest

from validator.engine.definitions import Schema
from validator.engine.expression import Fact
from validator.engine.loader import load_rules
from validator.engine.memory import Facts
from validator.engine.runner import Runner

INPUTS = (
    Fact("limit", "crate", unit="lb", key="limit"),
    Fact("fragile", "crate", kind="flag", key="fragile"),
    Fact("route", "crate", kind="text", choices=("air", "sea", "road"), key="route"),
    Fact("label", "crate", kind="text", key="label"),
    Fact("weight", "parcel", unit="lb", key="weight"),
    Fact("edition", "crate"),
    Fact("ratio", "crate", combine="greatest"),
)
SCHEMA = Schema(
    scopes={"crate": ("crate",), "parcel": ("crate", "parcel")},
    named={},
    inputs={fact.name: fact for fact in INPUTS},
    editions=(2001, 2018),
    units=("", "lb"),
    ratio_fact="ratio",
    functions={},
)


@pytest.fixture
def load():
    """Each text is one layer of one file."""
    return lambda *texts: load_rules(
        [[(f"file{number}.yaml", textwrap.dedent(text).encode())] for number, text in enumerate(texts)], SCHEMA
    )


@pytest.fixture
def run(engine):
    def run(ruleset, parcels=(), edition=2018, **crate):
        root = Facts(ruleset.facts, crate)
        frames = [(root, Facts(ruleset.facts, parcel, prefix="parcel.")) for parcel in parcels]
        return root, Runner(ruleset, edition, engine).run({"crate": [(root, root)], "parcel": frames})

    return run
