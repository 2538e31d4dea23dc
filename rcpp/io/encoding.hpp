#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rcpp {

[[nodiscard]] bool has_utf16_mark(std::string_view bytes);

struct Decoded {
    std::string text; ///< UTF-8, with plain line ends and spaces, and no byte-order mark.
    std::string encoding;
};

[[nodiscard]] bool is_utf8(std::string_view bytes);

/// UTF-8 or a kind of UTF-16, if the bytes show it.
[[nodiscard]] std::optional<std::string> unicode_encoding_of(std::string_view bytes);

/// Whether iconv knows the name.
[[nodiscard]] bool is_encoding(const std::string& name);

/// Nothing unless all bytes are valid in the encoding.
[[nodiscard]] std::optional<std::string> to_utf8(std::string_view bytes, const std::string& encoding);

/// Takes any line ends. With no `encoding`, bytes that are not Unicode are Windows-1252. Throws `InputError`
/// for bytes that are no text.
[[nodiscard]] Decoded decode(std::string_view bytes, const std::string& file, std::string encoding = "");

/// The bytes themselves if they are UTF-8, and else as ISO 8859-1, which any bytes are.
[[nodiscard]] std::string as_utf8(std::string_view bytes);

} // namespace rcpp
