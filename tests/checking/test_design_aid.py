"""AWC Design Aid 1, Examples 1 and 2, and the gap example of TR12. Expected values are as printed there."""

import pytest

MODES = ("Im", "Is", "II", "IIIm", "IIIs", "IV")
LOADS = [{"lateral": 100, "duration": "ten_years"}]
CASES = {
    "A": {"body": "reduced"},
    "B": {"body": "full", "thread_length": 4.5, "tr12": True},
    "C": {"body": "full", "thread_length": 0.75},
}
# Table 1, by case and by the angles to grain of the main and side members.
PRINTED = {
    ("A", 0, 0): (1113, 557, 420, 478, 260, 201),
    ("A", 0, 90): (890, 290, 304, 353, 153, 143),
    ("A", 90, 0): (580, 445, 246, 270, 191, 143),
    ("A", 90, 90): (580, 290, 219, 253, 143, 130),
    ("B", 0, 0): (1575, 788, 595, 671, 357, 239),
    ("B", 0, 90): (1260, 411, 431, 495, 207, 170),
    ("B", 90, 0): (821, 630, 348, 377, 262, 170),
    ("B", 90, 90): (821, 411, 310, 354, 194, 155),
    ("C", 0, 0): (1575, 788, 595, 697, 406, 403),
    ("C", 0, 90): (1260, 411, 431, 513, 249, 286),
    ("C", 90, 0): (821, 630, 348, 400, 297, 286),
    ("C", 90, 90): (821, 411, 310, 374, 232, 260),
}


def wood(thickness, angle=0, gravity=0.5):
    return {"specific_gravity": gravity, "thickness": thickness, "angle": angle}


def lag(side_thickness, **traits):
    return {"type": "lag_screw", "diameter": 0.375, "length": side_thickness + 3 + 7 / 64, **traits}


@pytest.mark.parametrize(("case", "main_angle", "side_angle"), PRINTED)
def test_example_1(check, case, main_angle, side_angle):
    members = {"main": wood(5.5, main_angle), "side": wood(1.5, side_angle)}
    result = check({"fastener": lag(1.5, **CASES[case]), "loads": LOADS} | members)
    printed = dict(zip(MODES, PRINTED[case, main_angle, side_angle], strict=True))
    assert result.lateral["modes"] == pytest.approx(printed, abs=0.51)


def test_a_full_body_screw_with_threads_in_the_shear_plane_takes_its_root_unless_case_b_is_asked_for(check):
    fastener = lag(1.5, body="full", thread_length=4.5)
    result = check({"fastener": fastener, "main": wood(5.5), "side": wood(1.5), "loads": LOADS})
    assert result.lateral["Z"] == pytest.approx(201, abs=0.5)


# The example rounds Z to 530 lb and gets 1.311 in; Table 11K gives the reduced body 280 lb.
@pytest.mark.parametrize(("shank_in_main", "printed"), [(1.32, 530), (1.29, 280)])
def test_example_2(check, shank_in_main, printed):
    fastener = lag(0.25, body="full", thread_length=3 + 7 / 64 - shank_in_main)
    result = check(
        {"fastener": fastener, "main": wood(5.5), "side": {"material": "steel", "thickness": 0.25}, "loads": LOADS}
    )
    assert result.lateral["shank_needed"] == pytest.approx(1.311, abs=0.01)
    assert result.lateral["Z"] == pytest.approx(printed, abs=5)


def test_a_gap(check):
    members = {"main": wood(1.5, gravity=0.43), "side": wood(1.5, gravity=0.43)}
    modes = check({"fastener": {"type": "bolt", "diameter": 0.5}, "gap": 0.25, "loads": LOADS} | members).lateral[
        "modes"
    ]
    assert [modes[mode] for mode in ("II", "IIIs", "IV")] == pytest.approx([370, 482, 576], abs=0.5)


@pytest.mark.parametrize("shear", ["single", "double"])
def test_the_general_equations_meet_the_standards_as_the_gap_closes(check, shear):
    bolted = {"fastener": {"type": "bolt", "diameter": 0.75}, "shear": shear, "loads": LOADS}
    bolted |= {"main": wood(3.5, 90), "side": wood(1.5, gravity=0.42)}
    assert check(bolted | {"gap": 0.001}).lateral["modes"] == pytest.approx(check(bolted).lateral["modes"], rel=1e-3)
