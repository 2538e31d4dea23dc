import dataclasses
import pickle

import numpy
import pandas
import pytest
from samples import ORDER, ROOT

import rcpp


def test_a_file_a_table_and_lists_give_the_same_types():
    from_file = rcpp.read_instance(ORDER, containers=["40hc"])
    table = pandas.read_csv(ORDER)
    rows = [list(table.columns), *table.values.tolist()]
    for source in (table, table.set_index(table.columns[0]), table.convert_dtypes(), table.to_dict("list"),
                   table.to_dict("records"), rows):
        assert rcpp.read_instance(source, "40hc").types == from_file.types
    listed = [dataclasses.astuple(each) for each in from_file.types]
    for types in (listed, pandas.DataFrame(from_file.types)):
        assert rcpp.Instance("40hc", types).types == from_file.types
    assert rcpp.solve(rcpp.Instance("rect:4x4", numpy.array([[8, 0, 1.0]]))).plan.containers_used == 2


def test_a_tables_numbers_are_never_taken_for_thousands_and_its_gaps_are_empty():
    table = pandas.DataFrame({"Qty": [10.0, 20.0], "OD (m)": numpy.array([1.125, 0.1], "float32"),
                              "Wall (mm)": ["6,6", None], "Name": pandas.array(["a", None], "string")})
    first, second = rcpp.read_instance(table, "40hc").types
    assert (first.demand, first.outer_radius, first.inner_radius) == (10, 562.5, pytest.approx(555.9))
    assert (second.outer_radius, second.inner_radius, second.name) == (50, 0, "")


def test_a_question_has_answers_that_are_keywords():
    table = {"Qty": [10, 20], "OD (mm)": [110, 200], "Xq": [6.6, 11.9]}
    with pytest.raises(rcpp.Question) as caught:
        rcpp.read_instance(table, "40hc")
    question = pickle.loads(pickle.dumps(caught.value))
    wall = next(each for each in question.answers if "wall" in each.condition)
    assert "columns=['wall=C" in str(question) and "--column" not in str(question)
    assert rcpp.read_instance(table, "40hc", **wall.keywords).types[0].inner_radius == pytest.approx(48.4)


def test_ship_reads_an_order_again_for_the_door_and_the_length():
    order = rcpp.read_instance(ORDER, containers=["40hc"])
    order.containers[0].cost = 2
    plan = rcpp.ship(order, work_limit=50).plan
    assert plan.containers[0].name == "rect:2338x2585:cost=2:payload=26540:length=12032"
    assert order.containers[0].length is None
    assert rcpp.check(plan, order) and all(each.is_kept for each in plan.balances())
    order.types[0].demand += 1
    with pytest.raises(ValueError, match="changed since"):
        rcpp.ship(order)


def test_a_search_logs_the_notes_on_its_order(caplog):
    rcpp.solve(rcpp.read_instance({"Qty": [3], "OD (mm)": [110]}, "40hc"))
    assert "assumed: all are solid" in caplog.text


@pytest.mark.parametrize("call, cause", [
    (lambda: rcpp.read_instance("none.csv", "40hc"), "none.csv"), (lambda: rcpp.read_instance(ORDER), "shipped in"),
    (lambda: rcpp.read_instance(3), "path must be"), (lambda: rcpp.read_instance(ORDER, "41hc"), "no container"),
    (lambda: rcpp.read_instance(ORDER, [4]), r"containers\[0\] must be a rcpp.Container"),
    (lambda: rcpp.read_instance(ROOT / "instances/two_sizes.rpa", unit="in"), "for orders"),
    (lambda: rcpp.read_instance({"Qty": [1], "OD": [1, 2]}, "40hc"), "differ in length"),
    (lambda: rcpp.read_instance([1, 2], "40hc"), "list of cells"), (lambda: rcpp.read_instance([], "40hc"), "no header"),
    (lambda: rcpp.Instance("40hc", [(1, 2)]), "no ring type"), (lambda: rcpp.solve("order.csv"), "rcpp.Instance"),
    (lambda: rcpp.solve(rcpp.Instance("40hc", [(1.5, 1, 2)])), r"types\[0\].demand must be a whole number"),
    (lambda: rcpp.solve(rcpp.Instance("40hc", [(1, 3, 2)])), "inner"),
    (lambda: rcpp.solve(rcpp.Instance("40hc", [(1, 0, float("nan"))])), "radi"),
    (lambda: rcpp.solve(rcpp.Instance([], [(1, 0, 1)])), "0 types of container"),
    (lambda: rcpp.solve(rcpp.Instance("rect:1x1", [(1, 0, 2)])), "fits no available container"),
    (lambda: rcpp.solve(rcpp.Instance("40hc", []), method="best"), "one of 'price-and-verify'"),
    (lambda: rcpp.solve(rcpp.Instance("40hc", []), threads=-1), "threads must be from 0"),
    (lambda: rcpp.ship(rcpp.Instance(rcpp.disc(9), [(1, 0, 1)])), "lengths"),
    (lambda: rcpp.fit("circle:1", [(1, -1)]), "radi"), (lambda: rcpp.fit(None, []), "rcpp.Region"),
    (lambda: rcpp.polygon([(0, 0), (1,)]), "rows of 2 numbers"), (lambda: rcpp.check(None), "rcpp.Plan"),
    (lambda: rcpp.disc(1).shape.wall(1, (0, 0)), "index"), (lambda: rcpp.find_fault(3), "a plug-in")])
def test_bad_input_is_a_value_error_that_names_the_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_a_misspelt_rule_is_an_error():
    with pytest.raises(AttributeError):
        rcpp.Rules().clearence = 5
