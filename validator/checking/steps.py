"""The working: every number that a verdict rests on, with the equation that gave it, and no other."""

from collections.abc import Iterable
from dataclasses import replace

from validator.checking.facts import LOAD, MEMBER, Direction
from validator.checking.findings import label_of
from validator.checking.reliance import REPORTED_FACTS
from validator.checking.wording import fill
from validator.engine.evaluation import Frame, Node
from validator.engine.expression import Expression, Reference, walk
from validator.engine.runner import Firing, Run
from validator.engine.typeset import as_taken, symbol, typeset
from validator.result import Line, Step, UnitSystem
from validator.units import show

Needed = set[tuple[int, str]]  # the identity of an instance's facts, and a name among them


class StepWriter:
    def __init__(self, edition: int, units: UnitSystem) -> None:
        self._edition, self._units = edition, units

    def steps(self, runs: Iterable[tuple[Direction, Run]]) -> tuple[Step, ...]:
        """What the reversed loads only repeat is left out."""
        found: dict[Step, Step] = {}
        for direction, run in runs:
            needed = {
                (id(f), name) for f in (direction.connection, *direction.loads.values()) for name in REPORTED_FACTS
            }
            backward = [step for firing in reversed(run.firings) if (step := self._step(firing, run, needed))]
            for step in reversed(backward):
                found.setdefault(step, replace(step, reversed=direction.reversed))
        return tuple(found.values())

    def _step(self, firing: Firing, run: Run, needed: Needed) -> Step | None:
        rule, outcome, frame = firing.rule, firing.outcome, firing.frame
        if outcome is None:
            return None
        if firing.verdict not in ("", "note"):
            for expression in (outcome.provided, outcome.required):
                _trace(expression, frame, needed)
        lines = []
        for target, expression in reversed((*rule.lets, *outcome.sets)):
            facts, fact = frame[target.slot], target.fact
            if (id(facts), fact.name) not in needed or (
                fact.combine and run.setter(facts, fact.name) is not firing and fact.factor
            ):
                continue
            taken = _trace(expression, frame, needed)
            if taken and not (fact.hidden and not taken.args) and not _merely_renames(taken, target):
                lines.append(self._line(target, expression, taken, frame))
        if not lines:
            return None
        # A verdict's message is shown with its finding, unless it is also the reason for a factor.
        gives_reason = not firing.verdict or any(target.fact.factor for target, _ in outcome.sets)
        return Step(
            rule.topic,
            rule.id,
            rule.title,
            outcome.clauses[self._edition],
            label_of(frame, MEMBER),
            label_of(frame, LOAD),
            fill(outcome.message, frame, self._units) if gives_reason else "",
            tuple(reversed(lines)),
        )

    def _line(self, target: Reference, expression: Expression, taken: Node, frame: Frame) -> Line:
        # One more digit keeps lengths decimal: in an equation, 1-1/2 would read as a subtraction.
        symbolic, substituted = typeset(taken, frame, lambda value, unit: show(value, unit, self._units, 1))
        value, fact = expression.evaluate(frame), target.fact
        result = show(value, fact.unit, self._units)
        return Line(fact.name, fact.meaning, symbol(target), symbolic, substituted, result, value)


def _trace(expression: Expression | None, frame: Frame, needed: Needed) -> Node | None:
    """The branch that gave a number, after marking the facts in it as needed."""
    if expression is None or type(expression.evaluate(frame)) is not float:
        return None
    taken = as_taken(expression.node, frame)
    needed.update((id(frame[node.value.slot]), node.value.fact.name) for node in walk(taken) if node.op == "fact")
    return taken


def _merely_renames(taken: Node, target: Reference) -> bool:
    """D = D says nothing."""
    return taken.op == "fact" and not taken.value.fact.key and symbol(taken.value) == symbol(target)
