#pragma once

#include <filesystem>
#include <stdexcept>
#include <string_view>

/// How the engine's examples and `rcpp` write their results. It is no part of the installed engine.
namespace bap::output {

/// Its message is the cause alone, such as "Permission denied".
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Throws `Error` where `write` would, but changes nothing.
void require_writable(const std::filesystem::path& path);

/// A file gets the whole text or stays as it was, and keeps its links, owner and permissions. Devices and
/// pipes are written directly. So are the program's own descriptors, after all that it has printed.
void write(const std::filesystem::path& path, std::string_view text);

} // namespace bap::output
