"""Checks of plans, bounds, instances, shapes and plug-ins."""

from dataclasses import dataclass

from bap._base import Interrupt, Value, Word, entry_point
from rcpp import _native
from rcpp._files import instance_for
from rcpp._instance import Instance, prepared
from rcpp._plan import Plan
from rcpp._plugins import Packer, PatternPricer, Refuter
from rcpp._searches import limited
from rcpp._shapes import Region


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
def find_fault(subject: Plan | Instance | Region | Packer | PatternPricer | Refuter,
               instance: Instance | None = None) -> str | None:
    """What is wrong with a plan's layouts, an instance, a shape or a plug-in, or None. For the last two, None is no proof."""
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
