#!/usr/bin/env python3
"""Runs each method on each instance, checks every plan, and writes FOLDER/results.csv. The same command resumes."""

import argparse
import math
import signal
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

from cores import usable_cores
from files import InputError, digest, exit_with, write_whole
from folder import Folder, Program, Task
from instances import find_instances
from results import DEFAULT_METHOD, METHODS, csv_bytes, mark_false_bounds
from schedulers import SlurmArray, run_locally

FAULT_FOUND = 1
UNFINISHED = 3


def at_least(least: int, kind: type[int] | type[float]) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not least <= kind(text) < math.inf:
            raise argparse.ArgumentTypeError(f"expected a finite number from {least}, but found {text}")
        return kind(text)
    return number


def method_list(text: str) -> list[str]:
    for method in text.split(","):
        if method not in METHODS:
            raise argparse.ArgumentTypeError(f'"{method}" is none of {", ".join(METHODS)}')
    return list(dict.fromkeys(text.split(",")))


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./run campaign", description=__doc__, allow_abbrev=False)
    add = parser.add_argument
    add("directory", type=Path, help="holds the .rpa files, in it or below")
    add("-o", "--output", type=Path, required=True, metavar="FOLDER", help="new, or that of an earlier campaign")
    add("--only", type=Path, metavar="FILE", help="names the instances to take, one on each line")
    add("--methods", type=method_list, default=[DEFAULT_METHOD], metavar="LIST",
        help=f"of {','.join(METHODS)} (default: the first)")
    limit = parser.add_mutually_exclusive_group().add_argument
    limit("--time-limit", type=at_least(0, float), default=10, metavar="SECONDS", help="for each run (default 10)")
    limit("--work-limit", type=at_least(0, float), metavar="N", help="in place of time, for identical results")
    add("--threads", type=at_least(1, int), default=1, metavar="N", help="for each run (default 1)")
    add("--seed", type=at_least(0, int), default=0, metavar="N")
    add("--check-limit", type=at_least(0, float), default=60, metavar="SECONDS", help="to confirm a bound (default 60)")
    add("--jobs", type=at_least(1, int), metavar="N", help="runs at once (default: all that the cores or Slurm allow)")
    add("--slurm", action="store_true", help="run as a Slurm job array, not on GNU parallel")
    add("--sbatch", action="append", default=[], metavar="OPTION", help="repeatable, like --sbatch=--partition=short")
    add("--rcpp", type=Path, default=Path(__file__).resolve().parents[2] / "build/bin/rcpp", metavar="PROGRAM")
    add("--scip", type=Path, metavar="PROGRAM", help="SCIP's ringpacking, for the method scip")
    arguments = parser.parse_args()
    if ("scip" in arguments.methods) != (arguments.scip is not None):
        parser.error("the method scip and --scip PROGRAM go together")
    if arguments.scip and (arguments.work_limit is not None or arguments.threads > 1):
        parser.error("the method scip takes a --time-limit and one thread")
    if arguments.sbatch and not arguments.slurm:
        parser.error("--sbatch needs --slurm")
    return arguments


def program_at(path: Path, name: str) -> Program:
    answer = subprocess.run([path.absolute(), "--version"], stdin=subprocess.DEVNULL, capture_output=True, text=True,
                            errors="replace")
    if not answer.stdout.startswith(name):
        raise InputError(f"{path}: its --version does not begin with {name}; give the path of that program")
    return Program(str(path.absolute()), answer.stdout.splitlines()[0].partition(" [")[0], digest(path.read_bytes()))


def tasks_of(arguments: argparse.Namespace) -> list[Task]:
    """By instance, so that methods which are compared run side by side."""
    instances = find_instances(arguments.directory, arguments.only)
    programs = {method: program_at(arguments.scip, "SCIP") if method == "scip" else program_at(arguments.rcpp, "rcpp")
                for method in arguments.methods}
    limit = {"--time-limit": arguments.time_limit} if arguments.work_limit is None else {"--work-limit": arguments.work_limit}
    options = limit | {"--threads": arguments.threads, "--seed": arguments.seed}
    return [Task(instance, method, program, options, arguments.check_limit)
            for instance in instances for method, program in programs.items()]


def report(folder: Folder, unfinished: int) -> int:
    results = folder.results()
    mark_false_bounds(results)
    write_whole(folder.csv, csv_bytes(results))
    for method in METHODS:
        if runs := [result for result in results if result.method == method]:
            goal = "complete" if method == "patterns" else "optimal"
            unconfirmed = sum(result.check == "plan" for result in runs)
            print(f"{method}: {sum(result.status == goal for result in runs)} of {len(runs)} {goal}"
                  + (f", {unconfirmed} with a bound that was not confirmed within --check-limit" if unconfirmed else ""))
    faults = [result for result in results if result.fault]
    for result in faults:
        print(f"fault: {result.instance!r} {result.method}: {result.fault}")
    print("results:", folder.csv)
    if unfinished:
        print(f"unfinished: {unfinished}; the same command resumes")
    if refusals := folder.refusals():
        raise InputError("\n".join(refusals))
    return FAULT_FOUND if faults else UNFINISHED if unfinished else 0


def main() -> int:
    arguments = parse_arguments()
    tasks = tasks_of(arguments)
    folder = Folder(arguments.output)
    array = SlurmArray(folder)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with folder.lock() as lock:
        try:
            array.wait()
            pending = folder.pending(tasks)
            folder.enqueue(pending)
            if pending and arguments.slurm:
                array.submit(len(pending), arguments.jobs, arguments.threads, arguments.sbatch)
                array.wait()
            elif pending:
                run_locally(folder, len(pending), arguments.jobs or max(usable_cores() // arguments.threads, 1), lock)
        except KeyboardInterrupt:
            print("campaign: interrupted", file=sys.stderr)
        return report(folder, len(folder.pending(tasks)))


if __name__ == "__main__":
    exit_with(main, "campaign")
