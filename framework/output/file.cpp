#include "output/file.hpp"

#include "output/destination.hpp"
#include "output/replacement.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <iostream>

namespace bap::output {
namespace {

namespace fs = std::filesystem;

/// Whether the path is a device or a pipe. Fails for what is neither that nor a file.
bool is_stream(const fs::path& path) {
    std::error_code ignored;
    const fs::file_status status = fs::status(path, ignored);
    if (fs::is_directory(status) || !followed(path).has_filename())
        fail(EISDIR);
    if (fs::is_socket(status))
        fail(ENXIO);
    return fs::exists(status) && !fs::is_regular_file(status);
}

} // namespace

void require_writable(const fs::path& path) {
    if (const std::optional<int> own = descriptor_at(path))
        const Descriptor trial(*own);
    else if (!is_stream(path))
        const Replacement trial(path);
    else if (faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) != 0) // opening a pipe would end its reader
        fail(errno);
}

void write(const fs::path& path, std::string_view text) {
    if (const std::optional<int> own = descriptor_at(path)) {
        std::cout.flush();
        std::fflush(stdout);
        Descriptor(*own).put(text);
    } else if (is_stream(path)) {
        Descriptor(path, O_WRONLY).put(text);
    } else {
        Replacement(path).publish(text);
    }
}

} // namespace bap::output
