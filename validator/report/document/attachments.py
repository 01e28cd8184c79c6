"""What a PDF carries so that its results can be worked out again."""

import json
from pathlib import PurePath

from validator.report.json_format import report_json
from validator.result import Report

FORMAT = 1
MANIFEST = "ndscheck-manifest.json"
RESULT = "ndscheck-result.json"


def attachments(report: Report) -> dict[str, bytes]:
    files = {MANIFEST: b"", RESULT: report_json(report)}

    def attach(path: str, content: bytes) -> str:
        name = PurePath(path).name if PurePath(path).suffix else f"{PurePath(path).name}.yaml"
        while name in files:
            name = f"{len(files)}-{name}"
        files[name] = content
        return name

    manifest = {
        "format": FORMAT,
        "inputs": [attach(source.name, source.content) for source in report.sources],
        "overlays": [[attach(name, content) for name, content in layer] for layer in report.overlays],
    }
    files[MANIFEST] = json.dumps(manifest, indent=1).encode()
    return files
