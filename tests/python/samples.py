"""Models, instances and shapes that several tests use."""

import itertools
import math
import os
import subprocess
from pathlib import Path

import bap
import rcpp

ROOT = Path(__file__).resolve().parents[2]
ORDER = ROOT / "instances/pipe_order.csv"


def command(*arguments):
    program = Path(os.environ.get("RCPP_BUILD", ROOT / "build")) / "bin/rcpp"
    return subprocess.run([program, *map(str, arguments)], capture_output=True, text=True, check=True).stdout


def tens():
    """Ten unit circles need a square of 6.7475, and eleven one of 7.02."""
    return rcpp.Instance("rect:6.75x6.75", [(100, 0, 1)])


def mixed_rings():
    """No search closes its gap."""
    return rcpp.Instance("rect:10x8", [(200, 1.1, 1.7), (1350, 0.7, 1.1), (2600, 0.3, 0.75)])


class Round(rcpp.Region):
    def __init__(self, radius):
        self.radius = radius

    def name(self):
        return f"round:{self.radius}"

    def bounds(self):
        return (-self.radius, -self.radius), (self.radius, self.radius)

    def wall(self, index, point):
        away = math.hypot(*point)
        return self.radius - away, (-point[0] / away, -point[1] / away) if away else (1, 0), 1 / self.radius


class Listed(bap.Pricer):
    """Prices a list of columns."""

    def __init__(self, columns):
        self.columns = columns

    def price(self, problem, budget):
        return bap.Pricing(sorted(filter(problem.allows, self.columns), key=problem.reduced_cost)[:1], exact=True)


def partition(rows, columns, **fields):
    return bap.Model([bap.exactly(1)] * rows, [bap.Subproblem([Listed(columns)], least_cost=1)], integral_costs=True, **fields)


def pairs_and_singles(rows):
    """With an odd number of rows, the LP takes halves of pairs."""
    sets = [*itertools.combinations(range(rows), 2), *zip(range(rows))]
    return [bap.Column(1, dict.fromkeys(each, 1)) for each in sets]
