"""Branching rules: the interface, and those of the engine."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from bap._base import Value
from bap._decisions import ColumnClass, Decision
from bap._model import Column, Relaxation

Child: TypeAlias = Sequence[Decision]
Branching: TypeAlias = Sequence[Child]


@dataclass(slots=True, eq=False, repr=False)
class BranchingNode(Value):
    """A node whose relaxation is fractional. The estimates work during the call only, and are no bounds.

    integrality: a value this close to a whole number counts as whole.
    estimate: a child's LP value over the columns at hand, and infinite if they cannot solve it.
    priced_estimate: the same after some pricing.
    """

    relaxation: Relaxation
    depth: int
    integrality: float
    estimate: Callable[[Child], float] = field(repr=False)
    priced_estimate: Callable[[Child], float] = field(repr=False)
    _consult: Callable[[BranchingRule], Sequence[Branching]] = field(repr=False)


class BranchingRule(ABC):
    """Splits a node. A plain function of the node will do as well."""

    @abstractmethod
    def propose(self, node: BranchingNode) -> Sequence[Branching]:
        """Candidates, the best first, or none if the rule does not apply.

        A candidate is a list of children, and a child a list of decisions. Some child must keep each solution of the
        node, or one as good, and every child must exclude the node's relaxation.
        """


AnyBranchingRule: TypeAlias = BranchingRule | Callable[[BranchingNode], Sequence[Branching]]


@dataclass(frozen=True, repr=False)
class BuiltInRule(BranchingRule):
    """Each run makes its own from this recipe. Called from your own rule, it learns nothing from node to node."""

    name: str
    arguments: tuple[object, ...] = ()

    def propose(self, node: BranchingNode) -> Sequence[Branching]:
        return node._consult(self)

    def __repr__(self) -> str:
        return f"{self.name}({', '.join(repr(each) for each in self.arguments if each is not None)})"


class OriginalValue(NamedTuple):
    """What a column contributes to an integer variable of your compact model, such as the flow on an arc."""

    variable: int
    value: float = 1


@dataclass(slots=True, eq=False, repr=False)
class OriginalVariable(Value):
    """The `description` of a cut that bounds such a variable."""

    index: int


def ryan_foster() -> BranchingRule:
    """Branches on how often two rows are covered by the same column."""
    return BuiltInRule("ryan_foster")


def component_bounds() -> BranchingRule:
    """Vanderbeck's rule. It always applies if the columns differ in coefficients that are whole numbers."""
    return BuiltInRule("component_bounds")


def class_sums(classes: Iterable[ColumnClass]) -> BranchingRule:
    """Branches on how often the columns of one of these classes are used."""
    return BuiltInRule("class_sums", (list(classes),))


def assignments() -> BranchingRule:
    """Branches on whether a subproblem covers a row: this agent takes this job."""
    return BuiltInRule("assignments")


def original_variables(values: Callable[[Column], Iterable[tuple[int, float]]]) -> BranchingRule:
    """Branches on the variables of your compact model. Pricers find each decision among their cuts."""
    return BuiltInRule("original_variables", (values,))


def plain_variables() -> BranchingRule:
    """Branches on a plain integer variable that is fractional."""
    return BuiltInRule("plain_variables")


def strong_branching(rule: AnyBranchingRule, candidates: int, priced: int | None = None) -> BranchingRule:
    """Estimates a rule's first candidates, and then the best `priced` of those with pricing. It takes the best."""
    return BuiltInRule("strong_branching", (rule, candidates, priced))
