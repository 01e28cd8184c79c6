"""Puts each rule after the rules that set what it reads, and finds the stage at which it can be matched."""

from collections import defaultdict
from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from validator.engine.definitions import Rule


def order_rules(rules: Mapping[str, Rule]) -> tuple[dict[str, Rule], dict[str, int]]:
    setters: dict[str, list[str]] = defaultdict(list)
    for rule in rules.values():
        for target in rule.sets:
            setters[target.fact.name].append(rule.id)

    def setters_of(facts: frozenset[str]) -> set[str]:
        return {setter for fact in facts if fact in setters for setter in setters[fact]}

    before_matching = {rule.id: setters_of(rule.when.facts) if rule.when else set() for rule in rules.values()}
    before_running = {rule.id: setters_of(_earlier_facts(rule)) for rule in rules.values()}
    graph = {name: before_matching[name] | before_running[name] for name in rules}
    try:
        order = list(TopologicalSorter(graph).static_order())
    except CycleError as error:
        cycle = error.args[1]
        raise rules[cycle[0]].source.error("id", f"rules depend on each other: {' -> '.join(cycle)}") from error
    stages: dict[str, int] = {}
    depths: dict[str, int] = {}
    for name in order:
        waits = [stages[other] + 1 for other in before_matching[name]] + [stages[o] for o in before_running[name]]
        stages[name] = max(waits, default=0)
        depths[name] = max((depths[other] + 1 for other in graph[name]), default=0)
    # Sorting by id makes the result independent of the order in which the rules were written.
    return {name: rules[name] for name in sorted(rules, key=lambda n: (stages[n], depths[n], n))}, stages


def _earlier_facts(rule: Rule) -> frozenset[str]:
    """A rule's messages, and its later `set` entries, may use the facts that it has just set."""
    own = {target.fact.name for target in rule.sets if not target.fact.combine}
    early = [*rule.needs, *(expression for _, expression in rule.lets)]
    early += [outcome.when for outcome in rule.outcomes if outcome.when]
    return (rule.reads - own).union(*(expression.facts for expression in early))
