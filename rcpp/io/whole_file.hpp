#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

// Reading and writing throw `InputError`.

namespace rcpp {

[[nodiscard]] std::string read_file(const std::filesystem::path& path, std::size_t most_megabytes);

/// Where writing would go: the absolute path with every link followed, also a dangling one.
[[nodiscard]] std::filesystem::path written_path(const std::filesystem::path& path);

/// Fails where `write_file` would, but leaves nothing behind.
void require_writable(const std::filesystem::path& path);

/// The file gets the whole text or stays as it was, and keeps its links, owner and permissions. Devices,
/// pipes and the program's own descriptors are written directly.
void write_file(const std::filesystem::path& path, std::string_view text);

} // namespace rcpp
