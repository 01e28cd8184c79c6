"""One rule, for a reader who knows wood and no Python."""

import re
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Any

import yaml

from validator.engine.definitions import Outcome, Rule, RuleSet

_SPOKEN = {" == ": " is ", " != ": " is not ", " <= ": " ≤ ", " >= ": " ≥ ", " not in ": " is none of ", " * ": " × "}
_SCOPES = {
    "connection": "the connection", "member": "each member", "load": "each load",
    "member_load": "each member under each load",
}  # fmt: skip


def spoken(expression: object) -> str:
    text = " ".join(f"{expression:g}".split() if isinstance(expression, float) else str(expression).split())
    text = re.sub(r"\bnot known\(([\w.]+)\)", r"\1 is not given", text)
    text = re.sub(r"\bknown\(([\w.]+)\)", r"\1 is given", text)
    for written, said in _SPOKEN.items():
        text = text.replace(written, said)
    return re.sub(r"""["']""", "", text.replace(" in [", " is one of ["))


def by_edition(values: Mapping[int, str]) -> str:
    groups = groupby(values, values.__getitem__)
    return "; ".join(f"{value.replace('_', '-')} ({', '.join(map(str, years))})" for value, years in groups)


def clauses_of(rule: Rule, edition: int) -> list[str]:
    found = (outcome.clauses.get(edition) for outcome in rule.outcomes) if edition in rule.clauses else ()
    return list(dict.fromkeys(filter(None, (rule.clauses.get(edition), *found))))


def cites(rule: Rule, edition: int, number: str) -> bool:
    """12.5.1 finds 12.5.1.2 and Table 12.5.1A, but not 12.5.10."""
    pattern = re.compile(rf"(?<![\w.]){re.escape(number)}(?!\d)", re.IGNORECASE)
    return any(map(pattern.search, clauses_of(rule, edition)))


def verdicts_of(rule: Rule) -> list[str]:
    return list(dict.fromkeys(outcome.verdict for outcome in rule.outcomes if outcome.verdict))


def rule_data(rule: Rule) -> dict[str, Any]:
    return {
        "id": rule.id, "title": rule.title, "topic": rule.topic, "about": rule.about, "advice": rule.advice,
        "clause": rule.clauses, "basis": {edition: rule.bases[edition] for edition in rule.clauses},
        "when": rule.when.text if rule.when else None, "verdicts": verdicts_of(rule), "source": rule.source.where(),
    }  # fmt: skip


def explanation(rule: Rule, ruleset: RuleSet) -> Iterator[str]:
    yield f"{rule.id}: {rule.title}{' (advice, not a requirement)' if rule.advice else ''}"
    yield f"Clause: {by_edition(rule.clauses)}"
    yield f"How it is known: {by_edition({edition: rule.bases[edition] for edition in rule.clauses})}"
    yield f"Applies to {_SCOPES[rule.about]}{f', when {spoken(rule.when.text)}' if rule.when else ''}."
    for name, expression in rule.source.mapping("let").items():
        yield f"  Let {name.removesuffix(' ()')} = {spoken(expression)}"
    for position, outcome in enumerate(rule.outcomes):
        yield from _outcome(outcome, "If" if outcome.when else "Otherwise" if position else "Always", ruleset)
    if rule.reports_unknowns:
        yield "If a fact that it needs is not given, the finding is incomplete."
    used = rule.with_lets([rule.when, *rule.needs, *(e for outcome in rule.outcomes for e in outcome.expressions)])
    yield "Names:"
    for name in sorted(set().union(*(expression.facts for expression in used), (t.fact.name for t in rule.sets))):
        yield f"  {name}: {ruleset.facts[name].meaning}"
    for name in sorted(set().union(*(expression.tables for expression in used))):
        table = ruleset.tables[name]
        values = " ".join(yaml.safe_dump(_plain(table.values), default_flow_style=True, sort_keys=False).split())
        yield f"  {name}: {table.title}, {by_edition(table.clauses)}: {values if len(values) < 600 else 'a long table'}"
    yield f"Written in {rule.source.where()}."


def _outcome(outcome: Outcome, opening: str, ruleset: RuleSet) -> Iterator[str]:
    condition = f" {spoken(outcome.when.text)}" if outcome.when else ""
    yield f"{opening}{condition}: {outcome.verdict.upper() or 'no finding'}. {outcome.message.text}".rstrip()
    for label, expression in (("provided", outcome.provided), ("required", outcome.required)):
        if expression:
            yield f"  {label} is {spoken(expression.text)}"
    yield from (f"  {target.fact.name} = {spoken(expression.text)}" for target, expression in outcome.sets)
    if outcome.remedy:
        yield f"  Remedy: {outcome.remedy.text}"
    yield from (f"  Reading: {ruleset.readings[name]}" for name in outcome.readings)


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {_plain(key): _plain(item) for key, item in value.items()}
    return int(value) if isinstance(value, float) and value.is_integer() else value
