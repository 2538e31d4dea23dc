#!/usr/bin/env python3
"""Makes the paper's tables and plots from campaigns' results: FOLDER/tables.md, and the pictures that it shows."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import plots
import sections
from files import exit_with, write_whole
from selection import Selection


class Section(NamedTuple):
    title: str
    table: Callable[[Selection], str]
    caption: str
    plot: plots.Plot | None = None


PREFACE = """# Results

`./run tables` wrote this page. The gap is (plan − bound) / bound, and α is the largest inner radius over the smallest outer
one. Times are wall clock from the start of a process. The 2018 paper is Gleixner, Maher, Müller and Pedroso's
*Price-and-verify*, whose runs had two hours each on a Xeon E5-2660 v3, and three hours against GRASP.
"""

SECTIONS = [
    Section("Runs", sections.provenance, "A faulty run counts as one with no plan."),
    Section("Totals", sections.totals, "Gaps and sums are over the runs with a plan and a bound. Real instances are left out."),
    Section("Gaps by number of types", sections.gaps_by_types, "Numbers of instances.", plots.gaps),
    Section("Gaps by α", sections.gaps_by_alpha, "Numbers of instances, for price-and-verify."),
    Section("Instances solved over time", sections.over_time, "Numbers of instances.", plots.over_time),
    Section("Enumeration by α", sections.enumeration,
            "Times are geometric means with a shift of one second: in the table over the complete runs, and in the plot\n"
            "over all.", plots.enumeration),
    Section("Plans against GRASP", sections.against_grasp,
            "The geometric mean of price-and-verify's containers in per cent of GRASP's. Where the time limits differ,\n"
            "the plans at the shorter one count."),
    Section("Real instances", sections.real_instances, "As bound..plan."),
    Section("Against SCIP Ringpacking", sections.against_scip,
            "For price-and-verify. SCIP's plans are taken on trust, its faulty runs are left out,\n"
            "and having no plan counts as worse."),
]


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run tables", description=__doc__, allow_abbrev=False)
    parser.add_argument("results", type=Path, nargs="+", metavar="CSV", help="several may have different methods")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")
    arguments = parser.parse_args()
    selection = Selection(arguments.results)
    page = PREFACE
    pictures = {}
    for title, table, caption, plot in SECTIONS:
        if text := table(selection):
            page += f"\n## {title}\n\n{caption}\n\n{text}"
            if plot and (svg := plots.svg_of(plot, selection)):
                pictures[f"{plot.__name__}.svg"] = svg
                page += f"\n![{title}]({plot.__name__}.svg)\n"
    for name, content in (pictures | {"tables.md": page.encode()}).items():
        write_whole(arguments.output / name, content)
        print(arguments.output / name)
    return 0


if __name__ == "__main__":
    exit_with(main, "tables")
