#include "rcpp/io/escaping.hpp"

#include "rcpp/io/encoding.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace rcpp {
namespace {

/// Control characters, and those that turn the direction of the text around.
std::size_t control_at(std::string_view text) {
    const auto byte = [&](std::size_t index) {
        return index < text.size() ? static_cast<unsigned char>(text[index]) : 0xff;
    };
    if (byte(0) < 0x20 || byte(0) == 0x7f)
        return 1;
    if (byte(0) == 0xc2 && byte(1) < 0xa0)
        return 2;
    const bool turns = byte(0) == 0xe2 && ((byte(1) == 0x80 && byte(2) >= 0xa8 && byte(2) <= 0xae) ||
                                           (byte(1) == 0x81 && byte(2) >= 0xa6 && byte(2) <= 0xa9));
    return turns || text.starts_with("\xef\xbf\xbe") || text.starts_with("\xef\xbf\xbf") ? 3 : 0;
}

std::string without_controls(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        const std::size_t control = control_at(text);
        if (control == 0)
            shown += text.front();
        else
            shown += text.front() == '\t' || text.front() == '\n' ? ' ' : '?';
        text.remove_prefix(std::max<std::size_t>(control, 1));
    }
    return shown;
}

} // namespace

std::string printable(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::size_t end = std::min(text.size(), longest);
    while (end < text.size() && end > 0 &&
           (static_cast<unsigned char>(text[end]) & 0xc0U) == 0x80U) // inside a character
        --end;
    return without_controls(text.substr(0, end)) + (end < text.size() ? "..." : "");
}

std::string json_string(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', true, nlohmann::json::error_handler_t::replace);
}

std::string markup_text(std::string_view text) {
    std::string escaped;
    for (const char byte : without_controls(as_utf8(text)))
        escaped += std::string_view("&<>\"'").find(byte) == std::string_view::npos
                       ? std::string(1, byte)
                       : "&#" + std::to_string(byte) + ';';
    return escaped;
}

} // namespace rcpp
