"""Columns, solutions and the model. The headers in `bap/` have the same names."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from bap._base import Floats, Value

if TYPE_CHECKING:
    from bap import _branching, _plugins

unlimited = math.inf


class Interval(NamedTuple):
    """The values that a row's sum, or any other quantity, may take. A plain pair will do."""

    lower: float = -unlimited
    upper: float = unlimited


def at_least(value: float) -> Interval:
    """From this value up."""
    return Interval(value, unlimited)


def at_most(value: float) -> Interval:
    """Up to this value."""
    return Interval(-unlimited, value)


def exactly(value: float) -> Interval:
    """This value alone."""
    return Interval(value, value)


@dataclass(slots=True, eq=False, repr=False)
class Column(Value):
    """A solution of a subproblem, which the master uses a whole number of times.

    entries: the coefficients by row. `dict(enumerate(counts))` makes them from a dense sequence.
    subproblem: the engine sets it for what a subproblem's own pricers return.
    data: numbers for whatever else it stands for, such as a route. Columns that differ only here are different columns.
    """

    cost: float = 0
    entries: Mapping[int, float] = field(default_factory=dict)
    subproblem: int = 0
    data: Sequence[float] = ()

    def coefficient(self, row: int) -> float:
        """0 for a row that has no entry."""
        return self.entries.get(row, 0)


class ColumnUse(NamedTuple):
    """A column, and how often a solution uses it."""

    column: Column
    count: int  # type: ignore[assignment]


class ColumnValue(NamedTuple):
    """A column, and an amount that need not be whole."""

    column: Column
    value: float


@dataclass(slots=True, eq=False, repr=False)
class Solution(Value):
    """The columns that are used, and a value for each plain variable.

    continuous_columns: those of subproblems that are not `integer`, and all with the option `relax`.
    """

    columns: list[ColumnUse] = field(default_factory=list)
    variables: Floats | Sequence[float] = ()
    continuous_columns: list[ColumnValue] = field(default_factory=list)


@dataclass(slots=True, eq=False, repr=False)
class Relaxation(Value):
    """The optimum of the master LP over the columns so far. It lists those with a positive value, verified or not."""

    objective: float
    columns: list[ColumnValue]
    variables: Floats
    duals: Floats


@dataclass(slots=True, eq=False, repr=False)
class Variable(Value):
    """A variable of the master that is not generated. Unless you say otherwise, it is binary.

    priority: heuristics round the highest first.
    """

    cost: float = 0
    entries: Mapping[int, float] = field(default_factory=dict)
    values: tuple[float, float] = Interval(0, 1)
    integer: bool = True
    priority: int = 0


@dataclass(slots=True, eq=False, repr=False)
class Subproblem(Value):
    """A kind of column. For a bound, `least_cost` must be positive, or `uses` or `enough_uses` limited.

    pricers: cheapest first. With none, the subproblem has just the columns that the model lists.
    least_cost: a promise that no column costs less. With `-unlimited`, the engine works it out.
    uses: how many columns a solution takes from here.
    enough_uses: a promise that one optimal solution keeps within this number, in all subproblems at once.
    priority: heuristics round, and `component_bounds` branches, on the highest first.
    integer: if not, a solution may use any amount of a column.
    """

    pricers: list[_plugins.AnyPricer] = field(default_factory=list)
    least_cost: float = 0
    uses: tuple[float, float] = Interval(0, unlimited)
    enough_uses: float = unlimited
    priority: int = 0
    integer: bool = True

    if TYPE_CHECKING:  # a list of a narrower type is welcome too
        def __init__(self, pricers: Sequence[_plugins.AnyPricer] = ..., least_cost: float = ...,
                     uses: tuple[float, float] = ..., enough_uses: float = ..., priority: int = ...,
                     integer: bool = ...) -> None: ...


@dataclass(slots=True, eq=False, repr=False)
class Model(Value):
    """Choose how often to use each column, at least total cost, so that each row's sum lies in its interval.

    columns, start: verified columns and a solution to begin with.
    dual_guess: duals that are likely to be near the best ones. A poor guess costs time only.
    heuristics: pricers for all subproblems at once, which set `Column.subproblem` and prove nothing.
    verifier: needed if a pricer proposes unverified columns.
    branching: the first rule that applies is used. After these come `plain_variables` and `component_bounds`.
    known_bound: one that you have proven some other way. It is taken on trust. The default means none, also with `maximise`.
    integral_costs: every cost is a whole number, so bounds may be rounded up.
    hereditary: in rows that ask for a positive amount, coefficients are whole and not negative, and lowering one gives
        a column again, at no more cost. Each range then runs from 0 to what its row still asks for.
    maximise: each cost is a profit. Pricers still look for the least reduced cost, with a `cost_weight` of -1.
    """

    rows: list[tuple[float, float]] = field(default_factory=list)
    subproblems: list[Subproblem] = field(default_factory=list)
    variables: list[Variable] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    start: Solution | None = None
    dual_guess: Floats | Sequence[float] = ()
    heuristics: list[_plugins.AnyPricer] = field(default_factory=list)
    verifier: _plugins.AnyVerifier | None = None
    branching: list[_branching.AnyBranchingRule] = field(default_factory=list)
    separators: list[_plugins.AnySeparator] = field(default_factory=list)
    known_bound: float = -unlimited
    integral_costs: bool = False
    hereditary: bool = False
    finders: list[_plugins.AnySolutionFinder] = field(default_factory=list)
    lazy_separators: list[_plugins.AnyLazySeparator] = field(default_factory=list)
    maximise: bool = False

    if TYPE_CHECKING:  # a list of a narrower type is welcome too
        def __init__(self, rows: Sequence[tuple[float, float]] = ..., subproblems: Sequence[Subproblem] = ...,
                     variables: Sequence[Variable] = ..., columns: Sequence[Column] = ..., start: Solution | None = ...,
                     dual_guess: Floats | Sequence[float] = ..., heuristics: Sequence[_plugins.AnyPricer] = ...,
                     verifier: _plugins.AnyVerifier | None = ..., branching: Sequence[_branching.AnyBranchingRule] = ...,
                     separators: Sequence[_plugins.AnySeparator] = ..., known_bound: float = ..., integral_costs: bool = ...,
                     hereditary: bool = ..., finders: Sequence[_plugins.AnySolutionFinder] = ...,
                     lazy_separators: Sequence[_plugins.AnyLazySeparator] = ..., maximise: bool = ...) -> None: ...
