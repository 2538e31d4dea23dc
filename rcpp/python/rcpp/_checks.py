"""Checks of plans, bounds, instances, shapes and plug-ins."""

from dataclasses import dataclass

from bap._base import ArgumentError, Interrupt, Value, Word, entry_point
from rcpp import _native
from rcpp._files import instance_for
from rcpp._instance import Instance, prepared
from rcpp._plan import Plan
from rcpp._plugins import AnyPacker, AnyPricer, Packer, PatternPricer, Refuter
from rcpp._searches import limited
from rcpp._shapes import Container, Region


class BoundOutcome(Word):
    """What has come of checking a lower bound."""

    confirmed = "confirmed"
    rejected = "rejected"
    no_certificate = "no-certificate"
    out_of_time = "out-of-time"


@dataclass(slots=True, eq=False, repr=False)
class BoundCheck(Value):
    """With the `fault` if the certificate was rejected. Cores that the bound does not need are not proven."""

    outcome: BoundOutcome
    fault: str = ""
    cores_proven: int = 0
    work: float = 0


@dataclass(slots=True, eq=False, repr=False)
class Check(Value):
    """As `rcpp check` writes it, and true if the plan is valid. It is so even if its bound is merely unconfirmed."""

    valid: bool
    bound_confirmed: bool
    fault: str | None = None

    def __bool__(self) -> bool:
        return self.valid


@entry_point
def find_fault(subject: Plan | Instance | Container | Region | Packer | PatternPricer | Refuter | None = None,
               instance: Instance | None = None, *, packer: AnyPacker | None = None,
               pricer: AnyPricer | None = None) -> str | None:
    """What is wrong with a plan's layouts, an instance, a shape or a plug-in, or None. For the last two, None is no proof.

    packer, pricer: in place of the subject, for a plain function, which could be either.
    """
    if sum(each is not None for each in (subject, packer, pricer)) != 1:
        raise ArgumentError("find_fault takes one subject, or one `packer`, or one `pricer`")
    if packer is not None or pricer is not None:
        return _native.function_fault(pricer if packer is None else packer, packer is None)
    if callable(subject) and not isinstance(subject, (Region, Packer, PatternPricer, Refuter)):
        raise ArgumentError("say what this function is: find_fault(packer=...) or find_fault(pricer=...)")
    if isinstance(subject, Container):
        return _native.shape_fault(subject.shape)
    if isinstance(subject, Plan):
        return _native.plan_fault(subject, instance_for(subject, instance))
    if isinstance(subject, Instance):
        return _native.instance_fault(prepared(subject))
    return _native.shape_fault(subject) if isinstance(subject, Region) else _native.plugin_fault(subject)


@entry_point
def confirm_bound(plan: Plan, instance: Instance | None = None, *, time_limit: float | None = None,
                  work_limit: float | None = None, threads: int | None = None,
                  interrupt: Interrupt | None = None) -> BoundCheck:
    """Derives the plan's lower bound from its certificate again, with no LP and no plug-in."""
    return _native.confirm_bound(plan, instance_for(plan, instance), limited(locals()))


@entry_point
def check(plan: Plan, instance: Instance | None = None, *, time_limit: float | None = None,
          work_limit: float | None = None, threads: int | None = None, interrupt: Interrupt | None = None) -> Check:
    """Checks a plan's geometry, rules, demand and lower bound, for this instance or else for its own."""
    instance = instance_for(plan, instance)
    if fault := find_fault(plan, instance):
        return Check(False, False, fault)
    bound = confirm_bound(plan, instance, time_limit=time_limit, work_limit=work_limit, threads=threads, interrupt=interrupt)
    return Check(bound.outcome != BoundOutcome.rejected, bound.outcome == BoundOutcome.confirmed, bound.fault or None)
