import os
import sys

from product import ROOT, ProductTest


class CpuQuota(ProductTest):
    """The scratch folder stands for the process's own in /proc."""

    def quota(self) -> float:
        code = "import cores, pathlib; print(cores.cpu_quota(pathlib.Path()))"
        environment = os.environ | {"PYTHONPATH": str(ROOT / "bench/study")}
        return float(self.call(sys.executable, "-B", "-c", code, env=environment).stdout)

    def test_it_is_the_least_of_a_group_and_those_above_it(self) -> None:
        self.assertEqual(self.quota(), float("inf"))
        self.write("mountinfo", f"30 22 0:26 / {self.scratch}/the\\040groups rw shared:4 - cgroup2 cgroup2 rw\n")
        self.write("cgroup", "0::/jobs/mine\n")
        self.write("the groups/jobs/mine/cpu.max", "max 100000\n")
        self.assertEqual(self.quota(), float("inf"))
        self.write("the groups/jobs/cpu.max", "250000 100000\n")
        self.assertEqual(self.quota(), 2.5)

    def test_it_is_read_in_a_container_of_version_one(self) -> None:
        self.write("mountinfo", f"30 22 0:26 /docker/abc {self.scratch}/groups rw - cgroup cgroup rw,cpu,cpuacct\n")
        self.write("cgroup", "5:cpuset:/elsewhere\n4:cpu,cpuacct:/docker/abc\n")
        self.write("groups/cpu.cfs_period_us", "100000\n")
        self.write("groups/cpu.cfs_quota_us", "300000\n")
        self.assertEqual(self.quota(), 3)
