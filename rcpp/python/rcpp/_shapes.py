"""Shapes and containers. A point is a pair of numbers, and a list of points an array with two columns."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from numpy.typing import ArrayLike

from bap._base import ArgumentError, Floats, Value, Word, entry_point
from rcpp import _native

Point: TypeAlias = tuple[float, float]


class Wall(NamedTuple):
    """One wall of a region, as seen from a point. A plain tuple will do.

    distance: from the point to the wall, and negative beyond it.
    inward: the unit normal at the wall's nearest point.
    curvature: there, 1 / radius, or 0 if straight, and negative around a block. It only guides the search.
    """

    distance: float
    inward: Point
    curvature: float = 0


class WallKind(Word):
    """What a wall promises.

    tangent: the whole region lies on the inward side of each of its tangents.
    block: what lies beyond it is convex, like a post. Its distance is the true one on both sides.
    any: only that its distance changes no faster than the point moves.
    """

    tangent = "tangent"
    block = "block"
    any = "any"


class Box(NamedTuple):
    """The lower left and the upper right corner."""

    low: Point
    high: Point


class Measure(NamedTuple):
    """Of a set of points."""

    area: float
    perimeter: float


class HalfPlane(NamedTuple):
    """The points p with dot(normal, p) >= offset."""

    normal: Point
    offset: float


@dataclass(slots=True, eq=False, repr=False)
class Symmetry(Value):
    """How any packing can be moved into a normal position.

    pivot: the region is unchanged by every rotation about this point.
    mirrors: the region's reflections can take any point into all of these half-planes at once.
    """

    pivot: Point | None = None
    mirrors: list[HalfPlane] = field(default_factory=list)


class Region(ABC):
    """A place for circles. A new shape needs `name`, `bounds` and `wall`, and `wall_kind` if it is not convex.

    The other functions have defaults that are valid for any shape. Exact answers give stronger bounds, sooner.
    `find_fault(shape)` tests all of them, and so does every run. Plans refer to the shape, so do not change it later.
    """

    @abstractmethod
    def name(self) -> str:
        """A name with every measurement, like "rect:4x2.5": regions of equal name count as equal."""

    @abstractmethod
    def bounds(self) -> Box:
        """The smallest box around the region."""

    @abstractmethod
    def wall(self, index: int, point: Point) -> Wall:
        """The region is where no wall's distance is negative. From inside, the least is the distance to the boundary."""

    def wall_count(self) -> int:
        """Where the boundary has corners, the search works better with a wall for each smooth piece."""
        return 1

    def wall_kind(self, index: int) -> WallKind:
        """The more a wall promises, the shorter proofs are."""
        return WallKind.tangent

    def symmetry(self) -> Symmetry:
        """It shortens proofs."""
        return Symmetry()

    def centre_domain(self, radius: float) -> Floats:
        """A convex polygon, anticlockwise, that covers every possible centre of a circle of this radius."""
        return self._native_shape().centre_domain(radius)

    def centre_measure(self, radius: float) -> Measure:
        """The area and the perimeter of the set of those centres, or upper bounds on them."""
        return self._native_shape().centre_measure(radius)

    def deepest_point(self) -> Point:
        """The centre of a largest circle that fits."""
        return self._native_shape().deepest_point()

    def floor_area(self) -> float:
        """The region's area, or an upper bound on it."""
        return self._native_shape().floor_area()

    def nearest_wall(self, point: Point) -> Wall:
        """The wall with the least distance."""
        return self._native_shape().nearest_wall(point)

    def distances(self, points: ArrayLike) -> Floats:
        """From each of many points to its nearest wall. A circle fits where that is at least its radius."""
        return self._native_shape().distances(points)

    def tolerance(self) -> float:
        """By how much a plan may violate each distance in this container."""
        return self._native_shape().tolerance()

    def _native_shape(self) -> _native.Shape:
        return _native.Shape(self)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Region) and self.name() == other.name()

    def __hash__(self) -> int:
        return hash(self.name())

    def __repr__(self) -> str:
        return f"<Region {self.name()}>"


