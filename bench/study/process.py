"""Runs a solver, and tells its own failures from an interruption."""

import signal
import subprocess
import threading
import time
from dataclasses import dataclass
from pathlib import Path


class Interrupted(Exception):
    """The run was ended from outside, so it has no result and is to be repeated."""


@dataclass(frozen=True)
class Outcome:
    status: int
    seconds: float
    lines: list[tuple[float, str]]  # of stdout and stderr, each with the time when it came
    has_overrun: bool

    @property
    def text(self) -> str:
        return "".join(line for _, line in self.lines)

    @property
    def complaint(self) -> str:
        ending = "it overran its limit" if self.has_overrun else f"exit status {self.status}"
        return f"{ending}: {self.lines[-1][1].strip()}" if self.lines else ending


def run(command: list[str], directory: Path, most_seconds: float | None = None) -> Outcome:
    """All times count from the start of the process, so that they compare across programs."""
    start = time.monotonic()
    with subprocess.Popen(command, cwd=directory, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True, errors="replace") as process:
        guard = threading.Timer(min(most_seconds or threading.TIMEOUT_MAX, threading.TIMEOUT_MAX), process.kill)
        guard.start()
        try:
            lines = [(time.monotonic() - start, line) for line in process.stdout or []]
            process.wait()
        finally:
            guard.cancel()
            process.kill()
    seconds = time.monotonic() - start
    has_overrun = most_seconds is not None and seconds >= most_seconds
    if -process.returncode in (signal.SIGHUP, signal.SIGINT, signal.SIGKILL, signal.SIGTERM) and not has_overrun:
        raise Interrupted
    return Outcome(process.returncode, seconds, lines, has_overrun)
