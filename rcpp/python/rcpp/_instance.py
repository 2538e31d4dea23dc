"""The question: ring types, containers and rules."""

from __future__ import annotations

import dataclasses
import logging
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy

from bap._base import ArgumentError, Floats, Value
from rcpp._shapes import AnyContainer, Container, as_containers, for_shipping


@dataclass(slots=True, eq=False, repr=False)
class RingType(Value):
    """Rings that are all alike. In a list of types, a tuple of the first three or more fields will do.

    weight: of one ring, in the unit of the payloads.
    value: for `load` alone.
    length: of one pipe, in millimetres. `ship` needs it.
    row: where it stands in its order, from 1.
    """

    demand: int
    inner_radius: float
    outer_radius: float
    weight: float = 0
    value: float = 0
    name: str = ""
    length: float = 0
    row: int = 0


@dataclass(slots=True, eq=False, repr=False)
class Rules(Value):
    """What a plan has to obey beyond geometry and payloads.

    clearance: the gap between rings that lie side by side. They may touch walls.
    nesting_clearance: every hole counts as this much smaller in diameter.
    max_nesting: at most so many rings lie one inside another.
    nesting_share: adds this share of its ring's outer diameter to a hole's nesting clearance.
    """

    clearance: float = 0
    nesting_clearance: float = 0
    max_nesting: int | None = None
    nesting_share: float = 0


@dataclass(slots=True, eq=False, repr=False)
class OrderOptions(Value):
    """What an order's file does not say itself. `read_instance` describes each."""

    unit: str = ""
    columns: Sequence[str] = field(default_factory=list)
    encoding: str = ""
    sheet: str = ""
    decimal_mark: str = ""
    length: float | None = None
    ignored_rows: Sequence[str] = field(default_factory=list)
    kept_rows: Sequence[str] = field(default_factory=list)
    staggered_sockets: float | None = None


class Listed(NamedTuple):
    """A product as the order lists it, before its socket has made it wider or longer."""

    diameter: float
    length: float


@dataclass(slots=True, eq=False, repr=False)
class OrderReading(Value):
    """How an order was understood.

    summary: the file's format, and what each column holds.
    notes: what was assumed or left out, and what looks wrong. Each search logs them, as warnings of the logger "rcpp".
    """

    options: OrderOptions
    summary: list[str]
    notes: list[str]
    size_unit: str = "mm"
    length_unit: str = "m"
    weight_unit: str = "kg"
    listed: list[Listed] = field(default_factory=list, repr=False)


def as_type(given: Any) -> Any:
    """What is no row of fields is left for the library to refuse."""
    try:
        if isinstance(given, dict):
            return RingType(**given)
        return RingType(*given) if isinstance(given, (tuple, list, numpy.ndarray)) else given
    except TypeError as error:
        raise ArgumentError(f"{given!r} is no ring type: {error}") from None


@dataclass(slots=True, eq=False, repr=False, init=False)
class Instance(Value):
    """Ring types, and the containers to pack them into: `Instance("rect:10x10", [(demand, inner, outer), ...])`.

    order: how it was read, if the types come from an order.
    overrides_file: the containers were given in place of its file's.
    """

    containers: list[Container]
    types: list[RingType]
    rules: Rules = field(default_factory=Rules)
    name: str = ""
    order: OrderReading | None = field(default=None, repr=False)
    overrides_file: bool = field(default=False, repr=False)
    _read: Callable[[list[Container]], Instance] | None = field(default=None, init=False, repr=False, compare=False)

    def __init__(self, containers: AnyContainer | Sequence[AnyContainer], types: Iterable[RingType | Any],
                 rules: Rules | None = None, name: str = "", order: OrderReading | None = None,
                 overrides_file: bool = False) -> None:
        if hasattr(types, "to_dict"):  # a pandas table whose columns are named like the fields
            types = types.to_dict("records")
        self.containers = as_containers(containers)
        self.types = [as_type(each) for each in types] if isinstance(types, Iterable) else types
        self.rules = Rules() if rules is None else rules
        self.name = name
        self.order = order
        self.overrides_file = overrides_file
        self._read = None

    @property
    def outer_radii(self) -> Floats:
        """By type, so `instance.outer_radii[layout.rings.type]` goes by ring."""
        return numpy.array([each.outer_radius for each in self.types], float)

    @property
    def inner_radii(self) -> Floats:
        """By type."""
        return numpy.array([each.inner_radius for each in self.types], float)


def copied(value: Any) -> Any:
    return dataclasses.replace(value) if isinstance(value, (RingType, Rules, Container)) else value


def prepared(instance: Instance, ships: bool = False) -> Instance:
    """A copy for one call, which later changes leave alone.

    An order means more to `ship` than to `solve`: lengths and sockets count, and a preset is its door. So an instance
    whose containers have no length yet is read again for a shipment.
    """
    if not isinstance(instance, Instance):
        raise ArgumentError(f"instance must be a rcpp.Instance, not {instance!r:.60}")
    own = dataclasses.replace(instance)
    if not isinstance(own.containers, list) or not isinstance(own.types, list):
        raise ArgumentError("an instance's containers and types must be lists")
    sections = own.containers
    if ships and all(isinstance(each, Container) and each.length is None for each in sections):
        own.containers = [for_shipping(each) for each in sections]
        if any(each.length is None for each in own.containers):
            raise ValueError("a shipment needs the containers' lengths: give them as texts like \"40hc\", or set `length`")
        if instance._read or instance.order:
            if not instance._read or instance._read(sections).types != own.types:
                raise ValueError("the order was read for cross-sections, and it or its file has changed since; "
                                 "read it with containers from `shipping_container`")
            shipment = instance._read(own.containers)
            own.types, own.order = shipment.types, shipment.order
    own.containers = [copied(each) for each in own.containers]
    own.types = [copied(each) for each in own.types]
    own.rules = copied(own.rules)
    return own


def log_notes(instance: Instance) -> None:
    for note in instance.order.notes if isinstance(instance.order, OrderReading) else []:
        logging.getLogger("rcpp").warning("rcpp: %s", note)
