"""ndscheck check"""

import argparse
import sys

from validator.pipeline import Settings, build_report
from validator.readers import read_job
from validator.report.json_format import report_json
from validator.rulebook import load_rulebook


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--format", choices=["json"], default="json")
    parser.add_argument("--edition", type=int, metavar="YEAR")
    parser.add_argument("--rules", action="append", default=[], metavar="DIR")
    parser.add_argument("--engine", choices=["durable", "python"])
    parser.add_argument("--units", choices=["us", "si"], default="us")


def run(args: argparse.Namespace) -> int:
    rulebook = load_rulebook(args.rules)
    jobs = [read_job(file, rulebook.names, edition=args.edition) for file in args.files]
    report = build_report(jobs, rulebook, Settings(args.engine, args.units))
    sys.stdout.write(report_json(report))
    for problem in report.problems:
        print(problem, file=sys.stderr)
    return 2 if report.problems else 0 if report.verdict in ("pass", "adjust") else 1
