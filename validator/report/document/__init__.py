"""The calculation report, as HTML and PDF. Only its options are imported here, so that the command starts quickly."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

Detail = Literal["summary", "findings", "full"]
Paper = Literal["letter", "a4"]


@dataclass(frozen=True)
class DocumentOptions:
    detail: Detail = "full"
    paper: Paper = "letter"
    firm: str | None = None
    logo: str | None = None  # a data URL
    templates: Path | None = None
    workers: int | None = 1  # None: one for each core, where the job is large enough to gain from it
