"""What both schedulers start: `worker.py STRIDE FIRST`, in a campaign's folder, does every STRIDE-th task of its queue."""

import os
import signal
import sys
import tempfile
from pathlib import Path

import run_rcpp
import run_scip
from files import InputError, exit_with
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
    task.require_unchanged()
    result = task.blank_result()
    result.machine = machine()
    with tempfile.TemporaryDirectory(prefix="rcpp-campaign-") as scratch:
        try:
            output = RUNNERS.get(task.method, run_rcpp.solve)(task, result, Path(scratch))
        except (FileNotFoundError, KeyError, ValueError) as error:
            result.status, result.fault, output = "fault", f"its output is not understood: {error!r}", b""
    result.seconds = round(result.seconds, 4)
    task.require_unchanged()
    folder.store(task, result, output)
    return result


def main() -> int:
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the solver ends too
    stride, first = map(int, sys.argv[1:])
    folder = Folder(Path())
    tasks = folder.queue()
    for index in range(first, len(tasks), stride):
        task = tasks[index]
        try:
            result = perform(task, folder)
            bounds = f" {result.lower_bound:g}..{result.containers:g}" if result.history else ""
            news = f"{result.status}{bounds}, {result.seconds:.2f} s"
        except InputError as error:
            folder.refuse(task, error)
            news = "bad input"
        except Interrupted:
            news = "ended by a signal, from a person or for want of memory"
        except KeyboardInterrupt:
            return 1
        print(f"{index + 1}/{len(tasks)} {task.instance.name!r} {task.method}: {news}", file=sys.stderr)
    return 0


if __name__ == "__main__":
    exit_with(main, "campaign")
