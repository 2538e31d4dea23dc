"""The answer: layouts, plans and results."""

from __future__ import annotations

import dataclasses
import html
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy

from bap import Progress, StopReason
from bap._base import Floats, Value, Word
from rcpp import _native, _plot
from rcpp._instance import Instance, Rules
from rcpp._shapes import Container, Region

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

MOST_SHOWN_LAYOUTS = 12

RING = numpy.dtype([("type", "i8"), ("x", "f8"), ("y", "f8"), ("parent", "i8"), ("z", "f8"),
                    ("lift_x", "f8"), ("lift_y", "f8")])


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


@dataclass(slots=True, eq=False, repr=False)
class Layout(Value):
    """One filled container, nested rings included, and how often it is loaded this way.

    rings: a record array of `RING`, so `rings.x` has all, and `rings[0].x` the first. `parent` is the ring that directly
        holds this one, or -1. `z` and the lift are for shipments, whose rings are in the order of loading.
    container: the index of its type.
    """

    count: int
    rings: numpy.recarray[Any, numpy.dtype[numpy.void]]
    container: int = 0

    @property
    def centres(self) -> Floats:
        """A row of x and y for each ring. It is a copy."""
        return numpy.column_stack([self.rings["x"], self.rings["y"]])

    def __repr__(self) -> str:
        return f"<Layout of {len(self.rings)} rings in container {self.container}, used {self.count} times>"


class Balance(NamedTuple):
    """How far a load's centre of gravity lies from the middle, as shares of the width and of the length."""

    across: float
    along: float
    is_kept: bool


@dataclass(slots=True, eq=False, repr=False)
class Plan(Value):
    """Layouts that meet the demand exactly, and how little any plan can cost. In a notebook it draws itself.

    certificate: why no plan costs less, as in a plan's file. `check` confirms it.
    instance: a copy of the one that it was made for.
    """

    containers: list[Container]
    layouts: list[Layout]
    lower_bound: float = 0
    certificate: dict[str, Any] | None = None
    rules: Rules = field(default_factory=Rules)
    instance: Instance | None = field(default=None, compare=False)

    def _totals(self) -> tuple[int, list[int], float]:
        return _native.totals_of([each.cost for each in self.containers],
                                 [(each.container, each.count) for each in self.layouts])

    def _own_instance(self) -> Instance:
        if self.instance is None:
            raise ValueError("this plan does not know its instance; set `plan.instance`")
        return self.instance

    @property
    def containers_used(self) -> int:
        """Of all types."""
        return self._totals()[0]

    @property
    def uses(self) -> list[int]:
        """How many containers of each type the plan uses."""
        return self._totals()[1]

    @property
    def cost(self) -> float:
        """Of all its containers."""
        return self._totals()[2]

    @property
    def is_optimal(self) -> bool:
        """Whether the bound meets the cost."""
        return self.lower_bound == self.cost

    def balances(self) -> list[Balance]:
        """For each layout of a shipment."""
        return _native.balances_of(self, self._own_instance())

    def svg(self, layout: int = 0) -> str:
        """A layout's picture, as the command line draws it."""
        return _native.pictures_of(self, self._own_instance(), [range(len(self.layouts))[layout]])[0]

    def plot(self, layouts: int | Sequence[int] | None = None, ax: Axes | None = None) -> Figure:
        """Draws these layouts with matplotlib, or else the first twelve. A shipment has a panel for each stack.

        With `ax`, it draws only the first panel, and there.
        """
        instance = self._own_instance()
        stacks = _native.rings_of_stacks(self, instance)
        chosen = range(len(self.layouts))[:MOST_SHOWN_LAYOUTS] if layouts is None else numpy.atleast_1d(layouts).tolist()
        panels = []
        for index in chosen:
            layout = self.layouts[index]
            container = self.containers[layout.container]
            title = f"layout {index}, {layout.count} ×"
            parts = [(title, layout.rings)] if container.length is None else [
                (f"{title}, stack {number + 1}", layout.rings[rings]) for number, rings in enumerate(stacks[index])]
            panels += [_plot.Panel(name, container.shape, numpy.column_stack([rings["x"], rings["y"]]), rings["type"],
                                   instance.outer_radii[rings["type"]], instance.inner_radii[rings["type"]])
                       for name, rings in parts]
        return _plot.figure_of(panels, [each.name or f"type {index}" for index, each in enumerate(instance.types)], ax)

    def __repr__(self) -> str:
        used, _, cost = self._totals()
        costs = "" if cost == used else f" at a cost of {cost:g}"
        bound = "optimal" if self.lower_bound == cost else f"at least {self.lower_bound:g}"
        return f"<Plan of {counted(used, 'container')}{costs} in {counted(len(self.layouts), 'layout')}, {bound}>"

    def _repr_html_(self) -> str | None:
        if self.instance is None:
            return None
        pictures = _native.pictures_of(self, self.instance, range(len(self.layouts))[:MOST_SHOWN_LAYOUTS])
        width = "100%" if self.containers[0].length else "18em"
        figures = "".join(
            f'<figure class="rcpp" style="margin:0.5em;width:{width};max-width:50em">{picture}'
            f"<figcaption>layout {index}, {self.layouts[index].count} ×</figcaption></figure>"
            for index, picture in enumerate(pictures))
        more = f"<p>and {len(self.layouts) - len(pictures)} more layouts</p>" if len(pictures) < len(self.layouts) else ""
        return ("<style>figure.rcpp > svg {width:100%; height:auto; background:#fff}</style>"
                f'<p>{html.escape(repr(self)[1:-1])}</p><div style="display:flex;flex-wrap:wrap">{figures}</div>{more}')


