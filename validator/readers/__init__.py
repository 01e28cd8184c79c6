"""Reads a job from YAML, JSON, CSV, TSV, XLSX or a mapping."""

import json
import os
import re
from collections.abc import Mapping
from pathlib import Path, PurePath
from typing import Any

from validator.errors import InputError
from validator.model.base import Names
from validator.model.connection import Connection
from validator.model.job import Job
from validator.model.quantities import described
from validator.readers import limits
from validator.readers.assembly import assemble
from validator.readers.connection import build_connection
from validator.readers.decoding import decode
from validator.readers.json_text import parse_json
from validator.readers.sharing import Shared
from validator.readers.tree import Fault, refusal
from validator.readers.yaml_text import parse_yaml

MAPPING_NAME = "input"


def read_job(
    source: str | os.PathLike[str] | Mapping[str, Any],
    names: Names,
    *,
    edition: int | None = None,
    method: str | None = None,
) -> Job:
    """A fault in one connection goes into `Job.problems`; any other, or no readable connection, raises InputError."""
    if isinstance(source, Mapping):
        return assemble(source, MAPPING_NAME, _as_json(source), names, {"edition": edition, "method": method})
    name = os.fspath(source)
    try:
        with Path(name).open("rb") as file:
            content = file.read(limits.MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise refusal(name, f"cannot read: {getattr(error, 'strerror', None) or error}") from None
    return read_bytes(content, name, names, edition=edition, method=method)


def read_bytes(
    content: bytes, name: str, names: Names, *, edition: int | None = None, method: str | None = None
) -> Job:
    """As `read_job`, with the format taken from the suffix of `name`."""
    if len(content) > limits.MOST_BYTES:
        raise refusal(name, f"larger than {limits.MOST_BYTES // 2**20} MB; split the job into several files")
    root, notes = _parse(content, name)
    return assemble(root, name, content, names, {"edition": edition, "method": method}, notes)


def read_connection(data: Mapping[str, Any], names: Names) -> Connection:
    """One connection as a user would write it. Raises InputError, whose problems carry dotted keys."""
    if not isinstance(data, Mapping):
        raise refusal(MAPPING_NAME, f"a connection needs keys such as id and fastener, not {described(data)}")
    connection, faults = build_connection(data, names, Shared())
    if connection is None:
        raise InputError(fault.problem(MAPPING_NAME) for fault in faults)
    return connection


def _parse(content: bytes, name: str) -> tuple[object, list[Fault]]:
    suffix = PurePath(name).suffix.lower()
    text = decode(content, name)
    if not text.strip():
        return None, []
    # Counted before parsing, which for so large a file would itself take many seconds.
    if len(re.findall(r"""id["']?:""", text)) > limits.MOST_CONNECTIONS:
        raise refusal(name, limits.TOO_MANY_CONNECTIONS)
    return (parse_json if suffix == ".json" else parse_yaml)(text, name), []


def _as_json(source: Mapping[str, Any]) -> bytes:
    def plain(value: object) -> object:
        return dict(value) if isinstance(value, Mapping) else str(value)

    try:
        return json.dumps(source, default=plain, skipkeys=True).encode()
    except (ValueError, RecursionError) as error:
        raise refusal(MAPPING_NAME, f"cannot be written as JSON: {error}") from None
