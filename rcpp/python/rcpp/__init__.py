"""Packs nested rings into the fewest containers, and proves how few are needed.

    order = rcpp.read_instance("order.csv", containers=["40hc"])
    plan = rcpp.solve(order, time_limit=5).plan
    print(plan.containers_used, plan.lower_bound)

Names follow the C++ headers. Bad arguments and bad input raise `ValueError` or a subclass.
"""

from bap import ArgumentError, Budget, PluginError, Progress, StopReason
from bap._base import publish
from rcpp import _native
from rcpp._checks import BoundCheck, BoundOutcome, Check, check, confirm_bound, find_fault
from rcpp._errors import Answer, InputError, NoPlan, Question
from rcpp._files import read_instance, read_order, read_plan, write_packing_list, write_plan, write_report
from rcpp._instance import Instance, Listed, OrderOptions, OrderReading, RingType, Rules
from rcpp._native import PatternOracle
from rcpp._plan import (Balance, CircleCount, Explanation, FitQuestion, Freedom, Layout, Load, LoadResult, Milestone, Plan,
                        RING, Result, UnknownPattern)
from rcpp._plugins import (CountingRule, OracleAnswer, Packer, PackingProblem, PatternPricer, PatternProblem,
                           RecordedProblem, Refuter, Replay, Verdict, basin_hopping, circle_exchange, counting_and_pruning,
                           make_oracle, read_problems, replay)
from rcpp._searches import FitAnswer, LoadValue, Method, fit, load, ship, solve
from rcpp._shapes import (Box, Container, HalfPlane, Measure, Region, Symmetry, Wall, WallKind, annulus, blocked, container,
                          disc, ellipse, polygon, rectangle, shipping_container)

__version__: str = _native.version
__all__ = [
    "Answer", "ArgumentError", "Balance", "BoundCheck", "BoundOutcome", "Box", "Budget", "Check", "CircleCount", "Container",
    "CountingRule", "Explanation", "FitAnswer", "FitQuestion", "Freedom", "HalfPlane", "InputError", "Instance", "Layout",
    "Listed", "Load", "LoadResult", "LoadValue", "Measure", "Method", "Milestone", "NoPlan", "OracleAnswer", "OrderOptions",
    "OrderReading", "Packer", "PackingProblem", "PatternOracle", "PatternPricer", "PatternProblem", "Plan", "PluginError",
    "Progress", "Question", "RING", "RecordedProblem", "Refuter", "Region", "Replay", "Result", "RingType", "Rules",
    "StopReason", "Symmetry", "UnknownPattern", "Verdict", "Wall", "WallKind", "annulus", "basin_hopping", "blocked",
    "check", "circle_exchange", "confirm_bound", "container", "counting_and_pruning", "disc", "ellipse", "find_fault", "fit",
    "load", "make_oracle", "polygon", "read_instance", "read_order", "read_plan", "read_problems", "rectangle", "replay",
    "ship", "shipping_container", "solve", "write_packing_list", "write_plan", "write_report",
]

publish(__name__)
