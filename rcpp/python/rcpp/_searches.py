"""`solve`, `ship`, `load` and `fit`. Each releases the GIL, and raises `KeyboardInterrupt` at Ctrl-C."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy

from bap import Progress
from bap._base import Floats, Interrupt, Value, Word, entry_point
from rcpp import _native, _plot
from rcpp._instance import Instance, log_notes, prepared
from rcpp._plan import FitQuestion, Freedom, LoadResult, Plan, Result
from rcpp._plugins import AnyPacker, AnyPricer, RecordedProblem, Refuter, Verdict
from rcpp._shapes import AnyContainer, Region, as_container, with_recipe

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

DEFAULT_SECONDS = 10


class Method(Word):
    """Ours, and three published ones to compare with."""

    price_and_verify = "price-and-verify"
    paper = "paper"
    dw = "dw"
    grasp = "grasp"


class LoadValue(Word):
    """What a ring is worth to `load`: the area of its wall, 1, its weight, or its type's own `value`."""

    area = "area"
    count = "count"  # type: ignore[assignment]
    weight = "weight"
    column = "column"


@dataclass(slots=True, eq=False, repr=False)
class FitAnswer(Value):
    """The outcome of `fit`. It is true if there is a packing; `verdict` tells a refutation from `unknown`.

    container: the smallest found, if that was the question.
    circles: the packing, with a row of x, y and the radius for each, largest first.
    size: of the smallest. A disc's radius, a rectangle's width, or else the factor; with other freedoms the height or area.
    size_lower_bound: no container of a smaller size takes them.
    """

    verdict: Verdict
    container: Region
    circles: Floats = field(repr=False)
    size: float | None = None
    size_lower_bound: float | None = None

    def __bool__(self) -> bool:
        return self.verdict == Verdict.fits

    def plot(self, ax: Axes | None = None) -> Figure:
        """Draws the packing with matplotlib."""
        radii = self.circles[:, 2]
        sizes = numpy.unique(-radii, return_inverse=True)[1]
        return _plot.figure_of([_plot.Panel(str(self.verdict), self.container, self.circles[:, :2], sizes, radii, 0 * radii)],
                               [], ax)


def limited(keywords: dict[str, Any]) -> dict[str, Any]:
    """As on the command line, a search has ten seconds unless it is given a limit."""
    is_unlimited = keywords["time_limit"] is None and keywords["work_limit"] is None
    return keywords | {"time_limit": DEFAULT_SECONDS} if is_unlimited else keywords


def planned(search: Callable[[Instance, dict[str, Any]], Result], instance: Instance, keywords: dict[str, Any]) -> Result:
    log_notes(instance)
    result = search(instance, limited(keywords))
    result.plan.instance = instance
    return result


@entry_point
def solve(instance: Instance, *, time_limit: float | None = None, work_limit: float | None = None,
          threads: int | None = None, seed: int | None = None, gap: float | None = None,
          method: Method | str | None = None, start: Plan | None = None, interrupt: Interrupt | None = None,
          on_progress: Callable[[Progress], object] | None = None,
          packers: Sequence[AnyPacker] | None = None, pricers: Sequence[AnyPricer] | None = None,
          refuters: Sequence[Refuter] | None = None, on_problem: Callable[[RecordedProblem], object] | None = None) -> Result:
    """Packs the rings into containers of as little cost as it can, one cross-section each, and proves a lower bound.

    time_limit: in seconds. With neither limit it is 10, and `math.inf` lifts it.
    work_limit: about 1000 for a second. Runs that end here repeat exactly.
    threads: by default all cores, or 4 under a work limit.
    gap: it stops once the plan costs at most this share more than the bound. 0.05 is 5%.
    start: a valid plan to go on from.
    interrupt: a `threading.Event`. Setting it ends the search with the best plan so far.
    on_progress: called at each new plan and each new bound.
    packers, pricers, refuters: they replace ours, so list ours too if yours are to join them.
    on_problem: gets each pricing problem and each verification, for `replay`.

    Raises `ValueError` for a faulty instance or option, `NoPlan`, and whatever a plug-in raises.
    """
    return planned(_native.solve, prepared(instance), locals())


@entry_point
def ship(instance: Instance, *, time_limit: float | None = None, work_limit: float | None = None,
         threads: int | None = None, seed: int | None = None, gap: float | None = None,
         method: Method | str | None = None, start: Plan | None = None, interrupt: Interrupt | None = None,
         on_progress: Callable[[Progress], object] | None = None,
         packers: Sequence[AnyPacker] | None = None, pricers: Sequence[AnyPricer] | None = None,
         refuters: Sequence[Refuter] | None = None, on_problem: Callable[[RecordedProblem], object] | None = None) -> Result:
    """Plans the load in three dimensions: stacks stand end to end, and every pipe rests. The options are those of `solve`.

    Containers and types need lengths, and all measurements are in millimetres. A container that was given as a text,
    like "40hc", counts as its `shipping_container`.
    """
    return planned(_native.ship, prepared(instance, ships=True), locals())


@entry_point
def load(instance: Instance, measure: LoadValue | str = LoadValue.area, *, time_limit: float | None = None,
         work_limit: float | None = None, threads: int | None = None, seed: int | None = None,
         interrupt: Interrupt | None = None, on_progress: Callable[[Progress], object] | None = None,
         packers: Sequence[AnyPacker] | None = None, pricers: Sequence[AnyPricer] | None = None,
         refuters: Sequence[Refuter] | None = None,
         on_problem: Callable[[RecordedProblem], object] | None = None) -> LoadResult:
    """The most valuable load of one container, of whichever type. The options are those of `solve`."""
    instance = prepared(instance)
    log_notes(instance)
    result = _native.load(instance, measure, limited(locals()))
    result.load.instance = instance
    return result


@entry_point
def fit(container: AnyContainer, circles: Sequence[tuple[int, float]], *, seeks_smallest: bool = False,
        freedom: Freedom | str = Freedom.scale, time_limit: float | None = None, work_limit: float | None = None,
        threads: int | None = None, seed: int | None = None, interrupt: Interrupt | None = None) -> FitAnswer:
    """Do these circles fit into this container? Or, how small can a container of its shape be?

    circles: pairs of a count and a radius.
    freedom: "scale" changes all lengths, "height" a rectangle's height, and "sides" both, for the least area.
    The other options are those of `solve`.
    """
    shape: Any = getattr(as_container(container), "shape", container)
    answer = _native.fit(FitQuestion(shape, circles, seeks_smallest, freedom), limited(locals()))
    if answer.size is not None and freedom == Freedom.scale:
        with_recipe(answer.container, shape, answer.size)  # only a shape that is not built in needs it, to be pickled
    return answer
