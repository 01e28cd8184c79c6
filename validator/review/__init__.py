"""What a reviewer needs beyond the check itself."""

from validator.checking.checker import Checker
from validator.model.connection import Connection
from validator.result import ConnectionResult


def review(result: ConnectionResult, connection: Connection, checker: Checker, remedies: bool) -> ConnectionResult:
    return result
