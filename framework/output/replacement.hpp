#pragma once

#include "output/descriptor.hpp"

#include <optional>

namespace bap::output {

/// Gives a regular file, which need not exist yet, a new text by way of a draft beside it. Constructing one
/// makes every test that can be made beforehand. All of it throws `Error`.
class Replacement {
public:
    explicit Replacement(const std::filesystem::path& path);
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;
    ~Replacement();

    /// The draft takes the file's place if that loses nothing. Otherwise the file is overwritten, once the
    /// draft is whole.
    void publish(std::string_view text);

private:
    void overwrite(const Descriptor& old, std::string_view text);

    std::filesystem::path target_;
    std::filesystem::path draft_path_;
    std::optional<Descriptor> old_;
    Descriptor draft_;
    bool keeps_draft_ = false;
};

} // namespace bap::output
