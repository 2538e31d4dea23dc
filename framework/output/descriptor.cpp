#include "output/descriptor.hpp"

#include "output/file.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace bap::output {

void fail(int error) {
    throw Error(std::generic_category().message(error));
}

Descriptor::Descriptor(const std::filesystem::path& path, int flags, mode_t mode)
    : number_(open(path.c_str(), flags | O_CLOEXEC | O_NOCTTY, mode)) {
    if (number_ < 0)
        fail(errno);
}

Descriptor::Descriptor(int number) {
    if (const int flags = fcntl(number, F_GETFL); flags < 0 || (flags & O_ACCMODE) == O_RDONLY)
        throw Error("descriptor " + std::to_string(number) + " is not open for writing");
    number_ = fcntl(number, F_DUPFD_CLOEXEC, 0);
    if (number_ < 0)
        fail(errno);
}

Descriptor::~Descriptor() {
    close(number_);
}

struct stat Descriptor::status() const {
    struct stat status {};
    if (fstat(number_, &status) != 0)
        fail(errno);
    return status;
}

void Descriptor::put(std::string_view text) const {
    const struct stat before = status();
    for (std::size_t done = 0; done < text.size();) {
        if (const ssize_t more = ::write(number_, text.data() + done, text.size() - done); more >= 0) {
            done += static_cast<std::size_t>(more);
        } else if (errno == EAGAIN) { // an inherited pipe may be one that does not block
            pollfd room{number_, POLLOUT, 0};
            poll(&room, 1, -1);
        } else if (const int error = errno; error != EINTR) {
            // Any other size means that another process has written too, and its text must stay.
            if (S_ISREG(before.st_mode) && done > 0 &&
                status().st_size == before.st_size + static_cast<off_t>(done)) {
                truncate(static_cast<std::size_t>(before.st_size));
                seek(static_cast<std::size_t>(before.st_size));
            }
            fail(error);
        }
    }
}

void Descriptor::seek(std::size_t position) const {
    if (lseek(number_, static_cast<off_t>(position), SEEK_SET) < 0)
        fail(errno);
}

void Descriptor::truncate(std::size_t size) const {
    if (ftruncate(number_, static_cast<off_t>(size)) != 0)
        fail(errno);
}

void Descriptor::sync() const {
    if (fsync(number_) != 0)
        fail(errno);
}

} // namespace bap::output
