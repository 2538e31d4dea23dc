"""What a run reports while it goes, and at its end."""

from dataclasses import dataclass, field

from bap import _native
from bap._base import Floats, Value, Word
from bap._decisions import Decision
from bap._model import Column, Relaxation, Solution


class Status(Word):
    """`optimal` and `infeasible` are proven. `feasible` has a solution and a gap, and `unknown` has neither."""

    optimal = "optimal"
    feasible = "feasible"
    infeasible = "infeasible"
    unknown = "unknown"


class StopReason(Word):
    """Why a run ended. `exhausted` means that a gap remains, and that no plug-in has a use for more work."""

    proof = "proof"
    time_limit = "time-limit"
    work_limit = "work-limit"
    node_limit = "node-limit"
    interrupt = "interrupt"
    exhausted = "exhausted"
    gap = "gap"


@dataclass(slots=True, eq=False, repr=False)
class Progress(Value):
    """The state of a run. The optimum always lies between the two bounds.

    objective: the cost of the best solution, and infinite while there is none.
    safe_value: the latest LP value over the verified columns. It is no bound.
    work: in the units of `Budget`.
    """

    objective: float
    lower_bound: float
    upper_bound: float
    safe_value: float
    seconds: float
    work: float
    rounds: int
    nodes: int
    pricing_rounds: int
    verified_columns: int
    unverified_columns: int
    refuted_columns: int
    master_seconds: float
    pricing_seconds: float


def relative_gap(progress: Progress) -> float:
    """(upper bound - lower bound) / |objective|, with 1 as the least divisor. Infinite while there is no solution."""
    return _native.relative_gap(progress)


class EventKind(Word):
    """A set of duals has been priced, or a node has been closed or branched on."""

    pricing = "pricing"
    node = "node"


@dataclass(slots=True, eq=False, repr=False)
class Event(Value):
    """A step of the tree, with the node's depth, its LP value, and its proven bound before rounding."""

    kind: EventKind
    depth: int
    lp_value: float
    bound: float


@dataclass(slots=True, eq=False, repr=False)
class PricedDecision(Value):
    """A multiplicity, a decision or a cut, with its dual."""

    decision: Decision
    dual: float


@dataclass(slots=True, eq=False, repr=False)
class DualBound(Value):
    """What a Lagrangian or Farley bound was computed from. Pricing these duals again confirms it."""

    value: float
    cost_weight: float
    duals: Floats
    further_rows: list[PricedDecision]
    least_reduced_costs: Floats


@dataclass(slots=True, eq=False, repr=False)
class ProofNode(Value):
    """A node of the tree that proves a bound, with what it adds to its parent. The nodes are listed depth first."""

    decisions: list[Decision]
    children: int
    bound: DualBound | None


@dataclass(slots=True, eq=False, repr=False)
class Result(Value):
    """The outcome of `solve`.

    solution: it has verified columns only.
    root, root_bound: the root's last LP solution, and its bound before rounding.
    proof, columns: filled with the options `keep_proof` and `keep_columns`.
    """

    status: Status
    stopped_by: StopReason
    objective: float
    lower_bound: float
    upper_bound: float
    progress: Progress = field(repr=False)
    solution: Solution | None = field(repr=False)
    root: Relaxation | None = field(repr=False)
    root_bound: float = field(repr=False)
    proof: list[ProofNode] = field(repr=False)
    columns: list[Column] = field(repr=False)