class Milestone(NamedTuple):
    """When a search improved its plan or its bound."""

    seconds: float
    cost: float
    lower_bound: float


class CircleCount(NamedTuple):
    """So many circles of this radius. A plain pair will do."""

    count: int  # type: ignore[assignment]
    radius: float


class Freedom(Word):
    """What may change in a search for the smallest container: all lengths, a rectangle's height, or both its sides."""

    scale = "scale"
    height = "height"
    sides = "sides"


@dataclass(slots=True, eq=False, repr=False)
class FitQuestion(Value):
    """The arguments of `fit`."""

    container: Region | None
    circles: Sequence[tuple[int, float]]
    seeks_smallest: bool = False
    freedom: Freedom | str = Freedom.scale


@dataclass(slots=True, eq=False, repr=False)
class UnknownPattern(Value):
    """A pattern that is neither packed nor refuted, in the hole of a type or else in a container."""

    hole: int | None
    uses: float
    question: FitQuestion


@dataclass(slots=True, eq=False, repr=False)
class Explanation(Value):
    """What stands between a bound and a plan.

    ring_prices, slot_prices: by type, what one more ring would cost, as it is and with an empty hole.
    unknowns: the most used first.
    """

    optimistic_value: float
    ring_prices: Floats
    slot_prices: Floats
    unknowns: list[UnknownPattern]


@dataclass(slots=True, eq=False, repr=False)
class Result(Value):
    """The outcome of `solve` or `ship`. Its plan has passed the geometric check. `print` gives the summary."""

    plan: Plan
    stopped_by: StopReason
    statistics: Progress = field(repr=False)
    explanation: Explanation | None = field(repr=False)
    history: list[Milestone] = field(repr=False)

    def __str__(self) -> str:
        return _native.summary_of(self.plan, self.plan._own_instance(), self.stopped_by).rstrip("\n")

    def _repr_html_(self) -> str | None:
        return self.plan._repr_html_()


@dataclass(slots=True, eq=False, repr=False)
class Load(Value):
    """One container's rings, at most the demand of each type, and what any such load can be worth."""

    containers: list[Container]
    rules: Rules
    layout: Layout
    value: float
    upper_bound: float
    is_optimal: bool
    instance: Instance | None = field(default=None, compare=False, repr=False)

    @property
    def plan(self) -> Plan:
        """The load as a plan for just its own rings, to draw or to check."""
        layouts = [self.layout] if len(self.layout.rings) else []
        plan = Plan(self.containers, layouts, rules=self.rules)
        if self.instance:
            counts = numpy.bincount(self.layout.rings["type"], minlength=len(self.instance.types))
            plan.instance = dataclasses.replace(self.instance, types=[
                dataclasses.replace(each, demand=int(count)) for each, count in zip(self.instance.types, counts)])
        return plan


@dataclass(slots=True, eq=False, repr=False)
class LoadResult(Value):
    """The outcome of `load`. In its statistics, the objective is the load's value."""

    load: Load
    stopped_by: StopReason
    statistics: Progress = field(repr=False)
