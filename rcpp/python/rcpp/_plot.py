"""Pictures with matplotlib, which is imported only when one is drawn."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy

from bap._base import Floats, Integers
from rcpp import _native
from rcpp._shapes import Region

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

GRID_POINTS = 401
MOST_COLUMNS = 4
MOST_NAMED_TYPES = 20
PANEL_INCHES = 3.2


class Panel(NamedTuple):
    title: str
    shape: Region
    centres: Floats
    types: Integers
    outer_radii: Floats
    inner_radii: Floats


def depths_in(shape: Region) -> tuple[Floats, Floats, Floats]:
    """Any shape is drawn as the contour of its distance."""
    (left, bottom), (right, top) = shape.bounds()
    margin = 0.02 * max(right - left, top - bottom)
    x, y = numpy.meshgrid(numpy.linspace(left - margin, right + margin, GRID_POINTS),
                          numpy.linspace(bottom - margin, top + margin, GRID_POINTS))
    return x, y, shape.distances(numpy.column_stack([x.ravel(), y.ravel()])).reshape(x.shape)


def draw(panel: Panel, depths: tuple[Floats, Floats, Floats], ax: Axes) -> None:
    from matplotlib.collections import EllipseCollection

    ax.contourf(*depths, levels=[-math.inf, 0], colors=["0.9"])
    ax.contour(*depths, levels=[0], colors="black", linewidths=1)
    # Each ring is a disc, and then a white one for its hole. The largest go first, so that guests lie on top.
    order = numpy.argsort(-panel.outer_radii, kind="stable")
    diameters = 2 * numpy.column_stack([panel.outer_radii[order], panel.inner_radii[order]]).ravel()
    colours = [colour for each in panel.types[order] for colour in (_native.colour_of(each), "white")]
    ax.add_collection(EllipseCollection(diameters, diameters, numpy.zeros_like(diameters), units="xy",
                                        offsets=panel.centres[order].repeat(2, axis=0), offset_transform=ax.transData,
                                        facecolors=colours, edgecolors="black", linewidths=0.25))
    ax.set(aspect="equal", title=panel.title)


def figure_of(panels: Sequence[Panel], names: Sequence[str], ax: Axes | None) -> Figure:
    from matplotlib.patches import Patch

    if not panels:
        raise ValueError("there is nothing to draw")
    if ax is not None:
        draw(panels[0], depths_in(panels[0].shape), ax)
        return ax.figure
    from matplotlib import pyplot

    columns = min(len(panels), MOST_COLUMNS)
    rows = math.ceil(len(panels) / columns)
    figure, axes = pyplot.subplots(rows, columns, squeeze=False, layout="constrained",
                                   figsize=(PANEL_INCHES * columns + 1.5, PANEL_INCHES * rows))
    depths = {name: depths_in(shape) for name, shape in {each.shape.name(): each.shape for each in panels}.items()}
    for panel, own in zip(panels, axes.flat):
        draw(panel, depths[panel.shape.name()], own)
    for unused in axes.flat[len(panels):]:
        unused.remove()
    types = numpy.unique(numpy.concatenate([each.types for each in panels]))
    if names and len(types) <= MOST_NAMED_TYPES:
        axes[0, -1].legend([Patch(color=_native.colour_of(each)) for each in types],
                           [names[each].replace("$", r"\$") for each in types],  # or a name could be a formula
                           loc="upper left", bbox_to_anchor=(1.02, 1), frameon=False, fontsize="small")
    return figure
