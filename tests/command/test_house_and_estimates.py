import json
import math

import pytest

import validator
from scripts.generate_docs import ROOT, pages

MM, NEWTONS = 25.4, 4.44822
G, D, L = 0.5, 0.25, 3


def test_the_generated_pages_are_up_to_date():
    assert [name for name, text in pages().items() if (ROOT / "docs" / name).read_text(encoding="utf-8") != text] == []


def test_the_small_house(fixtures):
    results = validator.check(fixtures / "small-house.yaml").connections
    assert [result.verdict for result in results] == ["pass", "fail", "incomplete", "pass", "pass", "pass", "fail"]
    assert results[1].remedies[0].changes["layout.count"] == 8
    # Table 12N gives both 0.148 in nails 102 lb in Hem-Fir, and a toe-nail takes at most 0.83 of that.
    assert "this carries 254 lb, and the listed (3) 10d common" in results[2].findings[0].message


@pytest.fixture
def estimate(ndscheck, tmp_path):
    def estimate(**subject):
        usual = {"id": "A", "diameter": D, "penetration": L, "specific_gravity": G}
        (tmp_path / "e.json").write_text(json.dumps({"estimates": [usual | subject]}))
        found = json.loads(ndscheck("estimate", "e.json", "--format", "json").stdout)["fasteners"][0]["estimates"]
        return {entry["title"].split()[0]: entry["value"] for entry in found}

    return estimate


# The Wood Handbook's metric forms, in newtons and millimeters.
@pytest.mark.parametrize(
    ("subject", "title", "metric"),
    [
        ({"type": "nail"}, "Ultimate", 54.12 * G**2.5 * D * L * MM**2),
        ({"type": "staple"}, "Ultimate", 54.12 * G**2.5 * D * L * MM**2),
        ({"type": "spike", "point_length": 0.6}, "Ultimate", 54.12 * G**2.5 * D * (L - 0.4) * MM**2),
        ({"type": "ring_shank_nail"}, "Ultimate", 73.11 * G**2 * D * L * MM**2),
        ({"type": "drift_bolt"}, "Ultimate", 45.51 * G**2 * D * L * MM**2),
        ({"type": "wood_screw"}, "Ultimate", 108.25 * G**2 * D * L * MM**2),
        (
            {"type": "wood_screw", "particleboard": "face"},
            "Ultimate",
            41.1 * D**0.5 * (L - D / 3) ** 1.25 * G**2 * MM**1.75,
        ),
        (
            {"type": "wood_screw", "particleboard": "edge"},
            "Ultimate",
            31.8 * D**0.5 * (L - D / 3) ** 1.25 * G**2 * MM**1.75,
        ),
        ({"type": "lag_screw"}, "Ultimate", 125.4 * G**1.5 * D**0.75 * L * MM**1.75),
        ({"type": "nail", "penetration": 3.5}, "Lateral", 76.45 * (D * MM) ** 1.5),
        ({"type": "wood_screw", "hardwood": True}, "Lateral", 31.99 * (D * MM) ** 2),
        ({"type": "lag_screw", "side_thickness": 0.5, "angle": 90}, "Lateral", 29.51 * (D * MM) ** 2 * 0.62 * 0.97),
    ],
)
def test_the_inch_pound_forms_agree_with_the_metric_ones(estimate, subject, title, metric):
    assert estimate(**subject)[title] * NEWTONS == pytest.approx(metric, rel=0.002)


def test_the_handbooks_connector_example(estimate):
    ring = {
        "type": "split_ring",
        "diameter": 4,
        "connector_group": 3,
        "thickness": 1.5,
        "angle": 0,
        "stress": "tension",
    }
    assert estimate(**ring, end_distance=5.25)["Design"] == pytest.approx(3870, abs=5)


def test_the_slip_of_a_long_nail_is_that_of_two_endless_beams(estimate):
    bearing = 2_144_000 * G
    decay = 2 * (bearing / (math.pi * 30e6 * 0.1**3)) ** 0.25
    slip = estimate(type="nail", diameter=0.1, side_thickness=3, lateral=50)["Initial"]
    assert slip == pytest.approx(50 * 4 * decay / (bearing * 0.1), rel=1e-3)


def test_nothing_is_estimated_out_of_range(estimate):
    assert estimate(type="nail", penetration=1)["Lateral"] is None
    assert estimate(type="wood_screw", specific_gravity=0.6)["Lateral"] is None
