#include "rcpp/io/whole_file.hpp"

#include "output/destination.hpp"
#include "output/file.hpp"
#include "rcpp/input_error.hpp"

#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

namespace rcpp {
namespace {

namespace fs = std::filesystem;

struct Close {
    void operator()(std::FILE* file) const { std::fclose(file); }
};

using File = std::unique_ptr<std::FILE, Close>;

[[noreturn]] void fail_to_read(const fs::path& path, int error = errno) {
    throw InputError(path.string(), "cannot read: " + std::generic_category().message(error));
}

[[noreturn]] void fail_to_write(const fs::path& path, const bap::output::Error& error) {
    throw InputError(path.string(), fmt::format("cannot write: {}", error.what()));
}

} // namespace

std::string read_file(const fs::path& path, std::size_t most_megabytes) {
    const File file(std::fopen(path.c_str(), "rb"));
    if (!file)
        fail_to_read(path);
    std::string text;
    std::array<char, 1U << 16U> chunk{};
    while (const std::size_t size = std::fread(chunk.data(), 1, chunk.size(), file.get())) {
        text.append(chunk.data(), size);
        if (text.size() > most_megabytes * 1'000'000)
            throw InputError(path.string(), fmt::format("the file is larger than {} MB; is it the right one?",
                                                        most_megabytes));
    }
    if (std::ferror(file.get()) != 0)
        fail_to_read(path);
    return text;
}

fs::path written_path(const fs::path& path) {
    return bap::output::followed(path);
}

void require_writable(const fs::path& path) {
    try {
        bap::output::require_writable(path);
    } catch (const bap::output::Error& error) {
        fail_to_write(path, error);
    }
}

void write_file(const fs::path& path, std::string_view text) {
    try {
        bap::output::write(path, text);
    } catch (const bap::output::Error& error) {
        fail_to_write(path, error);
    }
}

} // namespace rcpp
