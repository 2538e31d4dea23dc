#include "rcpp/io/whole_file.hpp"

#include "rcpp/input_error.hpp"
#include "scratch_folder.hpp"

#include <fcntl.h>
#include <gmock/gmock.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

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

void expect_failure_on_a_full_disk(const std::string& path) {
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit full_disk{100, before.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &full_disk);
    EXPECT_THROW(write_file(path, std::string(1000, 'x')), InputError);
    setrlimit(RLIMIT_FSIZE, &before);
}

TEST(Files, AWriteThatFailsKeepsTheOldFile) {
    const ScratchFolder folder;
    expect_failure_on_a_full_disk(folder.write("plan.json", "old"));
    EXPECT_EQ(folder.read("plan.json"), "old");
    EXPECT_EQ(folder.files(), 1);
}

TEST(Files, ASymbolicLinkStaysALink) {
    const ScratchFolder folder;
    std::filesystem::create_symlink(folder.write("real", "old"), folder.path("link"));
    write_file(folder.path("link"), "new");
    EXPECT_EQ(folder.read("real"), "new");
}

TEST(Files, ADanglingLinkGetsItsTarget) {
    const ScratchFolder folder;
    std::filesystem::create_directory(folder.path("below"));
    std::filesystem::create_symlink("below/second", folder.path("first"));
    std::filesystem::create_symlink("../real", folder.path("below/second"));
    require_writable(folder.path("first"));
    EXPECT_EQ(folder.files(), 2);
    write_file(folder.path("first"), "new");
    EXPECT_EQ(folder.read("real"), "new");
    EXPECT_TRUE(std::filesystem::is_symlink(folder.path("first")));
    EXPECT_TRUE(std::filesystem::is_symlink(folder.path("below/second")));
}

TEST(Files, ALinkThatLeadsNowhereIsRefusedAndStays) {
    const ScratchFolder folder;
    for (const auto& [link, target] : {std::pair("circle", "circle"), std::pair("lost", "missing/real")}) {
        std::filesystem::create_symlink(target, folder.path(link));
        EXPECT_THROW(require_writable(folder.path(link)), InputError);
        EXPECT_THROW(write_file(folder.path(link), "new"), InputError);
        EXPECT_EQ(std::filesystem::read_symlink(folder.path(link)), target);
    }
}

TEST(Files, EveryNameOfAFileGetsTheNewText) {
    const ScratchFolder folder;
    std::filesystem::create_hard_link(folder.write("first", "old"), folder.path("second"));
    for (const char* text : {"a longer text", "short"}) {
        write_file(folder.path("first"), text);
        EXPECT_EQ(folder.read("second"), text);
    }
    expect_failure_on_a_full_disk(folder.path("first"));
    EXPECT_EQ(folder.read("second"), "short");
    EXPECT_EQ(folder.files(), 2);
}

TEST(Files, ALinkToAnOwnDescriptorAddsToItsFileIfThatIsOpenForWriting) {
    const ScratchFolder folder;
    const auto link_to_log = [&](const char* name, int flags) {
        const int descriptor = open(folder.write("log", "old ").c_str(), flags);
        std::filesystem::create_symlink("/proc/self/fd/" + std::to_string(descriptor), folder.path(name));
        return descriptor;
    };
    const int reading = link_to_log("reading", O_RDONLY);
    const int appending = link_to_log("appending", O_WRONLY | O_APPEND);
    EXPECT_THROW(require_writable(folder.path("reading")), InputError);
    write_file(folder.path("appending"), "first ");
    expect_failure_on_a_full_disk(folder.path("appending"));
    write_file(folder.path("appending"), "second");
    EXPECT_EQ(folder.read("log"), "old first second");
    close(reading);
    close(appending);
}

/// A file of one user, in a folder that is open to all.
class FilesOfUsers : public testing::Test {
protected:
    static constexpr uid_t owner = 61'001;
    static constexpr uid_t colleague = 61'002;
    static constexpr gid_t team = 61'003;

    void SetUp() override {
        if (geteuid() != 0 || chown(path.c_str(), owner, team) != 0)
            GTEST_SKIP() << "only root can make files of other users";
        ASSERT_EQ(chmod(path.c_str(), 0646), 0);
        ASSERT_EQ(chmod(folder.path("").c_str(), 0777), 0);
    }

    void TearDown() override { EXPECT_EQ(seteuid(getuid()), 0); }

    void expect_only_the_text_to_change() const {
        require_writable(path);
        write_file(path, "new");
        EXPECT_EQ(folder.read("plan.json"), "new");
        struct stat status {};
        ASSERT_EQ(stat(path.c_str(), &status), 0);
        EXPECT_EQ(status.st_uid, owner);
        EXPECT_EQ(status.st_gid, team);
        EXPECT_EQ(status.st_mode & ALLPERMS, 0646U);
        EXPECT_EQ(folder.files(), 1);
    }

    ScratchFolder folder;
    std::string path = folder.write("plan.json", "the old text");
};

TEST_F(FilesOfUsers, KeepTheirOwnerGroupAndPermissions) {
    expect_only_the_text_to_change();
}

TEST_F(FilesOfUsers, KeepThemAlsoIfTheWriterCannotGiveFilesAway) {
    ASSERT_EQ(seteuid(colleague), 0);
    expect_only_the_text_to_change();
}

TEST_F(FilesOfUsers, InAStickyFolderAreRefusedToOthersBeforehand) {
    ASSERT_EQ(chmod(folder.path("").c_str(), 01777), 0);
    ASSERT_EQ(seteuid(colleague), 0);
    EXPECT_THAT([&] { require_writable(path); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("sticky folder")));
    EXPECT_EQ(folder.read("plan.json"), "the old text");
}

TEST_F(FilesOfUsers, InAStickyFolderAreWrittenByTheirOwner) {
    ASSERT_EQ(chmod(folder.path("").c_str(), 01777), 0);
    ASSERT_EQ(seteuid(owner), 0);
    expect_only_the_text_to_change();
}

} // namespace
} // namespace rcpp
