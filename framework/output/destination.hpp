#pragma once

#include <filesystem>
#include <optional>

namespace bap::output {

/// The absolute path, with every link followed, also one whose target does not exist yet.
[[nodiscard]] std::filesystem::path followed(const std::filesystem::path& path);

/// The descriptor of this process that the path leads to, as /dev/fd/3 does. The file into which stdout or
/// stderr is redirected counts under any name.
[[nodiscard]] std::optional<int> descriptor_at(const std::filesystem::path& path);

} // namespace bap::output
