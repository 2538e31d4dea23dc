"""What both schedulers start: `worker.py STRIDE FIRST`, in a campaign's folder, does every STRIDE-th task of its queue."""

import os
import signal
import sys
import tempfile
from pathlib import Path

import run_rcpp
import run_scip
from files import InputError, digest, exit_with
from folder import Folder, Task
from process import Interrupted
from results import Result

RUNNERS = {"patterns": run_rcpp.enumerate_patterns, "scip": run_scip.solve}


def machine() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    model = next((line.partition(":")[2].strip() for line in lines if line.startswith("model name")), "unknown")
    return f"{model}, {os.cpu_count()} cores, {os.uname().machine} {os.uname().sysname}"


def perform(task: Task, folder: Folder) -> Result:
    task.program.require_unchanged()
    if digest(Path(task.instance.path).read_bytes()) != task.instance.digest:
        raise InputError(f"{task.instance.path} has changed during the campaign; restore it, or start a new one")
    result = task.blank_result()
    result.machine = machine()
    with tempfile.TemporaryDirectory(prefix="rcpp-campaign-") as scratch:
        try:
            output = RUNNERS.get(task.method, run_rcpp.solve)(task, result, Path(scratch))
        except (FileNotFoundError, KeyError, ValueError) as error:
            result.status, result.fault, output = "fault", f"its output is not understood: {error!r}", b""
    result.seconds = round(result.seconds, 4)
    folder.store(task, result, output)
    return result


def main() -> int:
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the solver ends too
    stride, first = map(int, sys.argv[1:])
    folder = Folder(Path())
    tasks = folder.queue()
    for index in range(first, len(tasks), stride):
        try:
            result = perform(tasks[index], folder)
        except (Interrupted, KeyboardInterrupt):
            return 1
        bounds = f" {result.lower_bound:g}..{result.containers:g}" if result.history else ""
        print(f"{index + 1}/{len(tasks)} {result.instance!r} {result.method}: {result.status}{bounds}, "
              f"{result.seconds:.2f} s", file=sys.stderr)
    return 0


if __name__ == "__main__":
    exit_with(main, "campaign")
