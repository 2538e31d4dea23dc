"""Pricers, verifiers, separators and solution finders. Each may also be a plain function with its method's arguments."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from bap import _native
from bap._base import Floats, Integers, Value, Word
from bap._decisions import Cut, Pair
from bap._model import Column, Relaxation, Solution
from bap._native import Budget


class PricedCut(NamedTuple):
    """A cut, and its dual."""

    cut: Cut
    dual: float


@dataclass(slots=True, eq=False, repr=False)
class RowGroups(Value):
    """The pairs as a smaller problem: each column covers whole groups of rows, and never two that are in conflict."""

    rows: list[list[int]]
    group_of: list[int]
    conflicts: list[tuple[int, int]]


@dataclass(slots=True, eq=False, repr=False)
class PricingProblem(Value):
    """Find a column of least reduced cost, with every coefficient in its range. It is a copy, which you may keep.

    duals: by row.
    ranges: a row of `least, most` for each row. They are all that a pricer has to know of branching, but for cuts.
    pairs: obeying these too is optional, and saves calls.
    cuts: only your own separators and branching rules, and `original_variables`, make cuts.
    cost_weight: 1, or -1 if the model maximises, or 0 while the master is infeasible.
    bonus: what any column earns.
    """

    subproblem: int
    duals: Floats
    ranges: Integers
    pairs: list[Pair] = field(default_factory=list)
    cuts: list[PricedCut] = field(default_factory=list)
    cost_weight: float = 1
    bonus: float = 0

    def reduced_cost(self, column: Column) -> float:
        """cost_weight * cost - bonus - the sum of dual * coefficient, over the rows and the cuts."""
        return _native.reduced_cost(self, column)

    def allows(self, column: Column) -> bool:
        """Whether the column obeys the ranges and the pairs."""
        return _native.allows(self, column)

    def row_groups(self) -> RowGroups:
        """Merges the rows that have to go together."""
        return _native.row_groups(self)


@dataclass(slots=True, eq=False, repr=False)
class Pricing(Value):
    """A pricer's answer. Bounds come from the last two fields alone, so a heuristic sets neither.

    columns: known to exist.
    unverified: proposed on trust, for the model's verifier to decide.
    exact: a best allowed column is among those returned, or no allowed one has a negative reduced cost.
    least_reduced_cost: no allowed column has a reduced cost below this.
    """

    columns: list[Column] = field(default_factory=list)
    unverified: list[Column] = field(default_factory=list)
    exact: bool = False
    least_reduced_cost: float | None = None


class Pricer(ABC):
    """Generates columns."""

    @abstractmethod
    def price(self, problem: PricingProblem, budget: Budget) -> Pricing:
        """Return soon after the budget is exhausted. The pricer is then asked again with a larger one."""


class Verdict(Word):
    """Whether a column exists."""

    feasible = "feasible"
    infeasible = "infeasible"
    unknown = "unknown"


@dataclass(slots=True, eq=False, repr=False)
class Verification(Value):
    """A verifier's answer.

    also_refutes: with `infeasible`, says which other columns the same proof refutes.
    discovered: other columns that turned out to exist along the way.
    """

    verdict: Verdict = Verdict.unknown
    also_refutes: Callable[[Column], bool] | None = None
    discovered: list[Column] = field(default_factory=list)


class Verifier(ABC):
    """Decides whether a column that a pricer proposed on trust really exists."""

    @abstractmethod
    def verify(self, column: Column, budget: Budget) -> Verification:
        """`unknown` is always correct. The pricers must stop proposing what is refuted, or the bound stops rising."""


class Separator(ABC):
    """Tightens the relaxation."""

    @abstractmethod
    def separate(self, relaxation: Relaxation, budget: Budget) -> Sequence[Cut]:
        """Cuts that every solution obeys anyway. Pricers then find them in `PricingProblem.cuts`."""


class LazySeparator(ABC):
    """Constraints that join the master only once a solution breaks them."""

    @abstractmethod
    def separate(self, candidate: Solution) -> Sequence[Cut]:
        """At least one constraint that the candidate breaks, if there is any."""


class SolutionFinder(ABC):
    """A heuristic for whole solutions, such as a rounding and a local search."""

    @abstractmethod
    def find(self, relaxation: Relaxation, best: Solution | None, budget: Budget) -> Solution | None:
        """Asked at each node. The answer's columns count as verified, and the engine tests its rows."""


AnyPricer: TypeAlias = Pricer | Callable[[PricingProblem, Budget], Pricing]
AnyVerifier: TypeAlias = Verifier | Callable[[Column, Budget], Verification]
AnySeparator: TypeAlias = Separator | Callable[[Relaxation, Budget], Sequence[Cut]]
AnyLazySeparator: TypeAlias = LazySeparator | Callable[[Solution], Sequence[Cut]]
AnySolutionFinder: TypeAlias = SolutionFinder | Callable[[Relaxation, Solution | None, Budget], Solution | None]
