"""What one run has found, and the CSV file of many."""

import csv
import io
import math
from collections.abc import Iterable
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any, NamedTuple

from files import InputError

DEFAULT_METHOD = "price-and-verify"
METHODS = [DEFAULT_METHOD, "paper", "dw", "grasp", "patterns", "scip"]
WORDS = {"method": METHODS,
         "status": ["optimal", "feasible", "no plan", "fault", "complete", "incomplete"],
         "check": ["plan and bound", "plan", "failed", ""]}

# A spreadsheet takes a cell that begins with one of the others for a formula, unless the first precedes it.
GUARDED = ("'", "=", "+", "-", "@", "\t", "\r")


class Milestone(NamedTuple):
    seconds: float
    containers: float  # infinite before the first plan
    lower_bound: float


@dataclass
class Result:
    """A row of the CSV. docs/campaigns.md describes the columns."""

    instance: str
    method: str
    types: int
    alpha: float
    status: str = "fault"
    containers: float = math.inf
    lower_bound: float = 0.0
    seconds: float = 0.0
    stopped_by: str = ""
    check: str = ""
    fault: str = ""
    history: str = ""
    result_digest: str = ""
    instance_digest: str = ""
    version: str = ""
    machine: str = ""
    options: str = ""

    @property
    def gap(self) -> float:
        if self.containers == self.lower_bound:
            return 0
        return self.containers / self.lower_bound - 1 if self.lower_bound > 0 else math.inf

    @property
    def milestones(self) -> list[Milestone]:
        return [Milestone(*map(float, step.split(":"))) for step in self.history.split()]

    def record(self, milestones: Iterable[Milestone]) -> None:
        self.history = " ".join(f"{seconds:.4f}:{plan:.15g}:{bound:.15g}" for seconds, plan, bound in milestones)

    def seconds_to_reach(self, containers: float, lower_bound: float) -> float:
        """When its plan and its bound were both at least this good."""
        reached = (step for step in self.milestones if step.containers <= containers and step.lower_bound >= lower_bound)
        return min((step.seconds for step in reached), default=math.inf)

    def containers_after(self, seconds: float) -> float:
        return min((step.containers for step in self.milestones if step.seconds <= seconds), default=math.inf)


def mark_false_bounds(results: list[Result]) -> None:
    """A bound is false if any method has a checked plan below it."""
    best: dict[str, float] = {}
    for result in results:
        if result.check.startswith("plan"):
            best[result.instance] = min(result.containers, best.get(result.instance, math.inf))
    for result in results:
        if not result.fault and result.lower_bound > best.get(result.instance, math.inf):
            result.status = "fault"
            result.fault = f"false bound {result.lower_bound:g}, since a plan has {best[result.instance]:g}"


def cell_of(value: str | float) -> str:
    if isinstance(value, str):
        return "'" + value if value.startswith(GUARDED) else value
    return f"{value:.15g}" if value < math.inf else ""


def csv_bytes(results: Iterable[Result]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(field.name for field in fields(Result))
    writer.writerows(map(cell_of, asdict(result).values()) for result in results)
    return text.getvalue().encode(errors="backslashreplace")


def result_of(row: dict[str, str]) -> Result:
    values: dict[str, Any] = {}
    for field in fields(Result):
        cell = row.get(field.name)
        if cell is None:
            raise ValueError(f"there is no {field.name} between commas")
        if not cell and field.name == "containers":
            continue
        try:
            values[field.name] = cell.removeprefix("'") if field.type is str else field.type(cell)
        except ValueError:
            raise ValueError(f'the {field.name} "{cell}" is no number') from None
        if field.type is not str and not 0 <= values[field.name] < math.inf:
            raise ValueError(f'the {field.name} "{cell}" is out of range')
        if cell not in WORDS.get(field.name, [cell]):
            raise ValueError(f'the {field.name} "{cell}" is none of {WORDS[field.name]}')
    result = Result(**values)
    if any(step.count(":") != 2 for step in result.history.split()):
        raise ValueError("the history is damaged")
    result.record(result.milestones)
    return result


def read_csv(path: Path) -> list[Result]:
    with open(path, newline="", encoding="utf-8-sig") as file:
        reader = csv.DictReader(file)
        try:
            return [result_of(row) for row in reader if any(row.values())]
        except (ValueError, csv.Error) as error:
            raise InputError(f"{path}:{reader.line_num}: {error}; give a results.csv as a campaign wrote it") from None
