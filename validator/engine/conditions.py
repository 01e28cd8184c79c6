"""Compiles each `when` to the only form that durable-rules matches soundly: an OR of flat ANDs.

Each test compares one field with a constant. Text facts are fields themselves. Arithmetic and comparisons of
numbers are worked out beforehand, as flags, which is also how limits get their allowance for floating point.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from validator.engine.definitions import Rule
from validator.engine.evaluation import Evaluator, Frame, Node, compile_node
from validator.engine.unknown import Unknown

MOST_FIELDS = 200  # durable-rules takes 252 properties in a fact
MOST_TERMS = 600  # and, with a guard before every 16, about 720 conditions
_MOST_TESTS = 100
_OTHER_TEXT = "(any other text)"

Value = str | bool | None  # None: unknown


class Test(NamedTuple):
    field: int
    equals: bool
    value: str | bool


Term = tuple[Test, ...]


@dataclass(eq=False)
class Conditions:
    """The conditions of some rules of one scope and stage."""

    fields: list[Evaluator]
    terms: list[tuple[Rule, Term]]


def compile_conditions(rules: Sequence[Rule]) -> list[Conditions]:
    """Usually one set; more where the rules would pass a limit of durable-rules."""
    compiler = _Compiler()
    terms = [(rule, term) for rule in rules for term in compiler.terms_of(rule)]
    if len(compiler.fields) <= MOST_FIELDS and len(terms) <= MOST_TERMS:
        return [Conditions([compiler.reader(node) for node in compiler.fields], terms)]
    if len(rules) == 1:
        raise rules[0].source.error("when", "the condition is too large; split the rule")
    return compile_conditions(rules[: len(rules) // 2]) + compile_conditions(rules[len(rules) // 2 :])


def holds(term: Term, values: Sequence[Value]) -> bool:
    return all(values[test.field] is not None and (values[test.field] == test.value) == test.equals for test in term)


def may_hold(term: Term, values: Sequence[Value]) -> bool:
    return all(values[test.field] is None or (values[test.field] == test.value) == test.equals for test in term)


class _Compiler:
    def __init__(self) -> None:
        self.fields: list[Node] = []
        self.texts: list[set[str]] = []

    def terms_of(self, rule: Rule) -> list[Term]:
        self.rule = rule
        return self._terms(rule.when.node, True) if rule.when else [()]

    def reader(self, node: Node) -> Evaluator:
        evaluate, texts = compile_node(node), self.texts[self.fields.index(node)]

        def read_flag(frame: Frame) -> Value:
            value = evaluate(frame)
            if type(value) is bool:
                return value
            if type(value) is Unknown:
                return None
            raise TypeError("a condition must be true or false")

        def read_text(frame: Frame) -> Value:  # users' own text never reaches the C engine
            value = evaluate(frame)
            return None if type(value) is Unknown else value if value in texts else _OTHER_TEXT

        return read_text if texts else read_flag

    def _terms(self, node: Node, wanted: bool) -> list[Term]:
        if node.op == "not":
            return self._terms(node.args[0], not wanted)
        if node.op in ("and", "or"):
            parts = [self._terms(argument, wanted) for argument in node.args]
            if (node.op == "or") == wanted:
                return [term for part in parts for term in part]
            terms: list[Term] = [()]
            for part in parts:
                terms = [tuple(dict.fromkeys(left + right)) for left, right in product(terms, part)]
                if len(terms) > MOST_TERMS or any(len(term) > _MOST_TESTS for term in terms):
                    raise self.rule.source.error("when", "the condition is too large; split the rule")
            return terms
        if texts := _texts_compared(node):
            field = self._field(node.args[0])
            self.texts[field].update(texts)
            if wanted == (node.op != "!="):
                return [(Test(field, True, text),) for text in texts]
            return [tuple(Test(field, False, text) for text in texts)]
        return [(Test(self._field(node), True, wanted),)]

    def _field(self, node: Node) -> int:
        if node not in self.fields:
            self.fields.append(node)
            self.texts.append(set())
        return self.fields.index(node)


def _texts_compared(node: Node) -> tuple[str, ...]:
    if node.op not in ("==", "!=", "in"):
        return ()
    fact, constant = node.args
    if fact.op != "fact" or fact.value.fact.kind != "text" or constant.op != "const":
        return ()
    texts = constant.value if node.op == "in" else (constant.value,)
    return tuple(texts) if len(texts) < _MOST_TESTS and all(isinstance(text, str) for text in texts) else ()
