#pragma once

#include <string>
#include <string_view>

namespace rcpp {

[[nodiscard]] bool has_utf16_mark(std::string_view bytes);

struct Decoded {
    std::string text; ///< UTF-8, with plain line ends and spaces, and no byte-order mark.
    std::string encoding;
};

/// Takes UTF-8, UTF-16 and Windows-1252, with any line ends. Throws `InputError` for bytes that are no text.
[[nodiscard]] Decoded decode(std::string_view bytes, const std::string& file);

/// The bytes themselves if they are UTF-8, and else as ISO 8859-1, which any bytes are.
[[nodiscard]] std::string as_utf8(std::string_view bytes);

} // namespace rcpp
