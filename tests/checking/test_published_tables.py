"""Every legible cell of the printed tables, as a whole connection."""

import csv
import math
from pathlib import Path

import pytest

PUBLISHED = Path(__file__).parents[2] / "fixtures" / "published"
LAG_TIPS = {0.25: 5 / 32, 0.3125: 3 / 16, 0.375: 7 / 32, 0.4375: 9 / 32, 0.5: 5 / 16, 0.625: 13 / 32, 0.75: 1 / 2}
LAG_TIPS |= {0.875: 19 / 32, 1: 11 / 16}
LATERAL = [{"lateral": 1, "duration": "ten_years"}]


def cells(file):
    with (PUBLISHED / file).open(newline="") as lines:
        for row in csv.DictReader(lines):
            numbers = {key: float(text) for key, text in row.items() if text.replace(".", "").isdigit()}
            for key, printed in numbers.items():
                if key.startswith("at "):
                    yield row | numbers | {"at": [float(part) for part in key[3:].split("/")], "printed": printed}


def two_members(cell, main_thickness):
    main_angle, side_angle = cell["at"]
    side = {"specific_gravity": cell["G"], "angle": side_angle} if cell["side"] == "wood" else {"material": "steel"}
    main = {"specific_gravity": cell["G"], "angle": main_angle, "thickness": main_thickness}
    return {"main": main, "side": side | {"thickness": cell["l_s"]}, "loads": LATERAL}


def screw(kind, cell, bearing_length):
    tip = LAG_TIPS[cell["D"]] if kind == "lag_screw" else 2 * cell["D"]
    return {"type": kind, "diameter": cell["D"], "length": cell["l_s"] + bearing_length + tip / 2}


def full_body_lag(cell):
    fastener = screw("lag_screw", cell, 8 * cell["D"]) | {"body": "full", "thread_length": cell["D"]}
    return {"fastener": fastener} | two_members(cell, 12)


@pytest.mark.parametrize("table", sorted({cell["table"] for cell in cells("lateral-values.csv")}))
def test_lateral_values(check_all, table):
    def connection(cell):
        if table.startswith("DA1"):
            return full_body_lag(cell)
        if cell["fastener"] == "bolt":
            bolt = {"type": "bolt", "diameter": cell["D"]}
            return {"fastener": bolt, "shear": cell["shear"]} | two_members(cell, cell["l_m"])
        return {"fastener": screw(cell["fastener"], cell, cell["l_m"])} | two_members(cell, 12)

    printed = [cell for cell in cells("lateral-values.csv") if cell["table"] == table]
    for cell, result in zip(printed, check_all(map(connection, printed)), strict=True):
        assert result.lateral["Z"] == pytest.approx(cell["printed"], abs=cell["rounded_to"] / 2 + 0.01), cell


def test_shank_lengths(check_all):
    printed = list(cells("shank-lengths.csv"))
    for cell, result in zip(printed, check_all(map(full_body_lag, printed)), strict=True):
        in_half_diameters = math.ceil(2 * result.lateral["shank_needed"] / cell["D"]) / 2
        if result.lateral["mode"] in ("IIIs", "IV"):
            assert in_half_diameters == cell["printed"], cell
        else:
            assert in_half_diameters >= cell["printed"], cell


def test_withdrawal_values(check_all):
    def connection(cell):
        return {
            "fastener": {"type": cell["fastener"], "diameter": cell["D"], "length": 5},
            "main": {"specific_gravity": cell["at"][0], "thickness": 5.5},
            "side": {"material": "steel", "thickness": 0.25},
            "loads": [{"withdrawal": 1, "duration": "ten_years"}],
        }

    printed = list(cells("withdrawal-values.csv"))
    for cell, result in zip(printed, check_all(map(connection, printed)), strict=True):
        assert result.withdrawal["W"] == pytest.approx(cell["printed"], abs=0.51), cell


def test_group_action_factors(check_all):
    def connection(cell):
        kind = cell["fastener"].removeprefix("4 in ").replace(" ", "_")
        bolt = kind == "1_in_bolt"
        wood = {"specific_gravity": 0.5, "E": 1.4e6, "angle": 0, "thickness": 10}
        side = wood | {"width": cell["A_s"] / 10}
        return {
            "fastener": {"type": "bolt", "diameter": 1} if bolt else {"type": kind, "diameter": 4},
            "main": wood | {"width": cell["A_m"] / 10},
            "side": side if cell["side"] == "wood" else {"material": "steel", "thickness": 1, "width": cell["A_s"]},
            "layout": {"per_row": cell["at"][0], "spacing": cell["s"]},
            "loads": LATERAL,
        }

    printed = list(cells("group-action-factors.csv"))
    for cell, result in zip(printed, check_all(map(connection, printed)), strict=True):
        assert result.lateral["factors"]["C_g"] == pytest.approx(cell["printed"], abs=0.0051), cell
