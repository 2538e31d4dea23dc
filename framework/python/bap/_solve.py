"""Running the engine, and watching it."""

import numbers
import sys
from collections.abc import Callable, Iterable
from typing import TextIO

from bap import _native
from bap._base import ArgumentError, Interrupt, entry_point
from bap._model import Column, Model, Solution
from bap._results import Event, Progress, Result


@entry_point
def solve(model: Model, *, time_limit: float | None = None, work_limit: float | None = None,
          node_limit: int | None = None, gap_limit: float | None = None, seed: int | None = None,
          interrupt: Interrupt | None = None, pricing_threads: int | None = None, relax: bool | None = None,
          smoothing: bool | None = None, early_termination: bool | None = None, primal_heuristics: bool | None = None,
          keep_proof: bool | None = None, keep_columns: bool | None = None,
          check_plugins: bool | None = None, known_solution: Solution | None = None,
          on_progress: Callable[[Progress], object] | None = None,
          on_solution: Callable[[Solution, Progress], object] | None = None,
          on_event: Callable[[Event, Progress], object] | None = None,
          accepts_gap: Callable[[Progress], bool] | None = None,
          cutoff: float | Callable[[], float] | None = None) -> Result:
    """Branch-and-price with lazily verified columns. With no limit, it goes on until it has a proof.

    time_limit, work_limit: in seconds, and in the units of `Budget`. Runs that end at a work limit repeat exactly.
    node_limit, gap_limit: 1 solves the root only. The run ends once `relative_gap` is below the second.
    interrupt: a `threading.Event`. Setting it ends the run with the best result so far.
    pricing_threads: with more than 1, different pricers are called at the same time.
    relax: solves the LP alone.
    smoothing, early_termination, primal_heuristics: switch these off for experiments.
    check_plugins: tests each answer of a plug-in against its other answers and `known_solution`. Slow.
    on_progress, on_solution, on_event: called at each new bound or solution, each better solution, each step of the tree.
    accepts_gap: asked between rounds. True ends the run.
    cutoff: only solutions better than this are of interest. A function is asked again before each node.

    Raises `ValueError` for a malformed model or option, `PluginError`, and whatever a plug-in raises.
    """
    keywords = dict(locals())
    if isinstance(cutoff, numbers.Real):
        keywords["cutoff"] = lambda: cutoff
    return _native.solve(model, keywords)


@entry_point
def log_to(out: TextIO | None = None, seconds_between: float = 1) -> Callable[[Progress], None]:
    """For `on_progress`: prints a table, with a line for each better solution, and else at most one in so many seconds."""
    lines_for = _native.make_log(seconds_between)
    return lambda progress: print(lines_for(progress), end="", file=out or sys.stdout, flush=True)


@entry_point
def write_mps(out: TextIO, model: Model, columns: Iterable[Column]) -> None:
    """Writes the master over these columns in free MPS. `Result.columns` has those of a run."""
    if not hasattr(out, "write"):
        raise ArgumentError(f"out must be an open text file, not {out!r:.60}")
    out.write(_native.mps_of(model, columns))
