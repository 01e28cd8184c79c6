import itertools
import random

import pytest

from validator.engine.memory import Facts
from validator.engine.runner import Runner
from validator.engine.source import RuleError
from validator.engine.typeset import as_taken, typeset

SHIPPING = """
    facts:
      crate:
        derating: {is: derating, combine: least}
        allowed: {is: allowed weight, unit: lb}
        heavy: {is: whether it is heavy, type: flag}
    tables:
      routes: {title: Routes, clause: T, values: {air: 0.5, sea: 1}}
    rules:
      - {id: load, title: Load, clause: A, about: parcel, check: {demand: weight, capacity: allowed}}
      - {id: crane, title: Crane, clause: B, when: heavy, outcomes: [{verdict: note}]}
      - {id: heavy, title: Heavy, clause: C, set: {heavy: allowed > 100}}
      - {id: allowed, title: Allowed, clause: D, set: {allowed: limit * factors(derating)}}
      - {id: route, title: Route, clause: E, set: {derating: "routes[route]"}}
      - {id: fragile, title: Fragile, clause: {2018: F}, when: fragile, set: {derating: 0.25}}
"""


def verdicts(run):
    return {firing.rule.id: firing.verdict for firing in run.firings if firing.verdict}


def test_rules_chain_forward_whatever_their_order(load, run):
    crate, result = run(load(SHIPPING), [{"weight": 150.0}], limit=400.0, route="air")
    assert (crate["allowed"], crate["ratio"]) == (200, 0.75)
    assert verdicts(result) == {"load": "pass", "crane": "note"}


def test_the_least_contribution_wins_and_a_rule_exists_only_in_its_editions(load, run):
    given = {"limit": 400.0, "route": "air", "fragile": True}
    assert run(load(SHIPPING), **given)[0]["allowed"] == 100
    assert run(load(SHIPPING), edition=2001, **given)[0]["allowed"] == 200


def test_an_unknown_never_passes_and_names_its_inputs(load, run):
    _, result = run(load(SHIPPING), [{}], route="sea")
    assert verdicts(result) == {"load": "incomplete", "crane": "incomplete"}
    assert set(next(f for f in result.firings if f.rule.id == "load").unknown.missing) == {"limit", "parcel.weight"}


@pytest.mark.parametrize("route", [{}, {"route": "road"}])
def test_a_missing_reduction_leaves_an_upper_bound_that_can_fail_but_not_pass(load, run, route):
    _, light = run(load(SHIPPING), [{"weight": 1.0}], limit=50.0, **route)
    _, overloaded = run(load(SHIPPING), [{"weight": 51.0}], limit=50.0, **route)
    assert verdicts(light) == {"route": "incomplete", "load": "incomplete"}
    assert verdicts(overloaded)["load"] == "fail"


def test_a_limit_allows_for_floating_point_and_no_more(load, run):
    def verdict(weight):
        return verdicts(run(load(SHIPPING), [{"weight": weight}], limit=0.3, route="sea")[1])["load"]

    assert (verdict(0.1 + 0.2), verdict(0.300001)) == ("pass", "fail")


@pytest.mark.parametrize("expression", ["1 / (limit - 1)", "sqrt(-limit)", "(-limit)^0.5", "(10 * limit)^400"])
def test_an_arithmetic_error_never_becomes_a_number(load, run, expression):
    outcomes = f"[{{when: {expression} > 0, verdict: pass}}, {{verdict: pass}}]"
    rules = f"rules: [{{id: a, title: A, clause: A, outcomes: {outcomes}}}]"
    assert verdicts(run(load(rules), limit=1.0)[1]) == {"a": "incomplete"}


def test_advice_stays_silent_about_what_it_is_not_told(load, run):
    rules = "rules: [{id: a, title: A, clause: A, advice: true, when: limit > 1, outcomes: [{verdict: note}]}]"
    assert verdicts(run(load(rules))[1]) == {}


def test_two_rules_that_set_one_fact_are_an_error(load, run):
    rules = load(SHIPPING, "rules: [{id: rival, title: R, clause: R, set: {allowed: 1}}]")
    with pytest.raises(RuleError, match="both set 'allowed'"):
        run(rules, limit=1.0, route="sea")


def test_the_working_comes_from_the_tree_that_was_evaluated(load, run):
    rules = load("""
        facts: {crate: {P_max: {is: most, unit: lb}}}
        rules: [{id: a, title: A, clause: A, set: {P_max: '0 if fragile else 2 * (limit - 1)^2 / 3 / (limit + 1)'}}]
    """)
    crate, result = run(rules, limit=5.0)
    firing = result.firings[0]
    taken = as_taken(firing.outcome.sets[0][1].node, firing.frame)
    assert typeset(taken, firing.frame, lambda value, unit: f"{value:g} {unit}".strip()) == (
        "2 × (limit − 1)^{2} / (3 × (limit + 1))",
        "2 × (5 lb − 1)^{2} / (3 × (5 lb + 1))",
    )
    assert crate["P_max"] == pytest.approx(32 / 18)


ATOMS = {
    "fragile": lambda facts: facts.get("fragile", False),
    "limit > 2": lambda facts: facts["limit"] > 2 if "limit" in facts else None,
    "limit <= 1": lambda facts: facts["limit"] <= 1 if "limit" in facts else None,
    "known(limit)": lambda facts: "limit" in facts,
    "route == 'air'": lambda facts: facts["route"] == "air" if "route" in facts else None,
    "route != 'sea'": lambda facts: facts["route"] != "sea" if "route" in facts else None,
    "route in ['sea', 'road']": lambda facts: facts["route"] != "air" if "route" in facts else None,
    "label == 'Größe'": lambda facts: facts["label"] == "Größe" if "label" in facts else None,
}


def random_condition(rng, depth):
    """Its text, and its value in three-valued logic."""
    if depth == 0:
        return rng.choice(list(ATOMS.items()))
    (left, a), (right, b) = random_condition(rng, depth - 1), random_condition(rng, rng.randrange(depth))
    word = rng.choice(["and", "or", "not"])
    if word == "not":
        return f"not ({left})", lambda facts: None if a(facts) is None else not a(facts)
    decisive = word == "or"

    def value(facts):
        both = (a(facts), b(facts))
        return decisive if decisive in both else None if None in both else not decisive

    return f"({left}) {word} ({right})", value


def test_matching_follows_three_valued_logic_past_every_limit_of_the_c_engine(load, engine):
    rng = random.Random(7)
    conditions = [random_condition(rng, rng.randrange(4)) for _ in range(900)]
    conditions += [(f"limit > {n}", lambda f, n=n: f["limit"] > n if "limit" in f else None) for n in range(300)]
    lines = (
        f'- {{id: r{n}, title: R, clause: R, when: "{text}", outcomes: [{{verdict: pass}}]}}'
        for n, (text, _) in enumerate(conditions)
    )
    ruleset = load("rules:\n" + "\n".join(lines))
    runner = Runner(ruleset, 2018, engine)
    options = {"fragile": (None, True), "limit": (None, 1.0, 2.0, 3e16), "route": (None, "air", "sea", "road")}
    options["label"] = (None, "Größe", '"' * 70000, "")
    for values in itertools.product(*options.values()):
        facts = {name: value for name, value in zip(options, values, strict=True) if value is not None}
        root = Facts(ruleset.facts, facts)
        expected = {
            f"r{n}": {True: "pass", None: "incomplete"}[v]
            for n, (_, f) in enumerate(conditions)
            if (v := f(facts)) is not False
        }
        assert verdicts(runner.run({"crate": [(root, root)], "parcel": []})) == expected
