#include "output/destination.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <charconv>
#include <string>
#include <vector>

namespace bap::output {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_links = 40; // as in Linux; it ends a circle of links

/// The path, then what each link names in turn.
std::vector<fs::path> chain_from(const fs::path& path) {
    std::error_code error;
    std::vector<fs::path> chain{fs::absolute(path, error)};
    while (chain.size() <= most_links) {
        const fs::path target = fs::read_symlink(chain.back(), error);
        if (error)
            break;
        chain.push_back(chain.back().parent_path() / target);
    }
    return chain;
}

std::optional<int> descriptor_named_by(const fs::path& path) {
    std::error_code error;
    const fs::path folder = fs::canonical(path.parent_path(), error);
    if (error || (folder != fs::canonical("/proc/self/fd", error) &&
                  folder != fs::canonical("/proc/thread-self/fd", error)))
        return std::nullopt;
    const std::string name = path.filename();
    int descriptor = 0;
    const auto [end, fault] = std::from_chars(name.data(), name.data() + name.size(), descriptor);
    return fault == std::errc{} && end == name.data() + name.size() ? std::optional(descriptor)
                                                                    : std::nullopt;
}

bool is_open_as(const fs::path& path, int descriptor) {
    struct stat named {};
    struct stat opened {};
    return stat(path.c_str(), &named) == 0 && fstat(descriptor, &opened) == 0 && S_ISREG(named.st_mode) &&
           named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
}

} // namespace

fs::path followed(const fs::path& path) {
    const fs::path last = chain_from(path).back();
    std::error_code error;
    const fs::path folder = fs::canonical(last.parent_path(), error);
    return error ? last : folder / last.filename();
}

std::optional<int> descriptor_at(const fs::path& path) {
    for (const fs::path& step : chain_from(path))
        if (const std::optional<int> descriptor = descriptor_named_by(step))
            return descriptor;
    for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO})
        if (is_open_as(path, descriptor))
            return descriptor;
    return std::nullopt;
}

} // namespace bap::output
