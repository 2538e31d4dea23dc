"""The campaign against scripts that stand in for Slurm's commands."""

import os

from bench.study import CAMPAIGN, StudyTest
from product import RCPP

SBATCH = """#!/bin/sh
cat > ../job
echo "$SBATCH_ACCOUNT" > ../account
echo "77${CLUSTER:+;$CLUSTER}"
"""

# The job is in a hidden partition, and runs only once it has been seen in the queue.
SQUEUE = """#!/bin/sh
[ -z "$CLUSTER" ] || echo "CLUSTER: $CLUSTER"
env | grep -q '^SQUEUE_' && exit 0
for needed in --all ${CLUSTER:+--clusters=$CLUSTER}; do
    case " $* " in *" $needed "*) ;; *) exit 0 ;; esac
done
if [ -e ../job ]; then
    mv ../job ../seen && echo '77_[0]'
else
    SLURM_ARRAY_TASK_ID=0 sh ../seen
fi
"""


class MockSlurm(StudyTest):
    def expect_it_to_wait_for_the_job(self, **variables: str) -> None:
        self.write("set/six.rpa", "five fit\n1 2350 2392\n30 0 457\n")
        self.write("bin/sbatch", SBATCH, True)
        self.write("bin/squeue", SQUEUE, True)
        environment = os.environ | {"PATH": f"{self.scratch}/bin:{os.environ['PATH']}", "CLUSTER": ""} | variables
        self.call(*CAMPAIGN, "set", "--rcpp", RCPP, "--output", "out", "--slurm", "--work-limit", 500, env=environment)
        self.assertEqual([row["containers"] for row in self.rows("out")], ["6"])

    def test_a_job_in_a_hidden_partition_is_awaited(self) -> None:
        self.expect_it_to_wait_for_the_job()

    def test_a_users_filters_do_not_hide_the_job_and_the_sites_account_stays(self) -> None:
        self.expect_it_to_wait_for_the_job(SQUEUE_STATES="RUNNING", SQUEUE_PARTITION="other", SBATCH_ACCOUNT="pipes")
        self.assertEqual((self.scratch / "account").read_text(), "pipes\n")

    def test_a_job_on_another_cluster_is_awaited_there(self) -> None:
        self.expect_it_to_wait_for_the_job(CLUSTER="north")
