import bap

ROLL, WIDTHS, DEMANDS = 100, [45, 36, 31, 14], [97, 610, 395, 211]


def knapsack(problem: bap.PricingProblem, budget: bap.Budget) -> bap.Pricing:
    """Finds the most valuable way to cut one roll. The ranges are all there is to know of branching."""
    best: dict[int, tuple[float, list[int]]] = {0: (0, [])}  # the value and the counts, by the width used
    for width, dual, (least, most) in zip(WIDTHS, problem.duals, problem.ranges):
        cuttings = [(value + count * dual, used + count * width, [*counts, count])
                    for used, (value, counts) in best.items()
                    for count in range(least, min(most, (ROLL - used) // width) + 1)]
        best = {used: (value, counts) for value, used, counts in sorted(cuttings)}
    columns = [bap.Column(1, dict(enumerate(counts))) for _, counts in sorted(best.values())[-1:]]
    return bap.Pricing(columns, exact=True)


model = bap.Model(rows=[bap.at_least(demand) for demand in DEMANDS],
                  subproblems=[bap.Subproblem([knapsack], least_cost=1)], integral_costs=True, hereditary=True)
result = bap.solve(model, time_limit=10, check_plugins=True)
print(f"{result.objective:g} rolls, at least {result.lower_bound:g}")
for column, count in result.solution.columns if result.solution else []:
    print(count, "rolls of", ", ".join(f"{times:g} x {WIDTHS[row]}" for row, times in column.entries.items()))
