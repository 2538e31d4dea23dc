#include "rcpp/io/whole_file.hpp"

#include "rcpp/input_error.hpp"
#include "scratch_folder.hpp"

#include <gtest/gtest.h>
#include <sys/resource.h>

#include <csignal>

namespace rcpp {
namespace {

TEST(Files, TryingAPathLeavesNothingBehind) {
    const ScratchFolder folder;
    require_writable(folder.path("plan.json"));
    EXPECT_EQ(folder.files(), 0);
    EXPECT_THROW(require_writable(folder.path("missing/plan.json")), InputError);
    EXPECT_THROW(require_writable(folder.path("")), InputError);
}

TEST(Files, AWriteThatFailsKeepsTheOldFile) {
    const ScratchFolder folder;
    const std::string path = folder.write("plan.json", "old");
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit full_disk{100, before.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &full_disk);
    EXPECT_THROW(write_file(path, std::string(1000, 'x')), InputError);
    setrlimit(RLIMIT_FSIZE, &before);
    EXPECT_EQ(folder.read("plan.json"), "old");
    EXPECT_EQ(folder.files(), 1);
}

TEST(Files, ASymbolicLinkStaysALink) {
    const ScratchFolder folder;
    std::filesystem::create_symlink(folder.write("real", "old"), folder.path("link"));
    write_file(folder.path("link"), "new");
    EXPECT_EQ(folder.read("real"), "new");
}

} // namespace
} // namespace rcpp
