#include "rcpp/support/printable.hpp"

#include <algorithm>

namespace rcpp {
namespace {

/// The size of the control character that the text begins with, or 0.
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

} // namespace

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

std::string printable(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::size_t end = std::min(text.size(), longest);
    while (end < text.size() && end > 0 &&
           (static_cast<unsigned char>(text[end]) & 0xc0U) == 0x80U) // inside a character
        --end;
    return without_controls(text.substr(0, end)) + (end < text.size() ? "..." : "");
}

} // namespace rcpp
