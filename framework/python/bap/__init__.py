"""Column generation and branch-and-price, with columns that may be proposed on trust and verified later.

Describe the rows and the pricers in a `Model`, and call `solve`. Names follow the C++ headers.
"""

from bap._base import ArgumentError, PluginError, publish  # first: see `Calls`
from bap import _native
from bap._branching import (BranchingNode, BranchingRule, OriginalValue, OriginalVariable, assignments, class_sums,
                            component_bounds, original_variables, plain_variables, ryan_foster, strong_branching)
from bap._decisions import ClassUses, ColumnClass, Component, Cut, Pair, Range, Term, VariableBounds
from bap._model import (Column, ColumnUse, ColumnValue, Interval, Model, Relaxation, Solution, Subproblem, Variable,
                        at_least, at_most, exactly, unlimited)
from bap._native import Budget
from bap._plugins import (LazySeparator, PricedCut, Pricer, Pricing, PricingProblem, RowGroups, Separator, SolutionFinder,
                          Verdict, Verification, Verifier)
from bap._results import (DualBound, Event, EventKind, PricedDecision, Progress, ProofNode, Result, Status, StopReason,
                          relative_gap)
from bap._solve import log_to, solve, write_mps

__version__: str = _native.version
__all__ = [
    "ArgumentError", "BranchingNode", "BranchingRule", "Budget", "ClassUses", "Column", "ColumnClass", "ColumnUse",
    "ColumnValue", "Component", "Cut", "DualBound", "Event", "EventKind", "Interval", "LazySeparator", "Model",
    "OriginalValue", "OriginalVariable", "Pair", "PluginError", "PricedCut", "PricedDecision", "Pricer", "Pricing",
    "PricingProblem", "Progress", "ProofNode", "Range", "Relaxation", "Result", "RowGroups", "Separator", "Solution",
    "SolutionFinder", "Status", "StopReason", "Subproblem", "Term", "Variable", "VariableBounds", "Verdict", "Verification",
    "Verifier", "assignments", "at_least", "at_most", "class_sums", "component_bounds", "exactly", "log_to",
    "original_variables", "plain_variables", "relative_gap", "ryan_foster", "solve", "strong_branching", "unlimited",
    "write_mps",
]

publish(__name__)
