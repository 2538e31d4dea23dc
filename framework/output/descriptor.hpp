#pragma once

#include <filesystem>
#include <string_view>

#include <sys/stat.h>

namespace bap::output {

/// Throws `Error` with the system's words for an `errno`.
[[noreturn]] void fail(int error);

/// An open file. All of it throws `Error`.
class Descriptor {
public:
    /// The arguments are those of `open`.
    Descriptor(const std::filesystem::path& path, int flags, mode_t mode = 0);

    /// A duplicate, which shares the position. Fails unless it is open for writing.
    explicit Descriptor(int number);

    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor();

    [[nodiscard]] int number() const { return number_; }
    [[nodiscard]] struct stat status() const;

    /// Writes at the position. If that fails at the end of a file, the part that was written is taken back.
    void put(std::string_view text) const;

    void seek(std::size_t position) const;
    void truncate(std::size_t size) const;
    void sync() const;

private:
    int number_;
};

} // namespace bap::output
