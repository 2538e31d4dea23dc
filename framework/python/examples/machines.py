"""Runs jobs with time windows on the fewest machines. A column is the set of one machine's jobs."""

import itertools

import bap

# Each job's release, duration and deadline.
JOBS = [(0, 4, 6), (1, 3, 6), (2, 2, 5), (0, 5, 14), (4, 3, 9), (5, 4, 10), (6, 2, 9), (8, 4, 14), (9, 3, 13), (10, 2, 14)]
DAY = 14
refuted: list[set[int]] = []


def by_hours(problem: bap.PricingProblem, budget: bap.Budget) -> bap.Pricing:
    """Ignores the windows, and so proposes its best set on trust."""
    sets: list[set[int]] = [set()]
    for job in range(len(JOBS)):
        sets += [jobs | {job} for jobs in sets if sum(JOBS[each][1] for each in jobs | {job}) <= DAY]
    columns = [bap.Column(1, dict.fromkeys(jobs, 1)) for jobs in sets if not any(core <= jobs for core in refuted)]
    return bap.Pricing(unverified=sorted(filter(problem.allows, columns), key=problem.reduced_cost)[:1], exact=True)


def keeps_windows(order: tuple[int, ...]) -> bool:
    time = 0
    for release, duration, deadline in (JOBS[job] for job in order):
        time = max(time, release) + duration
        if time > deadline:
            return False
    return True


def by_orders(column: bap.Column, budget: bap.Budget) -> bap.Verification:
    """Is asked only about sets that the master uses. If one fails, so does every set that contains it."""
    jobs = set(column.entries)
    if any(map(keeps_windows, itertools.permutations(jobs))):
        return bap.Verification(bap.Verdict.feasible)
    refuted.append(jobs)
    return bap.Verification(bap.Verdict.infeasible, also_refutes=lambda other: jobs <= set(other.entries))


model = bap.Model(rows=[bap.at_least(1)] * len(JOBS), subproblems=[bap.Subproblem([by_hours], least_cost=1)],
                  verifier=by_orders, branching=[bap.ryan_foster()], integral_costs=True, hereditary=True)
result = bap.solve(model, time_limit=60)
print(f"{result.objective:g} machines, at least {result.lower_bound:g}")
for column, _ in result.solution.columns if result.solution else []:
    print("a machine runs the jobs", sorted(column.entries))
