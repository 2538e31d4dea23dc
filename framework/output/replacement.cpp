#include "output/replacement.hpp"

#include "output/destination.hpp"
#include "output/file.hpp"

#include <fcntl.h>
#include <linux/limits.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <map>
#include <random>
#include <sstream>

namespace bap::output {
namespace {

namespace fs = std::filesystem;

/// Such a folder, like /tmp, lets only the owner of the file or of the folder replace it.
bool is_guarded_by_sticky_folder(const fs::path& target, const struct stat& file) {
    struct stat folder {};
    const uid_t user = geteuid();
    return stat(target.parent_path().c_str(), &folder) == 0 && (folder.st_mode & S_ISVTX) != 0 && user != 0 &&
           user != file.st_uid && user != folder.st_uid;
}

/// Opens `path` itself, so that the system has its say on following the links.
std::optional<Descriptor> open_existing(const fs::path& path, const fs::path& target) {
    struct stat file {};
    if (stat(path.c_str(), &file) != 0) {
        if (errno != ENOENT)
            fail(errno);
        return std::nullopt;
    }
    if (is_guarded_by_sticky_folder(target, file))
        throw Error("it is another user's file in a sticky folder; choose another name");
    return std::optional<Descriptor>(std::in_place, path, O_WRONLY);
}

/// Access control lists are among them. One that cannot be read has no value.
std::map<std::string, std::optional<std::string>> extended_attributes(const Descriptor& file) {
    std::string buffer(std::max(XATTR_LIST_MAX, XATTR_SIZE_MAX), '\0');
    const auto filled = [&](ssize_t size) {
        return size < 0 ? std::nullopt : std::optional(buffer.substr(0, static_cast<std::size_t>(size)));
    };
    std::istringstream names(filled(flistxattr(file.number(), buffer.data(), buffer.size())).value_or(""));
    std::map<std::string, std::optional<std::string>> attributes;
    for (std::string name; std::getline(names, name, '\0');)
        attributes[name] = filled(fgetxattr(file.number(), name.c_str(), buffer.data(), buffer.size()));
    return attributes;
}

/// Returns whether the draft then differs from the old file in nothing but its text and times.
bool make_alike(const Descriptor& draft, const Descriptor& old) {
    const struct stat status = old.status();
    // The owner comes first, since changing it clears some bits of the mode.
    return status.st_nlink == 1 && extended_attributes(draft) == extended_attributes(old) &&
           fchown(draft.number(), status.st_uid, status.st_gid) == 0 &&
           fchmod(draft.number(), status.st_mode & ALLPERMS) == 0;
}

/// While it lives, signals such as Ctrl-C wait.
class SignalPause {
public:
    SignalPause() {
        sigset_t all;
        sigfillset(&all);
        pthread_sigmask(SIG_BLOCK, &all, &before_);
    }
    SignalPause(const SignalPause&) = delete;
    SignalPause& operator=(const SignalPause&) = delete;
    ~SignalPause() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

private:
    sigset_t before_{};
};

} // namespace

// The draft of an existing file is private until it has that file's permissions.
Replacement::Replacement(const fs::path& path)
    : target_(followed(path)),
      draft_path_(target_.parent_path() / (".draft-" + std::to_string(std::random_device{}()) + ".tmp")),
      old_(open_existing(path, target_)),
      draft_(draft_path_, O_WRONLY | O_CREAT | O_EXCL, old_ ? 0600 : 0666) {}

Replacement::~Replacement() {
    if (!keeps_draft_)
        unlink(draft_path_.c_str());
}

void Replacement::publish(std::string_view text) {
    draft_.put(text);
    const bool may_take_place = !old_ || make_alike(draft_, *old_);
    draft_.sync();
    if (may_take_place && std::rename(draft_path_.c_str(), target_.c_str()) == 0)
        return;
    if (!old_)
        fail(errno);
    overwrite(*old_, text); // also a file that is mounted on its own, which no other can replace
}

void Replacement::overwrite(const Descriptor& old, std::string_view text) {
    const SignalPause pause;
    // What needs new room goes first, so that a full disk shows before any of the old text is lost.
    const std::size_t shared = std::min(static_cast<std::size_t>(old.status().st_size), text.size());
    old.seek(shared);
    old.put(text.substr(shared));
    try {
        old.seek(0);
        old.put(text.substr(0, shared));
        old.truncate(text.size());
        old.sync();
    } catch (const Error& error) {
        keeps_draft_ = true;
        throw Error(std::string(error.what()) + "; the file is damaged, and its whole new text is in " +
                    draft_path_.string());
    }
    unlink(draft_path_.c_str()); // before a waiting signal ends the program
}

} // namespace bap::output
