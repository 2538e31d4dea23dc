"""One run of rcpp, with the check of its plan."""

import json
import math
from pathlib import Path
from typing import Any

from files import InputError, digest
from folder import Task
from process import Interrupted, Outcome, run
from results import Milestone, Result

BAD_INPUT, NO_PLAN = 2, 3  # rcpp's exit statuses
GRACE_SECONDS = 60  # beyond a time limit, after which rcpp counts as hung


def run_command(task: Task, command: list[str], scratch: Path) -> Outcome:
    limit = task.options.get("--time-limit")
    outcome = run([task.program.path, *command, task.instance.path, *task.flags(), "--quiet", "--output", "out.json"],
                  scratch, None if limit is None else limit + GRACE_SECONDS)
    if outcome.status == BAD_INPUT:
        raise InputError(outcome.text.partition("\n")[0])
    return outcome


def check(task: Task, result: Result, scratch: Path) -> None:
    outcome = run([task.program.path, "check", task.instance.path, "out.json", "--output", "check.json",
                   "--threads", str(task.options["--threads"]), "--time-limit", str(task.check_limit)],
                  scratch, task.check_limit + GRACE_SECONDS)
    if outcome.status != 0:
        result.status, result.check, result.fault = "fault", "failed", f"the check failed, {outcome.complaint}"
    elif json.loads((scratch / "check.json").read_bytes())["bound_confirmed"]:
        result.check = "plan and bound"
    elif outcome.seconds < task.check_limit:  # every plan of `solve` has a certificate
        raise Interrupted
    else:
        result.check = "plan"


def digest_of(output: dict[str, Any]) -> str:
    return digest(json.dumps(output | {"statistics": None}).encode())


def solve(task: Task, result: Result, scratch: Path) -> bytes:
    outcome = run_command(task, ["solve", "--method", task.method], scratch)
    result.seconds = outcome.seconds
    if outcome.status == NO_PLAN:
        result.status = "no plan"
        return b""
    if outcome.status != 0:
        result.fault = outcome.complaint
        return b""
    output = (scratch / "out.json").read_bytes()
    plan = json.loads(output)
    if plan["stopped_by"] == "interrupt":
        raise Interrupted
    result.status, result.stopped_by, result.result_digest = plan["status"], plan["stopped_by"], digest_of(plan)
    result.containers, result.lower_bound = plan["containers_used"], plan["lower_bound"]
    # All that the process spent outside the search counts as coming before it.
    delay = max(outcome.seconds - plan["statistics"]["seconds"], 0)
    result.record(Milestone(delay + step["seconds"], math.inf if step["cost"] is None else step["cost"], step["lower_bound"])
                  for step in plan["statistics"]["history"])
    check(task, result, scratch)
    return output


def enumerate_patterns(task: Task, result: Result, scratch: Path) -> bytes:
    outcome = run_command(task, ["patterns"], scratch)
    result.seconds = outcome.seconds
    if outcome.status != 0:
        result.fault = outcome.complaint
        return b""
    output = (scratch / "out.json").read_bytes()
    patterns = json.loads(output)
    if patterns["stopped_by"] == "interrupt":
        raise Interrupted
    result.status = "complete" if patterns["complete"] else "incomplete"
    result.stopped_by, result.result_digest = patterns["stopped_by"], digest_of(patterns)
    return output
