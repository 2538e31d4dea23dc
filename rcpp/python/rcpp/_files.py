"""Instances from files and tables, and the files of the command line. A file is written whole or not at all."""

from __future__ import annotations

import functools
import numbers
import os
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, TypeAlias

import numpy

from bap._base import ArgumentError, entry_point
from rcpp import _native
from rcpp._instance import Instance, OrderOptions, Rules, prepared
from rcpp._plan import Plan, Result
from rcpp._shapes import AnyContainer, Container, as_containers

Path: TypeAlias = "str | os.PathLike[str]"
Cells: TypeAlias = list[list[tuple[str, bool]]]


def text_of_path(path: Path) -> str:
    if not isinstance(path, (str, os.PathLike)) or "\0" in os.fsdecode(path):
        raise ArgumentError(f"path must be the name of a file, not {path!r:.60}")
    return os.fsdecode(path)


def is_missing(value: Any) -> bool:
    """None, NaN, and pandas' NA, which is not even unequal to itself."""
    unequal = value != value
    return value is None or not isinstance(unequal, (bool, numpy.bool_)) or bool(unequal)


def cell_of(value: Any) -> tuple[str, bool]:
    """A number is written as a workbook's is, so that its point is never taken for a mark of thousands."""
    if is_missing(value):
        return "", False
    if isinstance(value, (numbers.Real, Decimal)) and not isinstance(value, bool):
        exact = float(str(value)) if isinstance(value, numpy.floating) else float(value)  # 0.1 in 32 bits is still 0.1
        return numpy.format_float_positional(exact, precision=15, fractional=False, trim="-"), True
    return str(value), False


def cells_of(table: Any) -> Cells:
    if hasattr(table, "itertuples"):
        table = table.reset_index() if any(table.index.names) else table
        header = [" ".join(map(str, name)) if isinstance(name, tuple) else name for name in table.columns]
        rows = [header, *zip(*(table.iloc[:, column].array for column in range(len(header))))]
    elif isinstance(table, Mapping):
        if len({len(column) for column in table.values()}) > 1:
            raise ValueError("the table's columns differ in length")
        rows = [list(table), *zip(*table.values())]
    else:
        rows = list(table)
        if rows and all(isinstance(row, Mapping) for row in rows):
            header = list({name: None for row in rows for name in row})
            rows = [header, *([row.get(name) for name in header] for row in rows)]
    if not all(isinstance(row, Iterable) and not isinstance(row, (str, Mapping)) for row in rows):
        raise ArgumentError("each row of a table must be a list of cells")
    return [[cell_of(value) for value in row] for row in rows]


def as_list(given: Any) -> Any:
    """Lets one stand for a list of one, and a row's number for its text."""
    items = [given] if isinstance(given, (str, numbers.Integral)) else given
    return [str(each) if isinstance(each, numbers.Integral) else each for each in items] if isinstance(items, Iterable) else items


def read_source(name: str, cells: Cells | None, options: OrderOptions, rules: Rules, containers: list[Container]) -> Instance:
    instance = _native.read(name, cells, containers, rules, options)
    instance.containers = list(containers) or instance.containers  # which remember their texts
    return instance


@entry_point
def read_instance(source: Path | Any, containers: AnyContainer | Sequence[AnyContainer] = (), unit: str = "", *,
                  rules: Rules | None = None, columns: str | Sequence[str] = (), encoding: str = "", sheet: str = "",
                  decimal_mark: str = "", length: float | None = None, ignored_rows: int | str | Sequence[int | str] = (),
                  kept_rows: int | str | Sequence[int | str] = (), staggered_sockets: float | None = None) -> Instance:
    """An `.rpa` instance, or an order. An order becomes an instance in millimetres and kilograms.

    source: a file's path, or a table: one of pandas, a dict of columns, a list of dicts, or rows below a header.
    containers: they replace the file's, and an order needs some.
    unit: of the sizes whose header names none.
    columns: what a column is, like "wall=D:in".
    length: in metres, of the pipes whose length the order lacks.
    ignored_rows, kept_rows: like 7 or "7,12-15". A table's header is row 1.
    staggered_sockets: by how many millimetres they stand out.

    Raises `Question` if the order can be read in several ways, and `InputError` for any other fault in it.
    """
    options = OrderOptions(unit, as_list(columns), encoding, sheet, decimal_mark, length, as_list(ignored_rows),
                           as_list(kept_rows), staggered_sockets)
    is_table = isinstance(source, Iterable) and not isinstance(source, (str, bytes, os.PathLike))
    name, cells = ("table", cells_of(source)) if is_table else (text_of_path(source), None)
    instance = read_source(name, cells, options, Rules() if rules is None else rules, as_containers(containers))
    instance._read = functools.partial(read_source, name if is_table else os.path.abspath(name), cells, options, Rules())
    return instance


read_order = read_instance


def instance_for(plan: Plan, instance: Instance | None) -> Instance:
    if not isinstance(plan, Plan):
        raise ArgumentError(f"plan must be a rcpp.Plan, not {plan!r:.60}")
    ships = any(getattr(each, "length", None) is not None for each in plan.containers)
    return prepared(plan._own_instance() if instance is None else instance, ships)


def written(path: Path, result: Result, instance: Instance | None) -> tuple[str, Result, Instance]:
    if not isinstance(result, Result):
        raise ArgumentError(f"result must be what `solve` or `ship` has returned, not {result!r:.60}")
    return text_of_path(path), result, instance_for(result.plan, instance)


@entry_point
def read_plan(path: Path, instance: Instance) -> Plan:
    """A plan whose layouts are valid for this instance. Its bound is a mere claim until `check` has confirmed it."""
    plan, own = _native.read_plan(text_of_path(path), prepared(instance).containers, functools.partial(prepared, instance))
    plan.instance = own
    return plan


@entry_point
def write_plan(path: Path, result: Result, instance: Instance | None = None) -> None:
    """The JSON file of the command line's `--output`. The instance is the plan's own, unless you give one."""
    _native.write_plan(*written(path, result, instance))


@entry_point
def write_report(path: Path, result: Result, instance: Instance | None = None) -> None:
    """The loading sheet, in HTML."""
    _native.write_report(*written(path, result, instance))


@entry_point
def write_packing_list(path: Path, result: Result, instance: Instance | None = None) -> None:
    """The products in each container of a shipment, in CSV."""
    _native.write_packing_list(*written(path, result, instance))
