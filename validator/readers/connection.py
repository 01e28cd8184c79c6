"""One connection, from what was typed to the model."""

from collections.abc import Mapping
from typing import Any

from validator.model.base import Names
from validator.model.connection import Connection
from validator.readers.plausible import implausible, slight_load
from validator.readers.shape import shaped, validated
from validator.readers.sharing import Shared, resolve_members, with_defaults
from validator.readers.tree import Block, Fault, KeyPath


def expanded(data: Mapping[str, Any], members: dict[str, Block], faults: list[Fault], path: KeyPath = ()) -> Block:
    """The keys of a connection, with its named members and its callout written out."""
    block = shaped(data, Connection, faults, path)
    resolve_members(block, members, faults, path=path)
    return block


def build_connection(data: Mapping[str, Any], names: Names, shared: Shared) -> tuple[Connection | None, list[Fault]]:
    """The connection with any doubts about it, or None with every fault."""
    faults: list[Fault] = []
    block = with_defaults(expanded(data, shared.members, faults), shared)
    connection = validated(block, Connection, names, faults)
    if connection:
        faults.extend(implausible(connection, block))
    if faults:
        return None, faults
    doubt = slight_load(connection, block)
    return connection, [doubt] if doubt else []
