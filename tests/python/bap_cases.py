import functools
import io
import itertools
import math
import pickle
import random
import traceback

import numpy
import pytest
from samples import Listed, pairs_and_singles, partition

import bap


def random_columns(dice, rows):
    sets = {frozenset(dice.sample(range(rows), dice.randint(2, 4))) for _ in range(16)}
    return [bap.Column(dice.randint(3, 7), dict.fromkeys(each, 1)) for each in sorted(sets, key=sorted)] + [
        bap.Column(4, {row: 1}) for row in range(rows)]


def least_partition(rows, columns):
    @functools.cache
    def least(left):
        return min((each.cost + least(left - set(each.entries)) for each in columns
                    if min(left) in each.entries and set(each.entries) <= left), default=math.inf) if left else 0
    return least(frozenset(range(rows)))


def fractional_pairs(node):
    together = {}
    for column, value in node.relaxation.columns:
        for pair in itertools.combinations(sorted(column.entries), 2):
            together[pair] = together.get(pair, 0) + value
    return [[[bap.Pair(*pair, together=True)], [bap.Pair(*pair)]] for pair, value in together.items() if 0.01 < value < 0.99]


def by_estimates(node):
    return sorted(bap.ryan_foster().propose(node), key=lambda children: -min(map(node.estimate, children)))


def arcs(column):
    return [(8 * first + second, 1) for first, second in itertools.pairwise(sorted(column.entries))]


@pytest.mark.parametrize("rule", [
    fractional_pairs, by_estimates, bap.ryan_foster(), bap.component_bounds(), bap.original_variables(arcs),
    bap.strong_branching(fractional_pairs, 3, priced=2),
    bap.class_sums([bap.ColumnClass(components=[(0, (1, 1)), (1, (1, 1))])])])
def test_every_kind_of_branching_agrees_with_brute_force(rule):
    nodes = []
    for seed in range(12):
        columns = random_columns(random.Random(seed), 8)
        result = bap.solve(partition(8, columns, branching=[rule]), check_plugins=True, primal_heuristics=False)
        assert (result.status, result.objective) == ("optimal", least_partition(8, columns))
        nodes.append(result.progress.nodes)
    assert max(nodes) > 1


def test_columns_that_are_verified_lazily_agree_with_brute_force():
    for seed in range(12):
        dice = random.Random(seed)
        columns = random_columns(dice, 7)
        false = dice.sample(columns[:-7], 6)
        open_columns = list(columns)

        def propose(problem, budget):
            return bap.Pricing(unverified=Listed(open_columns).price(problem, budget).columns, exact=True)

        def verify(column, budget):
            if column in false:
                open_columns.remove(column)
            return bap.Verification("infeasible" if column in false else bap.Verdict.feasible)

        model = partition(7, [], verifier=verify)
        model.subproblems[0].pricers = [propose]
        result = bap.solve(model)
        assert result.objective == result.lower_bound == least_partition(7, [each for each in columns if each not in false])


