"""A program written against release 1.1. Every later release has to pass it unchanged. Usage: client.py FIXTURES SCRATCH"""

import json
import math
import pickle
import sys
from pathlib import Path

import bap
import rcpp

FIXTURES, SCRATCH = map(Path, sys.argv[1:])
BRIEF = {"work_limit": 2000, "threads": 1}


class Disc(rcpp.Region):
    def name(self):
        return "a disc of radius 3"

    def bounds(self):
        return rcpp.Box((-3, -3), (3, 3))

    def wall(self, index, point):
        away = math.hypot(*point)
        return rcpp.Wall(3 - away, (-point[0] / away, -point[1] / away) if away else (1, 0), 1 / 3)


def use_the_names():
    for module in (bap, rcpp):
        for name, members in json.loads((FIXTURES / "python_names.json").read_text())[module.__name__].items():
            known = getattr(module, name)
            assert name in module.__all__
            assert set(members) <= set(dir(known)) | set(getattr(known, "__dataclass_fields__", ())), name


def use_orders():
    try:
        rcpp.read_instance([["Qty", "OD (mm)", "Zx"], [4, 400, 23.7], [9, 250, 14.8]], containers=["40hc"])
    except rcpp.Question as question:
        assert isinstance(question, ValueError) and question.answers[0].keywords
    else:
        raise AssertionError("an unknown column gets a question")
    order = rcpp.read_instance(FIXTURES / "inputs/book.xlsx", containers=["40ft:length=12500"], sheet="June",
                               rules=rcpp.Rules(nesting_clearance=15))
    result = pickle.loads(pickle.dumps(rcpp.ship(order, seed=1, **BRIEF)))
    plan = result.plan
    assert (plan.containers_used, plan.cost, plan.lower_bound, plan.is_optimal) == (1, 1, 1, True)
    assert plan.layouts[0].count == 1 and len(plan.layouts[0].rings) == 9
    assert {"type", "x", "y", "z", "parent"} <= set(plan.layouts[0].rings.dtype.names)
    assert rcpp.check(plan).bound_confirmed and "<svg" in plan.svg(0)
    rcpp.write_plan(SCRATCH / "python-1.1.json", result)
    rcpp.write_report(SCRATCH / "python-1.1.html", result)
    rcpp.write_packing_list(SCRATCH / "python-1.1.csv", result)
    assert rcpp.read_plan(SCRATCH / "python-1.1.json", order).containers_used == 1


def use_shapes_and_plugins():
    assert rcpp.find_fault(Disc()) is None
    assert rcpp.solve(rcpp.Instance(Disc(), [(4, 0, 1.5)]), **BRIEF).plan.containers_used == 2
    assert rcpp.fit("annulus:3,1", [(6, 0.99)], **BRIEF).verdict == rcpp.Verdict.fits
    assert rcpp.load(rcpp.Instance("rect:4x2", [(5, 0, 1)]), "count", **BRIEF).load.value == 2
    priced = []

    def pricer(problem, budget):
        priced.append(len(problem.prices) == len(problem.most) == len(problem.oracle.radii))
        return []

    instance = rcpp.read_instance(FIXTURES / "../1.0/inputs/pipes.rpa")
    plan = rcpp.solve(instance, packers=[lambda problem, budget: None, rcpp.basin_hopping()],
                      pricers=[pricer, rcpp.circle_exchange()], refuters=[rcpp.counting_and_pruning()], **BRIEF).plan
    assert plan.containers_used == 9 and priced and all(priced)


def use_the_engine():
    def pairs(problem, budget):
        columns = [bap.Column(1, dict.fromkeys(rows, 1)) for row in range(3) for rows in ([row], [row, (row + 1) % 3])]
        return bap.Pricing(unverified=[column for column in columns if problem.allows(column)], exact=True)

    model = bap.Model(rows=[bap.exactly(1)] * 3, subproblems=[bap.Subproblem([pairs], least_cost=1)], integral_costs=True,
                      verifier=lambda column, budget: bap.Verification(bap.Verdict.feasible), branching=[bap.ryan_foster()])
    result = bap.solve(model, time_limit=100, check_plugins=True)
    assert (result.status, result.objective, result.lower_bound) == (bap.Status.optimal, 2, 2)
    assert sorted(row for column, count in result.solution.columns for row in column.entries) == [0, 1, 2]


use_the_names()
use_orders()
use_shapes_and_plugins()
use_the_engine()
