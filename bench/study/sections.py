"""The study's tables, in Markdown. Each function gives one, or nothing if the campaigns have no runs for it."""

import math
import re
import statistics
from collections import Counter
from collections.abc import Sequence

import published
from results import DEFAULT_METHOD, Result
from selection import GAP_CLASSES, Selection, by_alpha, by_types, gap_counts, is_papers_set, proof_times, shifted_mean

PAPER = "2018 paper"


def plain(text: str) -> str:
    """A user's text, with nothing left that Markdown or HTML would act on."""
    return re.sub(r"[^\w ,.=-]|(?<![^\W_])_|(?<=www)\.", lambda match: f"&#{ord(match[0])};", text)


def table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    lines: list[Sequence[object]] = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines) if rows else ""


def whole(number: float) -> str:
    return f"{number:,.0f}" if math.isfinite(number) else "none"


def provenance(selection: Selection) -> str:
    setups: dict[tuple[str, ...], list[Result]] = {}
    for run in selection.results.values():
        setups.setdefault((run.method, run.version, run.options, run.machine), []).append(run)
    rows = []
    for setup, runs in sorted(setups.items(), key=lambda each: selection.methods.index(each[0][0])):
        checks = Counter(run.check for run in runs)
        rows.append([*map(plain, setup), len(runs), checks["plan"] + checks["plan and bound"], checks["plan and bound"],
                     sum(run.status == "fault" for run in runs)])
    return table(["method", "program", "options", "machine", "runs", "plans checked", "bounds confirmed", "faults"], rows)


def totals(selection: Selection) -> str:
    rows = []
    for method in selection.solvers():
        runs = selection.runs(method)
        ended = [run for run in runs if run.gap < math.inf]
        gaps = [run.gap for run in ended]
        rows.append([method, len(runs), len(proof_times(runs)), len(runs) - len(ended),
                     *([f"{statistics.mean(gaps):.2%}", f"{max(gaps):.1%}"] if gaps else ["", ""]),
                     whole(sum(run.containers for run in ended)), whole(sum(run.lower_bound for run in ended))])
    return table(["method", "instances", "optimal", "no plan or no bound", "mean gap", "greatest gap", "containers",
                  "bounds"], rows)


def gaps_by_types(selection: Selection) -> str:
    rows: list[list[object]] = []
    for method in selection.solvers():
        groups = by_types(selection.runs(method))
        rows += [[method, types or "all", len(runs), *gap_counts(runs)] for types, runs in groups.items()]
    if any(is_papers_set(selection.runs(method)) for method in selection.solvers()):
        rows += [[PAPER, types or "all", sum(counts), *counts] for types, counts in published.GAPS.items()]
    return table(["method", "types", "instances", *GAP_CLASSES], rows)


def gaps_by_alpha(selection: Selection) -> str:
    runs = selection.runs(DEFAULT_METHOD)
    rows = []
    for least, optimal in published.OPTIMAL_FROM_ALPHA.items():
        if group := [run for run in runs if run.alpha >= least]:
            rows.append([least, len(group), *gap_counts(group), *[optimal] * is_papers_set(runs)])
    return table(["α from", "instances", *GAP_CLASSES, *[f"optimal in the {PAPER}"] * is_papers_set(runs)], rows)


def over_time(selection: Selection) -> str:
    times = {method: proof_times(selection.runs(method)) for method in selection.solvers()}
    longest = max((each[-1] for each in times.values() if each), default=0)
    marks = [mark for mark in (0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3000) if mark < longest]
    return table(["optimal within", *(f"{mark} s" for mark in marks), "the limit"],
                 [[method, *(sum(time <= mark for time in each) for mark in marks), len(each)]
                  for method, each in times.items()])


def enumeration(selection: Selection) -> str:
    runs = selection.runs("patterns")
    rows = []
    for alpha, group in by_alpha(runs).items():
        times = [run.seconds for run in group if run.status == "complete"]
        rows.append([alpha, len(group), len(times), f"{shifted_mean(times):.2f}" if times else "",
                     *published.ENUMERATION.get(alpha, (0, "")) * is_papers_set(runs)])
    return table(["α", "instances", "complete", "seconds", *[f"complete in the {PAPER}", "seconds"] * is_papers_set(runs)],
                 rows)


def plans_at_equal_time(own: Result, grasp: Result) -> tuple[float, float]:
    limits = [run.seconds for run in (own, grasp) if run.stopped_by == "time-limit"]
    if own.options == grasp.options or not limits:
        return own.containers, grasp.containers
    return own.containers_after(min(limits)), grasp.containers_after(min(limits))


def against_grasp(selection: Selection) -> str:
    plans = {own.instance: plans_at_equal_time(own, grasp) for own, grasp in selection.pairs(DEFAULT_METHOD, "grasp")}
    runs = [run for run in selection.runs(DEFAULT_METHOD) if run.instance in plans]
    rows = []
    for types, group in by_types(runs).items() if runs else []:
        pairs = [plans[run.instance] for run in group]
        ratios = [own / grasp for own, grasp in pairs if 0 < own * grasp < math.inf]
        rows.append([types or "all", len(pairs), f"{100 * statistics.geometric_mean(ratios):.1f}" if ratios else "",
                     sum(own < grasp for own, grasp in pairs), sum(own > grasp for own, grasp in pairs),
                     *(published.AGAINST_GRASP[types] if is_papers_set(runs) else [])])
    return table(["types", "instances", "% of GRASP's", "better", "worse",
                  *[f"% in the {PAPER}", "better", "worse"] * is_papers_set(runs)], rows)


def real_instances(selection: Selection) -> str:
    methods = [method for method in selection.methods if method != "patterns"]
    rows = []
    for name, paper in published.REAL.items():
        runs = [selection.results.get((name, method)) for method in methods]
        if any(runs):
            rows.append([name, *(f"{whole(run.lower_bound)}..{whole(run.containers)}" if run else "" for run in runs),
                         f"{paper.lower_bound}..{paper.containers}", paper.grasp_containers])
    return table(["instance", *methods, PAPER, "its GRASP"], rows)


def against_scip(selection: Selection) -> str:
    pairs = [(own, scip) for own, scip in selection.pairs(DEFAULT_METHOD, "scip") if scip.status != "fault"]
    if not pairs:
        return ""

    def tally(differences: list[float]) -> str:
        better, worse = sum(each > 0 for each in differences), sum(each < 0 for each in differences)
        return f"{better} better, {len(differences) - better - worse} equal, {worse} worse"

    rows = [["plans, against SCIP's", tally([scip.containers - own.containers for own, scip in pairs])],
            ["bounds, against SCIP's", tally([own.lower_bound - scip.lower_bound for own, scip in pairs])]]
    times = [(own.seconds_to_reach(scip.containers, scip.lower_bound), scip.milestones[-1].seconds, scip.seconds)
             for own, scip in pairs if scip.containers < math.inf and scip.history]
    if reached := [each for each in times if each[0] < math.inf]:
        own_time, found, ended = (statistics.geometric_mean(column) for column in zip(*reached))
        rows += [["instances where both reach SCIP's final plan and bound", str(len(reached))],
                 ["geometric mean of the time that takes", f"{own_time:.4f} s"],
                 ["the same for SCIP, to its last improvement", f"{found:.2f} s, or {found / own_time:.0f} times as long"],
                 ["the same for SCIP, to its end", f"{ended:.2f} s, or {ended / own_time:.0f} times as long"]]
    return table(["measure", "value"], rows)
