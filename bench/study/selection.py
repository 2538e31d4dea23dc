"""The results of one or more campaigns, as the tables and plots look at them."""

import bisect
import math
import statistics
from collections.abc import Iterable
from pathlib import Path

import published
from files import InputError
from instances import RANDOM_NAME
from results import METHODS, Result, mark_false_bounds, read_csv

GAP_EDGES = [0, 0.25, 0.5, 1]
GAP_CLASSES = ["optimal", "up to 25%", "up to 50%", "up to 100%", "more"]


class Selection:
    def __init__(self, paths: list[Path]) -> None:
        self.results: dict[tuple[str, str], Result] = {}  # by instance and method
        digests: dict[str, str] = {}
        for path in paths:
            for result in read_csv(path):
                if digests.setdefault(result.instance, result.instance_digest) != result.instance_digest:
                    raise InputError(f"{path}: {result.instance!r} names two different instances; rename one")
                if self.results.setdefault((result.instance, result.method), result) is not result:
                    raise InputError(f"{path}: there is a run of {result.method} on {result.instance!r} already; "
                                     "make tables for each campaign alone")
        if not self.results:
            raise InputError(f"{paths[0]}: there are no runs in it")
        mark_false_bounds(list(self.results.values()))
        for result in self.results.values():
            if result.status == "fault":  # its figures are not to be believed
                result.containers, result.lower_bound, result.history, result.check = math.inf, 0, "", ""
        self.methods = [method for method in METHODS if any(method == each for _, each in self.results)]

    def runs(self, method: str) -> list[Result]:
        """Without the paper's real instances, which have a table of their own."""
        return [run for run in self.results.values() if run.method == method and run.instance not in published.REAL]

    def solvers(self) -> list[str]:
        return [method for method in self.methods if method != "patterns" and self.runs(method)]

    def pairs(self, method: str, rival: str) -> list[tuple[Result, Result]]:
        return [(run, self.results[run.instance, rival]) for run in self.runs(method) if (run.instance, rival) in self.results]


def is_papers_set(runs: list[Result]) -> bool:
    """Only then do the published figures compare."""
    sizes = {types: len(group) for types, group in by_types(runs).items()}
    return (sizes == {types: sum(counts) for types, counts in published.GAPS.items()}
            and all(RANDOM_NAME.fullmatch(run.instance) for run in runs))


def by_types(runs: list[Result]) -> dict[int | None, list[Result]]:
    """And last, under None, all of them."""
    groups: dict[int | None, list[Result]] = {
        types: [run for run in runs if run.types == types] for types in sorted({run.types for run in runs})}
    return groups | {None: runs}


def by_alpha(runs: list[Result]) -> dict[float, list[Result]]:
    return {alpha: [run for run in runs if run.alpha == alpha] for alpha in sorted({run.alpha for run in runs})}


def gap_counts(runs: list[Result]) -> list[int]:
    classes = [bisect.bisect_left(GAP_EDGES, run.gap - 1e-12) for run in runs]
    return [classes.count(index) for index in range(len(GAP_CLASSES))]


def shifted_mean(seconds: Iterable[float]) -> float:
    """The paper's mean of times: geometric, with a shift of one second."""
    return statistics.geometric_mean(each + 1 for each in seconds) - 1


def proof_times(runs: list[Result]) -> list[float]:
    return sorted(run.seconds for run in runs if run.status == "optimal")