class NativeRegion(Region):
    """A region of the library's."""

    def __init__(self, shape: _native.Shape) -> None:
        self._shape = shape
        self.recipe: tuple[Callable[..., Region], tuple[Any, ...]] | None = None

    def _native_shape(self) -> _native.Shape:
        return self._shape

    def name(self) -> str:
        return self._shape.name()

    def bounds(self) -> Box:
        return self._shape.bounds()

    def wall(self, index: int, point: Point) -> Wall:
        return self._shape.wall(index, point)

    def wall_count(self) -> int:
        return self._shape.wall_count()

    def wall_kind(self, index: int) -> WallKind:
        return self._shape.wall_kind(index)

    def symmetry(self) -> Symmetry:
        return self._shape.symmetry()

    def __deepcopy__(self, memo: object) -> NativeRegion:
        return self  # it never changes

    def __reduce__(self) -> tuple[Callable[..., Region], tuple[Any, ...]]:
        if self._shape.is_built_in():
            return region_named, (self.name(),)
        if self.recipe:
            return self.recipe
        if parts := self._shape.parts_of_blocked():
            return blocked_region, parts
        raise TypeError("this region is the solver's own view of a shape, and cannot be pickled")


def region_named(name: str) -> Region:
    return container(name).shape


def blocked_region(base: Region, blocks: Iterable[ArrayLike]) -> Region:
    return blocked(base, blocks).shape


def enlarged_region(shape: Region, factor: float) -> Region:
    return with_recipe(_native.enlarged(shape, factor), shape, factor)


def with_recipe(enlarged: Region, shape: Region, factor: float) -> Region:
    if isinstance(enlarged, NativeRegion):
        enlarged.recipe = enlarged_region, (shape, factor)
    return enlarged


@dataclass(slots=True, eq=False, repr=False)
class Container(Value):
    """One type of container. Wherever one is needed, a shape or a text like "40hc:cost=3" will do.

    cost: positive, with at most nine decimals.
    available: None for as many as are needed.
    payload: the most that its rings may weigh together.
    length: inside, in millimetres. For `ship` alone, which needs it.
    margin: what was kept free along the side walls and the roof. The shape has had it taken off already.
    """

    shape: Region
    cost: float = 1
    available: int | None = None
    payload: float | None = None
    length: float | None = None
    margin: float = 0
    _text: str | None = field(default=None, init=False, repr=False)

    def __post_init__(self) -> None:
        if not isinstance(self.shape, Region):
            raise ArgumentError(f"shape must be a rcpp.Region, like `disc(1).shape`, not {self.shape!r:.60}; "
                                "`container` takes a text")

    @property
    def name(self) -> str:
        """As the command line spells it, like "rect:4x2.5:cost=3"."""
        return _native.container_name(self)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Container) and self.name == other.name

    def __repr__(self) -> str:
        return f"<Container {self.name}>"


AnyContainer: TypeAlias = Container | Region | str


def as_container(given: AnyContainer) -> Container:
    return container(given) if isinstance(given, str) else Container(given) if isinstance(given, Region) else given


def as_containers(given: AnyContainer | Sequence[AnyContainer]) -> Any:
    """What is no list of them is left for the library to refuse."""
    if isinstance(given, (Container, Region, str)):
        return [as_container(given)]
    return [as_container(each) for each in given] if isinstance(given, Iterable) else given


def for_shipping(given: Container) -> Container:
    """What its text means to `ship`, with the terms that were changed since."""
    if given.length is not None or given._text is None or given.shape != (plain := container(given._text)).shape:
        return given
    shipping = shipping_container(given._text)
    for term in ("cost", "available", "payload"):
        if getattr(given, term) != getattr(plain, term):
            setattr(shipping, term, getattr(given, term))
    return shipping


@entry_point
def container(text: str) -> Container:
    """A preset or a shape as the command line spells it: "40hc", or "rect:4x2.5:block=1,1,0.5:cost=3"."""
    made = _native.container(text)
    made._text = text
    return made


@entry_point
def shipping_container(text: str, inside: bool = False, margin: float = 0) -> Container:
    """A container for `ship`, with its length. A preset has its door opening, unless `inside`."""
    return _native.shipping_container(text, inside, margin)


@entry_point
def rectangle(width: float, height: float) -> Container:
    """With its lower left corner at the origin."""
    return _native.rectangle(width, height)


@entry_point
def disc(radius: float) -> Container:
    """With its centre at the origin."""
    return _native.disc(radius)


@entry_point
def polygon(vertices: ArrayLike) -> Container:
    """Any polygon that does not touch itself."""
    return _native.polygon(vertices)


@entry_point
def ellipse(along_x: float, along_y: float) -> Container:
    """With these half-axes, and its centre at the origin."""
    return _native.ellipse(along_x, along_y)


@entry_point
def annulus(outer_radius: float, inner_radius: float) -> Container:
    """With its centre at the origin."""
    return _native.annulus(outer_radius, inner_radius)


@entry_point
def blocked(container: AnyContainer, blocks: Iterable[ArrayLike]) -> Container:
    """The container with places that nothing may enter. Each is a disc's `(x, y, radius)`, or a polygon's vertices."""
    return _native.blocked(as_container(container), blocks)
