"""How many cores this process can keep busy. Timed runs beyond that number would slow each other down."""

import math
import os
import re
from collections.abc import Iterator
from pathlib import Path


def words_in(path: Path) -> list[str]:
    try:
        return path.read_text().split()
    except OSError:
        return []


def cpu_groups(process: Path) -> Iterator[Path]:
    """The folders of its control groups and of all above them, in either version of Linux's interface."""
    groups = [line.split(":", 2) for line in os.fsdecode((process / "cgroup").read_bytes()).splitlines()]
    for line in os.fsdecode((process / "mountinfo").read_bytes()).splitlines():
        mount, _, kind = line.partition(" - ")
        top, folder = (re.sub(r"\\(\d{3})", lambda code: chr(int(code[1], 8)), word) for word in mount.split()[3:5])
        has_cpu = kind.startswith("cgroup ") and "cpu" in kind.split()[-1].split(",")
        for number, controllers, group in groups:
            is_shown = "cpu" in controllers.split(",") if has_cpu else kind.startswith("cgroup2 ") and number == "0"
            if is_shown and Path(group).is_relative_to(top) and ".." not in Path(group).parts:
                below = Path(group).relative_to(top)
                yield from (folder / each for each in (below, *below.parents))


def cpu_quota(process: Path = Path("/proc/self")) -> float:
    least = math.inf
    for group in cpu_groups(process) if (process / "cgroup").exists() else []:
        limit = words_in(group / "cpu.max") or words_in(group / "cpu.cfs_quota_us") + words_in(group / "cpu.cfs_period_us")
        if len(limit) == 2 and all(word.isdigit() for word in limit):  # no limit is "max" or -1
            least = min(least, int(limit[0]) / int(limit[1]))
    return least


def usable_cores() -> int:
    return max(int(min(len(os.sched_getaffinity(0)), cpu_quota())), 1)
