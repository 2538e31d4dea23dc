"""What holds at a node of the tree, beyond the model."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from bap import _native
from bap._base import Value
from bap._model import Column


class Range(NamedTuple):
    """The values that a column's coefficient may take. An end at the limit of 32 bits is open."""

    least: int = -2**31
    most: int = 2**31 - 1


class Component(NamedTuple):
    """A row, and the range of a class's coefficients in it."""

    row: int
    range: tuple[int, int]


@dataclass(slots=True, eq=False, repr=False)
class ColumnClass(Value):
    """The columns whose coefficients lie in some ranges. With no subproblem, it spans all."""

    subproblem: int | None = None
    components: list[tuple[int, tuple[int, int]]] = field(default_factory=list)

    def contains(self, column: Column) -> bool:
        """Whether the column is one of them."""
        return _native.contains(self, column)


@dataclass(slots=True, eq=False, repr=False)
class ClassUses(Value):
    """How often the columns of a class are used in all. At most 0 forbids them."""

    columns: ColumnClass
    uses: tuple[float, float]


@dataclass(slots=True, eq=False, repr=False)
class Pair(Value):
    """Ryan and Foster's decision. If `together`, a column covers both rows or neither. If not, it never covers both."""

    first: int
    second: int
    together: bool = False


@dataclass(slots=True, eq=False, repr=False)
class VariableBounds(Value):
    """The values that a plain variable may take."""

    variable: int
    values: tuple[float, float]


class Term(NamedTuple):
    """A plain variable in a cut."""

    variable: int
    coefficient: float = 1


@dataclass(slots=True, eq=False, repr=False)
class Cut(Value):
    """A further row, with a coefficient for every column there is.

    coefficient: a function of the column. None stands for 0.
    description: any object, for your pricers to tell what the cut is.
    """

    sum: tuple[float, float]
    coefficient: Callable[[Column], float] | None = None
    variables: list[tuple[int, float]] = field(default_factory=list)
    description: Any = None


Decision: TypeAlias = ClassUses | Pair | VariableBounds | Cut