def test_a_separators_cut_reaches_the_pricer_with_its_description_and_lifts_the_root():
    label, seen = object(), []

    class Watching(Listed):
        def price(self, problem, budget):
            seen.extend(cut.description for cut, dual in problem.cuts)
            return super().price(problem, budget)

    class Triangle(bap.Separator):
        def separate(self, relaxation, budget):
            return [bap.Cut(bap.at_most(1), lambda column: len(column.entries) // 2, description=label)]

    model = bap.Model([bap.exactly(1)] * 3, [bap.Subproblem([Watching(pairs_and_singles(3))], least_cost=1)])
    assert bap.solve(model, relax=True).objective == pytest.approx(1.5)
    model.separators.append(Triangle())
    result = bap.solve(model, node_limit=1)
    assert result.root_bound == pytest.approx(2)
    assert seen and all(each is label for each in seen)


def test_a_lazy_constraint_rejects_solutions():
    def no_pairs(candidate):
        return [bap.Cut((0, 0), lambda column: len(column.entries) - 1)] if len(candidate.columns) < 4 else []
    assert bap.solve(partition(4, pairs_and_singles(4), lazy_separators=[no_pairs])).objective == 4


def test_a_finders_solution_is_taken():
    marked = bap.Solution([(bap.Column(1, dict.fromkeys(rows, 1), data=[7]), 1) for rows in [(0, 1), (2, 3), (4,)]])
    result = bap.solve(partition(5, pairs_and_singles(5), finders=[lambda relaxation, best, budget: marked]))
    assert result.objective == 3
    assert [column.data for column, _ in result.solution.columns] == [(7,)] * 3


def test_plain_variables_and_maximising():
    model = bap.Model([bap.at_most(7)], [bap.Subproblem(uses=(0, 1))], [bap.Variable(5, {0: 3}, (0, 9))],
                      columns=[bap.Column(8, {0: 4})], maximise=True)
    result = bap.solve(model)
    assert (result.objective, list(result.solution.variables)) == (13, [1])


def test_duals_and_ranges_are_arrays_that_may_be_kept():
    kept = []

    def keep(problem, budget):
        kept.append((problem, problem.duals.copy(), budget, budget.part(5)))
        return Listed(pairs_and_singles(5)).price(problem, budget)

    model = partition(5, [])
    model.subproblems[0].pricers = [keep]
    bap.solve(model)
    for problem, duals, budget, part in kept:
        assert problem.duals.dtype == numpy.float64 and problem.ranges.shape == (5, 2)
        assert numpy.array_equal(problem.duals, duals)
        assert problem.reduced_cost(bap.Column(0, {1: 2})) == pytest.approx(-2 * duals[1] - problem.bonus)
        part.spend(1)
        assert budget.exhausted() and part.exhausted() and budget.left() == 0


def test_a_node_that_is_kept_refuses_to_estimate():
    nodes = []
    bap.solve(partition(5, pairs_and_singles(5), branching=[lambda node: nodes.append(node) or []]), primal_heuristics=False)
    assert nodes[0].relaxation.objective == pytest.approx(2.5)
    for use in (lambda: nodes[0].estimate([]), lambda: bap.ryan_foster().propose(nodes[0])):
        with pytest.raises(bap.PluginError, match="only during"):
            use()


def test_work_that_a_pricer_spends_counts():
    def spendthrift(problem, budget):
        budget.spend(100)
        return bap.Pricing()
    result = bap.solve(bap.Model([bap.exactly(1)], [bap.Subproblem([spendthrift], least_cost=1)]), work_limit=50)
    assert result.stopped_by is bap.StopReason.work_limit and result.progress.work >= 100


@pytest.mark.parametrize("field", ["heuristics", "verifier", "branching", "separators", "lazy_separators", "finders"])
def test_an_exception_arrives_with_its_traceback(field):
    def faulty(*arguments):
        raise KeyError("mine")

    model = partition(5, pairs_and_singles(5))
    setattr(model, field, faulty if field == "verifier" else [faulty])
    if field == "verifier":
        model.subproblems[0].pricers = [lambda problem, budget: bap.Pricing(unverified=pairs_and_singles(5), exact=True)]
    with pytest.raises(KeyError, match="mine") as caught:
        bap.solve(model, primal_heuristics=field != "branching")
    assert traceback.extract_tb(caught.value.__traceback__)[-1].name == "faulty"


@pytest.mark.parametrize("answer, cause", [
    (None, "must be a bap.Pricing, not None"), (bap.Pricing(exact="no"), "exact must be True or False"),
    (bap.Pricing([bap.Column(1, [0, 1])]), r"columns\[0\].entries must be a dict"),
    (bap.Pricing([bap.Column(1, {-1: 1})]), "must be from 0"), (bap.Pricing([bap.Column(1, {9: 1})]), "row"),
    (bap.Pricing([bap.Column(math.nan, {0: 1})]), "cost")])
def test_a_malformed_answer_is_named(answer, cause):
    with pytest.raises(ValueError, match=cause):
        bap.solve(bap.Model([bap.exactly(1)], [bap.Subproblem([lambda problem, budget: answer], least_cost=1)]))


@pytest.mark.parametrize("call, cause", [
    (lambda: bap.solve(None), "model must be a bap.Model"), (lambda: bap.solve(), "missing"),
    (lambda: bap.solve(bap.Model([1])), r"model.rows\[0\] must be a bap.Interval"),
    (lambda: bap.solve(bap.Model([(0, 1)], [bap.Subproblem([Listed])])), "method `price`"),
    (lambda: bap.solve(partition(1, []), time_limit=-1), "time_limit"),
    (lambda: bap.solve(partition(1, []), time_limit="1"), "time_limit must be a number"),
    (lambda: bap.solve(partition(1, []), seed=0.5), "seed must be a whole number"),
    (lambda: bap.solve(partition(1, []), timelimit=1), "unexpected keyword"),
    (lambda: bap.solve(partition(1, []), interrupt=True), "threading.Event"), (lambda: bap.Budget(-1), "not negative"),
    (lambda: bap.PricingProblem(0, [1], [(0, 1)]).reduced_cost(bap.Column(1, {3: 1})), "lacks")])
def test_a_bad_argument_is_a_value_error_that_names_it(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_a_misspelt_field_is_an_error():
    with pytest.raises(AttributeError):
        bap.Model().maximize = True


def test_results_and_models_pickle_and_read_well():
    model = partition(5, pairs_and_singles(5), branching=[bap.strong_branching(bap.ryan_foster(), 4)])
    model.integral_costs = False
    result = bap.solve(pickle.loads(pickle.dumps(model)), keep_proof=True, keep_columns=True)
    assert len(result.proof) > 1 and result.columns
    assert pickle.loads(pickle.dumps(result)) == result
    assert repr(result).startswith("Result(status=Status.optimal, stopped_by=StopReason.proof, objective=3.0")
    assert repr(bap.Column(1, {2: 1})) == "Column(cost=1, entries={2: 1})"
    assert "strong_branching(ryan_foster(), 4)" in repr(model)


def test_observers_the_log_and_the_export():
    log, mps, objectives, kinds = io.StringIO(), io.StringIO(), [], set()
    model = partition(5, pairs_and_singles(5))
    result = bap.solve(model, keep_columns=True, on_progress=bap.log_to(log), on_event=lambda event, _: kinds.add(event.kind),
                       on_solution=lambda solution, progress: objectives.append(progress.objective))
    assert objectives[-1] == 3 and bap.EventKind.pricing in kinds and len(log.getvalue().splitlines()) > 1
    assert bap.relative_gap(result.progress) == 0
    bap.write_mps(mps, model, result.columns)
    assert f" c{len(result.columns) - 1} cost 1" in mps.getvalue()


def test_row_groups_merge_pairs():
    problem = bap.PricingProblem(0, [0] * 3, [bap.Range()] * 3, [bap.Pair(0, 2, True), bap.Pair(0, 1)])
    assert problem.row_groups() == bap.RowGroups([[0, 2], [1]], [0, 1, 0], [(0, 1)])


def test_a_pricer_that_ignores_the_weight_of_costs_proves_nothing_infeasible():
    singles = [bap.Column(1, {row: 1}) for row in range(3)]

    def textbook(problem, budget):
        return bap.Pricing([each for each in singles if each.cost < problem.duals[list(each.entries)].sum()], exact=True)

    def sound(problem, budget):
        return bap.Pricing([each for each in singles if problem.allows(each) and problem.reduced_cost(each) < 0], exact=True)

    def model(pricer, rows=3):
        return bap.Model([bap.at_least(1)] * rows, [bap.Subproblem([pricer], least_cost=1)])

    with pytest.raises(bap.PluginError, match="pricer .*textbook .*cost_weight"):
        bap.solve(model(textbook))
    assert bap.solve(model(sound)).objective == 3
    assert bap.solve(model(sound, rows=4)).status == bap.Status.infeasible
    assert bap.solve(model(sound), cutoff=2).lower_bound >= 2


def test_a_malformed_column_is_blamed_on_its_function():
    def beyond_the_rows(problem, budget):
        return bap.Pricing([bap.Column(1, {3: 1})])

    with pytest.raises(bap.PluginError, match="pricer .*beyond_the_rows: an entry names a row"):
        bap.solve(bap.Model([bap.at_least(1)], [bap.Subproblem([beyond_the_rows], least_cost=1)]))
