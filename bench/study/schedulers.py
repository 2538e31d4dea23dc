"""The two ways to work through a campaign's queue. Both start the same worker, so they give the same results."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import IO

from files import InputError, digest, write_whole
from folder import Folder

WORKER = [sys.executable, str(Path(__file__).resolve().with_name("worker.py"))]
MOST_ARRAY_ELEMENTS = 1000  # Slurm's default MaxArraySize allows no more.
LONGEST_POLL_SECONDS = 30

# Slurm's commands take options from the environment. Those of squeue and scancel could hide the array from them. With
# SBATCH_WAIT, Ctrl-C would not cancel it, and SBATCH_ERROR would move its logs. Others, like a site's SBATCH_ACCOUNT, stay.
MISLEADING_VARIABLE = re.compile(r"SQUEUE_.*|SCANCEL_.*|SBATCH_(WAIT|ERROR)")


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
        self._cluster = self._logs / "cluster"  # where sbatch has sent the array, if that is not the local one

    def submit(self, tasks: int, jobs: int | None, threads: int, more_options: list[str]) -> None:
        require("sbatch", "use --slurm on a cluster's login node")
        elements = min(tasks, MOST_ARRAY_ELEMENTS)
        script = f'#!/bin/sh\nexec {shlex.join(WORKER)} {elements} "$SLURM_ARRAY_TASK_ID"\n'
        array = f"--array=0-{elements - 1}" + (f"%{jobs}" if jobs else "")
        self._logs.mkdir(exist_ok=True)
        logs = str(self._logs).replace("%", "%%")
        job = self._ask(["sbatch", "--parsable", f"--cpus-per-task={threads}", f"--output={logs}/%A_%a.log",
                         *more_options, self._name, array], script)
        job, _, cluster = job.rpartition("\n")[2].partition(";")
        write_whole(self._cluster, cluster.encode())
        print(f"campaign: {tasks} runs are Slurm's job {job}, which logs to {self._logs}", file=sys.stderr)

    def wait(self) -> None:
        """For any array of this folder. Ctrl-C cancels it."""
        if not self._logs.exists():
            return
        require("squeue", "this campaign has run on Slurm, so resume it there")
        cluster = self._cluster.read_text() if self._cluster.exists() else ""
        selection = self._selection + ([f"--clusters={cluster}"] if cluster else [])
        pause = 0.5
        try:
            # Without --all, it leaves out hidden partitions. It may name a cluster even if that has no job.
            while re.search(r"(?m)^\s*\d", self._ask(["squeue", "--all", "--noheader", "--format=%i", *selection])):
                time.sleep(pause)
                pause = min(1.1 * pause, LONGEST_POLL_SECONDS)
        except KeyboardInterrupt:
            self._ask(["scancel", *selection])
            raise

    def _ask(self, command: list[str], script: str = "") -> str:
        environment = {name: value for name, value in os.environ.items() if not MISLEADING_VARIABLE.fullmatch(name)}
        if command[0] != "sbatch" and self._cluster.exists():
            environment.pop("SLURM_CLUSTERS", None)
        answer = subprocess.run(command, cwd=self._folder.path, env=environment, input=script, capture_output=True, text=True)
        if answer.returncode != 0:
            raise InputError(f"{command[0]} failed: {answer.stderr.strip()}; the same command resumes the campaign")
        return answer.stdout.strip()
