"""The study's plots. Each function draws one, and returns whether the campaigns have runs for it."""

import io
from collections.abc import Callable

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import published
from sections import PAPER
from selection import GAP_CLASSES, Selection, by_alpha, by_types, gap_counts, is_papers_set, proof_times, shifted_mean

Plot = Callable[[Axes, Selection], bool]

# Okabe and Ito's, which the colour-blind can tell apart.
COLOURS = ["#0072b2", "#56b4e9", "#f0e442", "#e69f00", "#d55e00"]
LINES = [("#0072b2", "-"), ("#d55e00", "--"), ("#009e73", "-."), ("#cc79a7", ":"), ("#e69f00", "-")]


def gaps(axes: Axes, selection: Selection) -> bool:
    if not selection.solvers():
        return False
    method = selection.solvers()[0]
    bars = {}
    for types, runs in by_types(selection.runs(method)).items():
        bars[f"{types or 'all'} types, {method}"] = gap_counts(runs)
        if is_papers_set(selection.runs(method)):
            bars[f"{types or 'all'} types, {PAPER}"] = published.GAPS[types]
    for index, name in enumerate(GAP_CLASSES):
        axes.barh(list(bars), [100 * counts[index] / sum(counts) for counts in bars.values()], label=name,
                  left=[100 * sum(counts[:index]) / sum(counts) for counts in bars.values()], color=COLOURS[index])
    axes.invert_yaxis()
    axes.set(xlabel="instances by their gap, %", xlim=(0, 100))
    return True


def over_time(axes: Axes, selection: Selection) -> bool:
    curves = {method: times for method in selection.solvers() if (times := proof_times(selection.runs(method)))}
    for (method, times), (colour, style) in zip(curves.items(), LINES):
        end = max(run.seconds for run in selection.runs(method))
        axes.step([times[0], *times, end], [*range(len(times) + 1), len(times)], where="post", label=method,
                  color=colour, linestyle=style)
    if any(is_papers_set(selection.runs(method)) for method in curves):
        axes.plot(published.SECONDS, published.GAPS[None][0], "ko", label=f"{PAPER}, at its limit")
    axes.set(xscale="log", xlabel="seconds", ylabel="instances proven optimal", ylim=(0, None))
    return bool(curves)


def enumeration(axes: Axes, selection: Selection) -> bool:
    runs = selection.runs("patterns")
    for index, (types, group) in enumerate(list(by_types(runs).items())[:-1]):
        colour, style = LINES[index % len(LINES)]
        means = {alpha: shifted_mean(run.seconds for run in each) for alpha, each in by_alpha(group).items()}
        axes.plot(list(means), list(means.values()), marker="o", label=f"{types} types", color=colour, linestyle=style)
    axes.set(yscale="log", xlabel="α", ylabel="seconds, up to the limit")
    return bool(runs)


def svg_of(plot: Plot, selection: Selection) -> bytes | None:
    """Equal results give equal files."""
    figure = Figure(figsize=(8, 3.6), layout="constrained")
    axes = figure.subplots()
    if not plot(axes, selection):
        return None
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    axes.spines[["top", "right"]].set_visible(False)
    svg = io.BytesIO()
    with matplotlib.rc_context({"svg.hashsalt": "rcpp", "svg.fonttype": "none"}):
        figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None})
    return svg.getvalue()
