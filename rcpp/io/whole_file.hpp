#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

// All of these throw `InputError`.

namespace rcpp {

[[nodiscard]] std::string read_file(const std::filesystem::path& path, std::size_t most_megabytes);

/// Fails where `write_file` would, but leaves nothing behind.
void require_writable(const std::filesystem::path& path);

/// The file appears whole or not at all: the text goes to a temporary file that then takes its place.
/// Devices and pipes are written directly.
void write_file(const std::filesystem::path& path, std::string_view text);

} // namespace rcpp
