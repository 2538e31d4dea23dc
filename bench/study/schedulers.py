"""The two ways to work through a campaign's queue. Both start the same worker, so they give the same results."""

import os
import shlex
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import IO

from files import InputError, digest
from folder import Folder

WORKER = [sys.executable, str(Path(__file__).resolve().with_name("worker.py"))]
MOST_ARRAY_ELEMENTS = 1000  # Slurm's default MaxArraySize allows no more.
LONGEST_POLL_SECONDS = 30


def require(program: str, remedy: str) -> None:
    if shutil.which(program) is None:
        raise InputError(f"there is no {program} on the PATH; {remedy}")


def run_locally(folder: Folder, tasks: int, jobs: int, lock: IO[bytes]) -> None:
    """The workers inherit the lock, so a resumed campaign waits for any that outlive this process."""
    require("parallel", "install GNU parallel")
    command = ["parallel", "--plain", "--quote", "--jobs", str(jobs), *WORKER, str(tasks)]
    with subprocess.Popen(command, cwd=folder.path, stdin=subprocess.PIPE, pass_fds=[lock.fileno()]) as parallel:
        try:
            parallel.communicate("".join(f"{index}\n" for index in range(tasks)).encode())
        except KeyboardInterrupt:
            parallel.terminate()
            parallel.wait()
            raise


class SlurmArray:
    """It is known by a name that is made from its folder, and so can be found after this process has died."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._name = "--job-name=rcpp-" + digest(os.fsencode(folder.path.resolve()))
        self._selection = [self._name.replace("--job-name", "--name"), f"--user={os.getuid()}"]
        self._logs = folder.path / "slurm"

    def submit(self, tasks: int, jobs: int | None, threads: int, more_options: list[str]) -> None:
        require("sbatch", "use --slurm on a cluster's login node")
        elements = min(tasks, MOST_ARRAY_ELEMENTS)
        script = f'#!/bin/sh\nexec {shlex.join(WORKER)} {elements} "$SLURM_ARRAY_TASK_ID"\n'
        array = f"--array=0-{elements - 1}" + (f"%{jobs}" if jobs else "")
        self._logs.mkdir(exist_ok=True)
        logs = str(self._logs).replace("%", "%%")
        job = self._ask(["sbatch", "--parsable", f"--cpus-per-task={threads}", f"--output={logs}/%A_%a.log",
                         *more_options, self._name, array], script)
        print(f"campaign: {tasks} runs are Slurm's job {job}, which logs to {self._logs}", file=sys.stderr)

    def wait(self) -> None:
        """For any array of this folder. Ctrl-C cancels it."""
        if not self._logs.exists():
            return
        require("squeue", "this campaign has run on Slurm, so resume it there")
        pause = 0.5
        try:
            while self._ask(["squeue", "--noheader", "--format=%i", *self._selection]):
                time.sleep(pause)
                pause = min(1.1 * pause, LONGEST_POLL_SECONDS)
        except KeyboardInterrupt:
            self._ask(["scancel", *self._selection])
            raise

    def _ask(self, command: list[str], script: str = "") -> str:
        answer = subprocess.run(command, cwd=self._folder.path, input=script, capture_output=True, text=True)
        if answer.returncode != 0:
            raise InputError(f"{command[0]} failed: {answer.stderr.strip()}; the same command resumes the campaign")
        return answer.stdout.strip()
