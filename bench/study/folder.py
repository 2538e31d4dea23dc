"""A campaign's folder. Each finished run is a file of its own, so that any process may die at any time."""

import fcntl
import json
import os
import shutil
import sys
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import IO

from files import InputError, digest, write_whole
from instances import Instance
from results import Result, csv_bytes, read_csv


@dataclass(frozen=True)
class Program:
    path: str
    version: str
    digest: str


@dataclass(frozen=True)
class Task:
    instance: Instance
    method: str
    program: Program
    options: dict[str, float]  # by flag of rcpp
    check_limit: float

    def blank_result(self) -> Result:
        options = " ".join(flag.removeprefix("--") for flag in self.flags())
        return Result(self.instance.name, self.method, self.instance.types, self.instance.alpha,
                      instance_digest=self.instance.digest,
                      version=f"{self.program.version} {self.program.digest}", options=options)

    def require_unchanged(self) -> None:
        for path, expected in [(self.program.path, self.program.digest), (self.instance.path, self.instance.digest)]:
            if digest(Path(path).read_bytes()) != expected:
                raise InputError(f"{path} has changed during the campaign; restore it, or start a new one")

    def flags(self) -> list[str]:
        return [f"{flag}={value}".removesuffix(".0") for flag, value in self.options.items()]


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path.absolute()
        self.csv = self.path / "results.csv"
        self._queue = self.path / "queue.json"

    def lock(self) -> IO[bytes]:
        """It lasts until this file is closed in every process that has inherited it."""
        lock_path = self.path / "campaign.lock"
        if not lock_path.exists() and self.path.is_dir() and any(self.path.iterdir()):
            raise InputError(f"{self.path}: this folder holds other files; give --output a new or an empty one")
        self.path.mkdir(parents=True, exist_ok=True)
        file = open(lock_path, "wb")
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            print("campaign: waiting for the runs that still use this folder", file=sys.stderr)
            fcntl.flock(file, fcntl.LOCK_EX)
        return file

    def results(self) -> list[Result]:
        results = (result for path in self.path.glob("runs/*/*.csv") for result in read_csv(path))
        return sorted(results, key=lambda result: (result.instance, result.method))

    def pending(self, tasks: list[Task]) -> list[Task]:
        """Those with no result. Refuses to mix runs of one method that differ in program, options or instance."""
        results = self.results()
        by_method = {result.method: result for result in results}
        digests = {result.instance: result.instance_digest for result in results}
        for task in tasks:
            wanted = task.blank_result()
            earlier = by_method.get(task.method, wanted)
            if (earlier.version, earlier.options) != (wanted.version, wanted.options):
                raise InputError(f"{self.path} has runs of {task.method} by `{earlier.version} {earlier.options}`, "
                                 f"not by `{wanted.version} {wanted.options}`; give --output another folder")
            if digests.get(wanted.instance, wanted.instance_digest) != wanted.instance_digest:
                raise InputError(f"{task.instance.path} has changed since its runs; give --output another folder")
        return [task for task in tasks if not self._file_of(task, "runs", ".csv").exists()]

    def enqueue(self, tasks: list[Task]) -> None:
        shutil.rmtree(self.path / "refused", ignore_errors=True)
        write_whole(self._queue, json.dumps([asdict(task) for task in tasks]).encode())

    def queue(self) -> list[Task]:
        return [Task(**each | {"instance": Instance(**each["instance"]), "program": Program(**each["program"])})
                for each in json.loads(self._queue.read_bytes())]

    def store(self, task: Task, result: Result, output: bytes) -> None:
        """The result goes last, since it marks the run as done."""
        if output:
            write_whole(self._file_of(task, "outputs", ".log" if task.method == "scip" else ".json"), output)
        write_whole(self._file_of(task, "runs", ".csv"), csv_bytes([result]))

    def refuse(self, task: Task, error: InputError) -> None:
        """The task stays pending, so that it runs once its input is mended."""
        write_whole(self._file_of(task, "refused", ".txt"), os.fsencode(str(error)))

    def refusals(self) -> list[str]:
        return sorted({os.fsdecode(path.read_bytes()) for path in self.path.glob("refused/*/*.txt")})

    def _file_of(self, task: Task, kind: str, ending: str) -> Path:
        return self.path / kind / task.method / (task.instance.name + ending)
