import math
import traceback

import numpy
import pytest
from samples import Round, command, mixed_rings, tens

import rcpp


def test_a_shape_in_python_takes_what_geometry_says():
    assert rcpp.find_fault(Round(3)) is None
    assert Round(3).floor_area() == pytest.approx(9 * math.pi, rel=0.02)
    assert rcpp.fit(Round(2), [(2, 1)], threads=1).verdict == "fits"
    assert rcpp.fit(Round(2), [(3, 1)], threads=1).verdict == "does-not-fit"


def test_a_shape_in_python_may_have_a_hole_and_answers_of_its_own():
    class Ring(Round):
        def wall_count(self):
            return 2

        def wall_kind(self, index):
            return ["tangent", rcpp.WallKind.block][index]

        def wall(self, index, point):
            distance, (x, y), curvature = super().wall(0, point)
            return (distance, (x, y), curvature) if index == 0 else (self.radius - distance - 1, (-x, -y), -1)

        def deepest_point(self):
            return 0, -2

        def floor_area(self):
            return 8.001 * math.pi

    assert rcpp.fit(Ring(3), [(1, 1)], threads=1).circles.shape == (1, 3)
    assert rcpp.fit(Ring(3), [(1, 1.01)], threads=1).verdict == "does-not-fit"


def test_a_shape_that_breaks_its_contract_is_refused():
    class Boastful(Round):
        def floor_area(self):
            return 1

    assert "area" in rcpp.find_fault(Boastful(3))
    with pytest.raises(ValueError, match="area"):
        rcpp.solve(rcpp.Instance(Boastful(3), [(1, 0, 1)]))


def test_a_packer_may_wrap_ours_and_a_wrong_one_spoils_nothing():
    class Wrapper(rcpp.Packer):
        found = 0

        def pack(self, problem, budget):
            circles = rcpp.basin_hopping().pack(problem, budget)
            self.found += circles is not None
            return circles

    class Heaper(rcpp.Packer):
        def pack(self, problem, budget):
            return [(*problem.region.deepest_point(), radius) for radius in problem.radii]

    wrapper = Wrapper()
    plan = rcpp.solve(tens(), packers=[Heaper(), wrapper], refuters=[], work_limit=600, threads=2).plan
    assert plan.containers_used == 10 and wrapper.found > 0 and rcpp.check(plan)
    assert rcpp.find_fault(wrapper) is None and "cross a wall" in rcpp.find_fault(Heaper())


def test_a_pricer_uses_the_oracle_and_what_it_keeps_does_not_dangle():
    kept = []

    def one_more(problem, budget):
        kept.append(problem)
        return [numpy.add(max(problem.oracle.known()), 1)]

    def keep(problem, budget):
        kept.append(problem)
        return rcpp.basin_hopping().pack(problem, budget)

    assert rcpp.load(tens(), "count", pricers=[one_more], packers=[keep], work_limit=600).load.value == 10
    assert {type(each) for each in kept} == {rcpp.PatternProblem, rcpp.PackingProblem}
    for problem in kept:
        region = problem.region if isinstance(problem, rcpp.PackingProblem) else problem.oracle.region
        assert region.bounds().high[0] == pytest.approx(math.sqrt(region.floor_area()))
    with pytest.raises(rcpp.PluginError, match="only during"):
        next(each for each in kept if isinstance(each, rcpp.PatternProblem)).oracle.known()


def test_a_wrong_refuters_bound_is_rejected():
    class AtMostNine(rcpp.Refuter):
        def rules(self, region, radii):
            return [(numpy.ones(len(radii)), 9)]

    plan = rcpp.solve(tens(), packers=[], refuters=[AtMostNine()], work_limit=600).plan
    assert plan.lower_bound == 12
    assert "AtMostNine" in rcpp.check(plan, work_limit=20_000).fault


def test_the_oracle_answers_on_its_own():
    oracle = rcpp.make_oracle("annulus:3,1", [1, 0.1])
    budget = rcpp.Budget(work=2000)
    six = oracle.ask([6, 0], budget)
    assert numpy.hypot(six.packing[:, 0], six.packing[:, 1]) == pytest.approx([2] * 6)
    assert oracle.ask(numpy.array([8, 3]), budget).core == [7, 0] and budget.spent() > 0
    assert rcpp.make_oracle("annulus:3,1", [1]).add(six.packing)

    def reenter(problem, budget):
        busy.known()

    busy = rcpp.make_oracle("rect:6.75x6.75", [1], packers=[reenter], refuters=[])
    with pytest.raises(rcpp.PluginError, match="busy"):
        busy.ask([10], budget)


def test_recorded_problems_can_be_replayed():
    command("generate", "--types", 4, "--alpha", 3, "--beta", 4, "--gamma", 5, "--output", "rings.rpa")
    command("solve", "rings.rpa", "--work-limit", 50, "--record", "problems.json")
    seen = []
    rcpp.solve(rcpp.read_instance("rings.rpa"), work_limit=50, on_problem=seen.append)
    first = rcpp.read_problems("problems.json")[0]
    assert first in seen
    assert rcpp.replay(first, rcpp.circle_exchange(), rcpp.Budget(work=20)).value > 0.5


@pytest.mark.parametrize("keyword", ["packers", "pricers", "refuters", "on_progress", "on_problem"])
def test_an_exception_arrives_with_its_traceback(keyword):
    def faulty(*arguments):
        raise KeyError("mine")

    with pytest.raises(KeyError, match="mine") as caught:
        rcpp.solve(mixed_rings(), work_limit=500, **{keyword: faulty if keyword.startswith("on_") else [faulty]})
    assert traceback.extract_tb(caught.value.__traceback__)[-1].name == "faulty"


def test_no_exception_of_a_shape_is_swallowed():
    class Counting(Round):
        calls, fails_at = 0, math.inf

        def wall(self, index, point):
            self.calls += 1
            if self.calls == self.fails_at:
                raise KeyError("mine")
            return super().wall(index, point)

    def shrink(shape):  # which ends with Ipopt
        return rcpp.fit(shape, [(3, 1)], seeks_smallest=True, work_limit=3, threads=1)

    whole = Counting(1)
    shrink(whole)
    for share in range(1, 21):
        shape = Counting(1)
        shape.fails_at = whole.calls * share // 20
        with pytest.raises(KeyError, match="mine"):
            shrink(shape)


def test_plain_functions_are_tested_and_replayed():
    def heap(problem, budget):
        return [(0, 0, radius) for radius in problem.radii]

    def four(problem, budget):
        budget.spend(1)
        return [[min(4, problem.most[0])] + [0] * (len(problem.most) - 1)]

    assert rcpp.find_fault(packer=heap) is not None
    assert rcpp.find_fault(pricer=four) is None
    with pytest.raises(ValueError, match="packer=.* or .*pricer="):
        rcpp.find_fault(heap)
    square = rcpp.rectangle(4, 4).shape
    assert rcpp.replay(rcpp.RecordedProblem(square, [1], [9], [1], 2), four, rcpp.Budget(20)).value == 2
    assert rcpp.replay(rcpp.RecordedProblem(square, [1], [2]), heap, rcpp.Budget(20)).value == 0


def test_an_answer_is_true_only_with_a_packing():
    assert rcpp.fit("circle:1", [(2, 0.5)]) and not rcpp.fit("circle:1", [(9, 0.5)])
    oracle = rcpp.make_oracle("circle:1", [0.5])
    assert oracle.ask([2], rcpp.Budget(100)) and not oracle.ask([9], rcpp.Budget(100))
