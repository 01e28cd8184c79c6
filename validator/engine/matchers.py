"""Two matchers for the same compiled conditions: durable-rules, and plain Python where that cannot be installed."""

import json
import threading
from collections.abc import Callable, Sequence
from typing import Any

from validator.engine.conditions import Conditions, Value, holds

Matcher = Callable[[Sequence[Value]], set[int]]  # field values to the indexes of the terms that hold

_TERMS_PER_GUARD = 16  # keeps the C engine's stack of 64 sibling tests from overflowing
_FACTS_PER_SESSION = 100
_LAST = "last"
_LOCK = threading.Lock()  # the C engine keeps global state


def durable_is_available() -> bool:
    try:
        import durable_rules_engine  # noqa: F401
    except ImportError:
        return False
    return True


def python_matcher(conditions: Conditions) -> Matcher:
    return lambda values: {index for index, (_, term) in enumerate(conditions.terms) if holds(term, values)}


class DurableMatcher:
    """Drives the C engine directly: its stock host swallows errors and runs threads that can crash.

    Every engine rule is one pattern with a flat AND. There are no joins, no $not and no retraction, all of
    which give wrong answers or corrupt memory.
    """

    def __init__(self, conditions: Conditions) -> None:
        import durable_rules_engine

        self._engine: Any = durable_rules_engine
        # Deleting a session in which nothing fired crashes, so one rule always fires.
        rules: dict[str, Any] = {_LAST: {"pri": 1, "all": [{"m": {"kind": "fact"}}]}}
        for index, (_, term) in enumerate(conditions.terms):
            tests: list[dict[str, Any]] = [{"kind": "fact"}, {"$gte": {"guard": -(index // _TERMS_PER_GUARD)}}]
            for test in term:
                comparison = {f"f{test.field}": test.value}
                tests.append(comparison if test.equals else {"$neq": comparison})
            rules[f"t{index}"] = {"all": [{"m": {"$and": tests}}]}
        self._definition = json.dumps(rules)
        self._handle: int | None = None
        self._asserted = 0

    def __call__(self, values: Sequence[Value]) -> set[int]:
        with _LOCK:
            try:
                return self._match(values)
            except BaseException:
                self._handle = None  # a half-run session is never used again
                raise

    def _match(self, values: Sequence[Value]) -> set[int]:
        engine = self._engine
        if self._handle is None:
            self._handle, self._asserted = engine.create_ruleset("rules", self._definition), 0
        self._asserted += 1
        fact: dict[str, Any] = {"id": self._asserted, "kind": "fact", "guard": 0}
        fact |= {f"f{field}": value for field, value in enumerate(values) if value is not None}
        status, session = engine.assert_fact(self._handle, json.dumps(fact))
        if status:
            raise RuntimeError(f"durable-rules refused a fact, with status {status}")
        fired = set()
        action = engine.start_action_for_state(self._handle, session)[1]
        while action:  # {"t12":{"m":{...}}}
            fired.add(action[2 : action.index('"', 2)])
            action = engine.complete_and_start_action(self._handle, session)
        if _LAST not in fired:
            raise RuntimeError("durable-rules stopped before it had tried every rule")
        if self._asserted >= _FACTS_PER_SESSION:
            engine.delete_state(self._handle, "0")
            self._asserted = 0
        return {int(name[1:]) for name in fired - {_LAST}}


MATCHERS: dict[str, Callable[[Conditions], Matcher]] = {"durable": DurableMatcher, "python": python_matcher}
