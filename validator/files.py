"""Output files are replaced whole or not at all."""

import os
from pathlib import Path

from validator.errors import CheckError


def write_atomically(path: Path, content: bytes) -> None:
    target = path.resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        if target.exists() and not target.is_file() and not target.is_dir():
            path.write_bytes(content)  # a device or pipe must not be renamed over
            return
        try:
            with draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if target.is_file():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise CheckError(f"{path}: cannot write: {error.strerror or error}") from error
