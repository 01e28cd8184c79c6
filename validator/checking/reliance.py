"""What a result rests on: the defaults it used, the readings it took, and the values that nobody has confirmed."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from validator.engine.definitions import Outcome, Rule, RuleSet
from validator.engine.runner import Run

# Shown in the cases even where no verdict depends on them.
REPORTED_FACTS = frozenset({"Z", "P", "Q", "W", "p_w", "Z_adjusted", "W_adjusted", "W_H_adjusted", "Z_combined"})


class Reliance(NamedTuple):
    assumptions: tuple[str, ...]
    readings: tuple[str, ...]
    unconfirmed: tuple[str, ...]


class RelianceFinder:
    def __init__(self, ruleset: RuleSet, edition: int) -> None:
        self._ruleset, self._edition = ruleset, edition
        self._of_outcomes = lru_cache(2048)(self._trace_back)

    def reliance(self, runs: Iterable[Run]) -> Reliance:
        return self._of_outcomes(tuple([(f.rule, f.outcome) for run in runs for f in run.firings if f.outcome]))

    def _trace_back(self, fired: tuple[tuple[Rule, Outcome], ...]) -> Reliance:
        """Walks back from the verdicts, so that a value which nothing used is not blamed."""
        needed, edition = set(REPORTED_FACTS), self._edition
        readings: list[str] = []
        unconfirmed: list[str] = []
        for rule, outcome in reversed(fired):
            wanted = []
            for target, expression in reversed(outcome.sets):
                if target.fact.name in needed or outcome.verdict:
                    wanted.append(expression)
                    needed |= expression.facts
            if not wanted and not outcome.verdict and rule.sets:
                continue
            tried = [earlier.when for earlier in rule.outcomes[: rule.outcomes.index(outcome) + 1]]
            used = rule.with_lets([*wanted, rule.when, outcome.when, outcome.provided, outcome.required])
            needed.update(*(expression.facts for expression in (*used, *rule.with_lets(tried))))
            readings += [self._ruleset.readings[name] for name in reversed(outcome.readings)]
            if outcome.bases[edition] == "unconfirmed":
                unconfirmed.append(f"{rule.title} ({outcome.clauses[edition]})")
            for name in sorted({name for expression in used for name in expression.tables}):
                table = self._ruleset.tables[name]
                if table.bases[edition] == "unconfirmed" and edition in table.clauses:
                    unconfirmed.append(f"{table.title} ({table.clauses[edition]})")
        assumptions = (outcome.assumes for _, outcome in fired if outcome.assumes)
        return Reliance(*(tuple(dict.fromkeys(texts)) for texts in (assumptions, readings[::-1], unconfirmed[::-1])))
