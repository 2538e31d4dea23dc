#include "rcpp/io/whole_file.hpp"

#include "rcpp/input_error.hpp"

#include <fmt/core.h>

#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>
#include <system_error>

namespace rcpp {
namespace {

namespace fs = std::filesystem;

struct Close {
    void operator()(std::FILE* file) const { std::fclose(file); }
};

using File = std::unique_ptr<std::FILE, Close>;

[[noreturn]] void fail(const fs::path& path, std::string_view action, int error = errno) {
    throw InputError(path.string(),
                     fmt::format("cannot {}: {}", action, std::generic_category().message(error)));
}

bool put(std::FILE* file, std::string_view text) {
    return file != nullptr && std::fwrite(text.data(), 1, text.size(), file) == text.size() &&
           std::fflush(file) == 0;
}

/// Whether the path is a device or a pipe. Fails for anything that exists and must not be replaced.
bool is_stream(const fs::path& path) {
    std::error_code ignored;
    const fs::file_status status = fs::status(path, ignored);
    if (fs::is_directory(status) || !path.has_filename())
        fail(path, "write", EISDIR);
    if (access(path.c_str(), W_OK) != 0 && errno != ENOENT)
        fail(path, "write");
    return fs::exists(status) && !fs::is_regular_file(status);
}

/// A new file beside the target, which is removed again unless it replaces the target.
class Draft {
public:
    explicit Draft(const fs::path& path) : path_(path), target_(path) {
        std::error_code error;
        if (const fs::path resolved = fs::canonical(path, error); !error)
            target_ = resolved; // a symbolic link stays a link
        draft_ = target_.parent_path() / fmt::format(".rcpp-{:08x}.tmp", std::random_device{}());
        file_.reset(std::fopen(draft_.c_str(), "wbx"));
        if (!file_)
            fail(path_, "write");
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() { unlink(draft_.c_str()); }

    void publish(std::string_view text) {
        struct stat old {};
        if (stat(target_.c_str(), &old) == 0)
            fchmod(fileno(file_.get()), old.st_mode);
        if (!put(file_.get(), text) || fsync(fileno(file_.get())) != 0 ||
            std::rename(draft_.c_str(), target_.c_str()) != 0)
            fail(path_, "write");
    }

private:
    fs::path path_;
    fs::path target_;
    fs::path draft_;
    File file_;
};

} // namespace

std::string read_file(const fs::path& path, std::size_t most_megabytes) {
    const File file(std::fopen(path.c_str(), "rb"));
    if (!file)
        fail(path, "read");
    std::string text;
    std::array<char, 1U << 16U> chunk{};
    while (const std::size_t size = std::fread(chunk.data(), 1, chunk.size(), file.get())) {
        text.append(chunk.data(), size);
        if (text.size() > most_megabytes * 1'000'000)
            throw InputError(path.string(), fmt::format("the file is larger than {} MB; is it the right one?",
                                                        most_megabytes));
    }
    if (std::ferror(file.get()) != 0)
        fail(path, "read");
    return text;
}

void require_writable(const fs::path& path) {
    if (!is_stream(path))
        const Draft trial(path);
}

void write_file(const fs::path& path, std::string_view text) {
    if (!is_stream(path))
        Draft(path).publish(text);
    else if (const File file(std::fopen(path.c_str(), "wb")); !put(file.get(), text))
        fail(path, "write");
}

} // namespace rcpp
