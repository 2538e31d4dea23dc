"""Packers, pricers and refuters. They see containers and holes alike as regions, in the solver's own unit and position.

A list of circles is an array with a row of x, y and the radius for each.
"""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

import numpy
from numpy.typing import ArrayLike

from bap import Budget
from bap._base import Floats, Integers, Value, Word, entry_point
from rcpp import _native
from rcpp._files import text_of_path
from rcpp._native import PatternOracle
from rcpp._shapes import AnyContainer, Region, as_container, as_containers


class Verdict(Word):
    """`fits` comes with a packing that has passed the geometric check, and `does_not_fit` is proven."""

    fits = "fits"
    does_not_fit = "does-not-fit"
    unknown = "unknown"


@dataclass(slots=True, eq=False, repr=False)
class PackingProblem(Value):
    """Do these circles fit into this region? It is a copy, which you may keep.

    radii: one for each circle, largest first.
    tolerance: by how much a packing may violate each distance.
    seed: another for each try. Draw from it alone, and runs can be repeated.
    model: a packing of a similar pattern, or an empty one.
    vary: if set, other circles would do as well. During the call, it draws such radii from your circles and a seed.
    """

    region: Region
    radii: Floats
    tolerance: float = 0
    seed: int = 0
    model: Floats = field(default_factory=lambda: numpy.empty((0, 3)), repr=False)
    vary: Callable[[ArrayLike, int], Floats] | None = field(default=None, repr=False)


@dataclass(slots=True, eq=False, repr=False)
class PatternProblem(Value):
    """Which pattern that fits the oracle's region is worth most? The oracle answers during the call only.

    prices, most: by radius, what one circle is worth, and how many are of use.
    to_beat: a pattern that is worth more improves the master.
    """

    oracle: PatternOracle
    prices: Floats
    most: Integers
    to_beat: float = 0
    seed: int = 0


@dataclass(slots=True, eq=False, repr=False)
class OracleAnswer(Value):
    """True, and with the packing, if it fits.

    core: if it does not, as many or fewer circles, as large or smaller, that do not fit either.
    """

    verdict: Verdict
    packing: Floats
    core: list[int]

    def __bool__(self) -> bool:
        return self.verdict == Verdict.fits


class CountingRule(NamedTuple):
    """In every packing, the circles' weights sum to at most the capacity. The weights go by radius."""

    weights: ArrayLike
    capacity: float


class Plugin(ABC):
    def name(self) -> str:
        """For messages and certificates."""
        return type(self).__name__

    def __repr__(self) -> str:
        return f"<{self.name()}>"


class Packer(Plugin):
    """Tries to pack. The solver checks each answer and ignores a wrong one. A plain function will do as well."""

    @abstractmethod
    def pack(self, problem: PackingProblem, budget: Budget) -> ArrayLike | None:
        """A circle for each radius, in any order, or None. A hard problem comes back with a larger budget."""


class PatternPricer(Plugin):
    """Proposes valuable patterns. Only those that the oracle packs are used. A plain function will do as well."""

    @abstractmethod
    def price(self, problem: PatternProblem, budget: Budget) -> Iterable[Iterable[int]]:
        """Patterns for the oracle to try, the most promising first. What you have made it pack counts anyway."""


class Refuter(Plugin):
    """Says that circles do not fit. **A wrong refuter makes the bound false**, and `check` then rejects it.

    Its radii are shrunk by the tolerance already, so it may reason about them exactly. Override either function.
    """

    def rules(self, region: Region, radii: Floats) -> Sequence[CountingRule]:
        """Rules for circles of these radii, which fall. It is called for each new pattern, so be quick."""
        return []

    def refutes(self, problem: PackingProblem, budget: Budget) -> bool:
        """True only if you have proven that there is no packing."""
        return False


AnyPacker: TypeAlias = Packer | Callable[[PackingProblem, Budget], ArrayLike | None]
AnyPricer: TypeAlias = PatternPricer | Callable[[PatternProblem, Budget], Iterable[Iterable[int]]]


def name_of(plugin: object) -> str:
    name = getattr(plugin, "name", getattr(plugin, "__name__", type(plugin).__name__))
    return str(name() if callable(name) and not isinstance(plugin, type) else name)


# A run knows these three by their classes, and never calls them through Python.

class BasinHopping(Packer):
    def name(self) -> str:
        return "basin_hopping"

    def pack(self, problem: PackingProblem, budget: Budget) -> Floats | None:
        circles = _native.pack_by_hopping(problem, budget)
        return circles if len(circles) else None


class CircleExchange(PatternPricer):
    def name(self) -> str:
        return "circle_exchange"

    def price(self, problem: PatternProblem, budget: Budget) -> list[list[int]]:
        return _native.price_by_exchange(problem, budget)


class CountingAndPruning(Refuter):
    def name(self) -> str:
        return "counting_and_pruning"

    def rules(self, region: Region, radii: Floats) -> Sequence[CountingRule]:
        return _native.counting_rules(region, radii)

    def refutes(self, problem: PackingProblem, budget: Budget) -> bool:
        return _native.refute_by_pruning(problem, budget)


def basin_hopping() -> Packer:
    """Our packer. List it beside yours, or yours replaces it."""
    return BasinHopping()


def circle_exchange() -> PatternPricer:
    """Our pricer. List it beside yours, or yours replaces it."""
    return CircleExchange()


def counting_and_pruning() -> Refuter:
    """Our refuter. List it beside yours, or yours replaces it."""
    return CountingAndPruning()


@entry_point
def make_oracle(region: AnyContainer, radii: ArrayLike, *, packers: Sequence[AnyPacker] | None = None,
                refuters: Sequence[Refuter] | None = None, seed: int = 0) -> PatternOracle:
    """An oracle of your own, in the coordinates of the region. The radii must fall."""
    return _native.make_oracle(getattr(as_container(region), "shape", region), radii, seed, locals())


@dataclass(slots=True, eq=False, repr=False)
class RecordedProblem(Value):
    """A problem that a run has met: a pattern to verify, or with `prices` the most of each radius that are of use."""

    region: Region
    radii: ArrayLike
    counts: Sequence[int]
    prices: ArrayLike = ()
    to_beat: float = 0


class Replay(NamedTuple):
    """A pricer's best worth as a share of `to_beat`, or 1 if a packer or a refuter has settled the question, and when."""

    value: float
    seconds: float


@entry_point
def read_problems(path: str | os.PathLike[str], known: Sequence[AnyContainer] = ()) -> list[RecordedProblem]:
    """The file of the command line's `--record`. Shapes that are not built in are taken from the `known` ones."""
    return _native.read_problems(text_of_path(path), as_containers(known))


@entry_point
def replay(problem: RecordedProblem, plugin: AnyPacker | AnyPricer | Refuter, budget: Budget) -> Replay:
    """Asks the plug-in again and again, from nothing, until the budget is exhausted or the question is settled.

    A plain function counts as a pricer if the problem has prices, and else as a packer.
    """
    return _native.replay(problem, plugin, budget)
