"""One run of SCIP's Ringpacking application, which is the paper's own code.

Its status and its "Dual Bound" are those of a restricted problem, so they are never read. The true bound is the `dual`
of its own table. That can lag behind the bounds that it has announced when time runs out, so the best of them counts.
"""

import math
import re
from pathlib import Path

from folder import Task
from instances import normalised
from process import Interrupted, Outcome, run
from results import Milestone, Result

# The paper's limits on single problems and on all verification, as shares of its two hours. SCIP's defaults suit long runs:
# in a short one, a single problem takes all the time. Its limit on the whole enumeration stays off, since that also stops the
# greedy, which leaves it with no plan.
SHARES = {"verification/nlptilimsoft": 10 / 7200, "verification/nlptilim": 120 / 7200,
          "verification/totaltilim": 2400 / 7200, "pricing/nlptilim": 300 / 7200}
OVERRUN = 2  # Its limit leaves out the enumeration, so it is killed only after this many times the limit,
GRACE_SECONDS = 5  # and these.

ANNOUNCED_BOUND = re.compile(r"\++ update dual bound to (\S+)")
FIRST_PLAN = re.compile(r"feasible solution found by .* objective value (\S+)")
FINAL_PLAN = re.compile(r"Primal Bound +: (\S+) \(\d+ solutions?\)")
FINAL_BOUND = re.compile(r"^Ringpacking +: +dual .*\n +: +(\S+)", re.MULTILINE)
SCIP_INFINITY = 1e20


def whole(text: str) -> float:
    """A number of containers, or a bound on it."""
    value = float(text) if re.search(r"\d", text) else math.inf
    return math.ceil(value - 1e-6) if abs(value) < SCIP_INFINITY else math.copysign(math.inf, value)


def bound_of(text: str) -> float:
    """An infinite one is that of a restricted problem."""
    return whole(text) if whole(text) < math.inf else 0


def milestones_of(outcome: Outcome) -> list[Milestone]:
    milestones = [Milestone(0, math.inf, 0)]

    def note(seconds: float, containers: float = math.inf, bound: float = 0) -> None:
        last = milestones[-1]
        if containers < last.containers or bound > last.lower_bound:
            milestones.append(Milestone(seconds, min(containers, last.containers), max(bound, last.lower_bound)))

    header: list[str] = []
    for seconds, line in outcome.lines:
        cells = [cell.strip(" *\n") for cell in line.split("|")]
        if "primalbound" in cells:
            header = cells
        elif len(cells) == len(header):
            note(seconds, containers=whole(cells[header.index("primalbound")]))
        elif found := FIRST_PLAN.match(line) or FINAL_PLAN.match(line):
            note(seconds, containers=whole(found[1]))
        elif found := ANNOUNCED_BOUND.match(line):
            note(seconds, bound=bound_of(found[1]))
    if found := FINAL_BOUND.search(outcome.text):
        note(outcome.seconds, bound=bound_of(found[1]))
    return milestones[1:]


def solve(task: Task, result: Result, scratch: Path) -> bytes:
    limit = task.options["--time-limit"]
    # Its reader takes a blank line for a copy of the type before it, refuses a demand of 0, and reads "1e2" as 1.
    (scratch / "instance.rpa").write_text(normalised(Path(task.instance.path)))
    settings = {"limits/time": limit, "randomization/randomseedshift": task.options["--seed"]}
    settings |= {f"ringpacking/{name}": share * limit for name, share in SHARES.items()}
    (scratch / "scip.set").write_text("".join(f"{name} = {value}\n" for name, value in settings.items()))
    outcome = run([task.program.path, "-f", "instance.rpa"], scratch, OVERRUN * limit + GRACE_SECONDS)
    result.seconds = outcome.seconds
    if "[user interrupt]" in outcome.text or "[termination signal received]" in outcome.text:
        raise Interrupted
    if not outcome.has_overrun and not FINAL_BOUND.search(outcome.text):
        result.fault = f"its output has no Ringpacking table, {outcome.complaint}"
        return outcome.text.encode()
    milestones = milestones_of(outcome)
    result.record(milestones)
    if milestones:
        _, result.containers, result.lower_bound = milestones[-1]
    result.status = "no plan" if result.containers == math.inf else "optimal" if result.gap == 0 else "feasible"
    is_late = outcome.has_overrun or "[time limit reached]" in outcome.text
    result.stopped_by = "proof" if result.gap == 0 else "time-limit" if is_late else "exhausted"
    return outcome.text.encode()
