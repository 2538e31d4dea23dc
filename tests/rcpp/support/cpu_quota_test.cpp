#include "rcpp/support/cpu_quota.hpp"

#include "scratch_folder.hpp"

#include <gtest/gtest.h>

namespace rcpp {
namespace {

/// The folder stands for the process's own in /proc, and holds the hierarchy as "the groups".
class CpuQuota : public testing::Test {
protected:
    void mount(const std::string& top, const std::string& type) const {
        put("mountinfo", "22 1 0:5 / /proc rw - proc proc rw\n30 22 0:26 " + top + " " +
                             folder.path("the\\040groups") + " rw shared:4 - " + type + "\n");
    }

    void put(const std::string& name, const std::string& text) const {
        std::filesystem::create_directories(std::filesystem::path(folder.path(name)).parent_path());
        (void)folder.write(name, text);
    }

    [[nodiscard]] std::optional<double> quota() const { return cpu_quota(folder.path("")); }

    ScratchFolder folder;
};

TEST_F(CpuQuota, IsTheLeastOfAGroupAndThoseAboveIt) {
    mount("/", "cgroup2 cgroup2 rw");
    put("cgroup", "0::/jobs/mine\n");
    put("the groups/jobs/mine/cpu.max", "max 100000\n");
    put("the groups/jobs/other/cpu.max", "10000 100000\n");
    EXPECT_EQ(quota(), std::nullopt);
    put("the groups/jobs/cpu.max", "250000 100000\n");
    EXPECT_EQ(quota(), 2.5);
    put("the groups/jobs/mine/cpu.max", "25000 50000\n");
    EXPECT_EQ(quota(), 0.5);
}

TEST_F(CpuQuota, IsReadInAContainerOfVersionOne) {
    mount("/docker/abc", "cgroup cgroup rw,cpu,cpuacct");
    put("cgroup", "5:cpuset:/elsewhere\n4:cpu,cpuacct:/docker/abc\n0::/\n");
    put("the groups/cpu.cfs_period_us", "100000\n");
    put("the groups/cpu.cfs_quota_us", "-1\n");
    EXPECT_EQ(quota(), std::nullopt);
    put("the groups/cpu.cfs_quota_us", "300000\n");
    EXPECT_EQ(quota(), 3);
}

TEST_F(CpuQuota, IsAbsentWhereTheOwnGroupCannotBeSeen) {
    EXPECT_EQ(quota(), std::nullopt);
    mount("/", "cgroup2 cgroup2 rw");
    put("cgroup", "0::/../outside\n");
    put("the groups/cpu.max", "100000 100000\n");
    EXPECT_EQ(quota(), std::nullopt);
}

} // namespace
} // namespace rcpp
