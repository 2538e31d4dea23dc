import copy
import json
import math
import pickle
from pathlib import Path

import numpy
import pytest
from samples import ORDER, ROOT, Round, command, mixed_rings, tens

import rcpp


def written(path):
    plan = json.loads(Path(path).read_text())
    del plan["statistics"]
    return plan


@pytest.mark.parametrize("search, file, flags, keywords", [
    ("solve", "mill_order.rpa", [], {}),
    ("solve", "mill_order.rpa", ["--threads", 1, "--seed", 7, "--method", "dw"], {"threads": 1, "seed": 7, "method": "dw"}),
    ("solve", "pipe_order.csv", ["--container", "20ft", "--clearance", 5], {}),
    ("ship", "water_mains.csv", ["--container", "40hc", "--clearance", 5], {})])
def test_under_a_work_limit_the_plan_is_the_command_lines(search, file, flags, keywords):
    path = ROOT / "instances" / file
    printed = command(search, path, *flags, "--work-limit", 150, "--output", "theirs.json")
    is_order = file.endswith(".csv")
    instance = rcpp.read_instance(path, flags[1:2] if is_order else [], rules=rcpp.Rules(clearance=5 if is_order else 0))
    result = getattr(rcpp, search)(instance, work_limit=150, **keywords)
    rcpp.write_plan("ours.json", result, instance)
    assert written("ours.json") == written("theirs.json")
    assert str(result) == printed.rstrip()
    assert rcpp.read_plan("theirs.json", instance) == result.plan


def test_coordinates_are_arrays_that_numpy_can_check():
    instance = mixed_rings()
    plan = rcpp.solve(instance, work_limit=30).plan
    packed = sum(each.count * numpy.bincount(each.rings.type, minlength=3) for each in plan.layouts)
    assert packed.tolist() == [200, 1350, 2600]
    for layout in plan.layouts:
        rings, radii = layout.rings, instance.outer_radii[layout.rings.type]
        assert numpy.all(layout.centres >= radii[:, None] - 1e-7)
        assert numpy.all(layout.centres + radii[:, None] <= [10.001, 8.001])
        guests = numpy.flatnonzero(rings.parent >= 0)
        apart = numpy.linalg.norm(layout.centres[guests] - layout.centres[rings.parent[guests]], axis=1)
        assert numpy.all(apart + radii[guests] <= instance.inner_radii[rings.type[rings.parent[guests]]] + 1e-7)


def test_check_confirms_a_true_plan_and_rejects_a_changed_one():
    plan = rcpp.solve(tens()).plan
    assert (plan.containers_used, plan.lower_bound, plan.is_optimal, plan.uses) == (10, 10, True, [10])
    assert rcpp.check(plan) == rcpp.Check(valid=True, bound_confirmed=True)
    moved = copy.deepcopy(plan)
    moved.layouts[0].rings.x[0] += 0.5
    assert not rcpp.check(moved) and rcpp.check(plan)
    with pytest.raises(ValueError, match="invalid"):
        rcpp.solve(tens(), start=moved)
    boastful = copy.deepcopy(plan)
    boastful.certificate["cores"] = []
    assert "prove only" in rcpp.check(boastful).fault
    for field, value in [("type", 99), ("parent", 99)]:
        broken = copy.deepcopy(plan)
        broken.layouts[0].rings[field][0] = value
        assert not rcpp.check(broken)
        for use in (broken.svg, broken.plot):
            with pytest.raises(ValueError, match="not valid"):
                use()


def test_load_and_fit_reach_known_optima():
    load = rcpp.load(tens(), "count").load
    assert (load.value, load.is_optimal) == (10, True) and rcpp.check(load.plan).valid
    assert rcpp.fit("annulus:3,1", [(7, 1)]).verdict == "does-not-fit"
    smallest = rcpp.fit(rcpp.disc(1), [(3, 1)], seeks_smallest=True, work_limit=100)
    assert smallest.size == pytest.approx(1 + 2 / math.sqrt(3)) and smallest.circles.shape == (3, 3)
    assert rcpp.fit("rect:2x1", [(3, 1)], seeks_smallest=True, freedom="height", work_limit=50).size == pytest.approx(6)


def test_results_pickle_with_every_kind_of_shape():
    shapes = ["ellipse:4x3", rcpp.blocked("rect:6x6", [(3, 3, 1), [(0, 0), (1, 0), (0, 1)]]), Round(3),
              rcpp.blocked(Round(3), [(0, 0, 0.5)])]
    for shape in shapes:
        result = rcpp.solve(rcpp.Instance(shape, [(3, 0.5, 1)]), work_limit=1, threads=1)
        again = pickle.loads(pickle.dumps(result))
        assert again == result and rcpp.check(again.plan).bound_confirmed
    order = rcpp.read_instance(ORDER, "40hc")
    for value in (order, rcpp.ship(order, work_limit=5), rcpp.load(order, work_limit=5), rcpp.solve(mixed_rings(), work_limit=60),
                  rcpp.fit(Round(1), [(2, 1)], seeks_smallest=True, work_limit=1, threads=1)):
        assert pickle.loads(pickle.dumps(value)) == value


def test_values_read_well():
    result = rcpp.solve(tens())
    assert repr(result) == "Result(plan=<Plan of 10 containers in 1 layout, optimal>, stopped_by=StopReason.proof)"
    assert repr(tens()) == ("Instance(containers=[<Container rect:6.75x6.75>], "
                            "types=[RingType(demand=100, inner_radius=0, outer_radius=1)])")


def test_a_plan_draws_itself_and_names_stay_text():
    name = "<script>$\\x{$"
    order = rcpp.Instance("40hc", [rcpp.RingType(4, 400, 500, name=name, length=6000), rcpp.RingType(4, 0, 300, length=6000)])
    for search in (rcpp.solve, rcpp.ship):
        plan = search(order, work_limit=20).plan
        page = plan._repr_html_()
        assert page.count("<figure") == len(plan.layouts) and page.count("<svg") >= len(plan.layouts) and "<script" not in page
        figure = plan.plot()
        figure.savefig("plan.png")
        discs = figure.axes[0].collections[-1].get_offsets()
        assert {tuple(each) for each in discs} <= {tuple(each) for each in plan.layouts[0].centres} and len(discs) >= 4


def test_the_sheet_and_the_list_are_the_command_lines():
    command("ship", ORDER, "--container", "40hc", "--work-limit", 50, "--report", "theirs.html", "--packing-list", "theirs.csv")
    result = rcpp.ship(rcpp.read_instance(ORDER, "40hc"), work_limit=50)
    rcpp.write_report("ours.html", result)
    rcpp.write_packing_list(Path("ours.csv"), result)
    for ending in ("html", "csv"):
        assert Path(f"ours.{ending}").read_bytes() == Path(f"theirs.{ending}").read_bytes()
