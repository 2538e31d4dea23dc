#include "rcpp/io/escaping.hpp"

#include "rcpp/io/encoding.hpp"
#include "rcpp/io/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>

namespace rcpp {

std::string shell_word(std::string_view text) {
    const auto is_plain = [](char byte) {
        return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte >= '+' && byte <= ':') ||
               byte == '=' || byte == '_';
    };
    if (!text.empty() && std::ranges::all_of(text, is_plain))
        return std::string(text);
    std::string word = "'";
    for (const char byte : without_controls(text))
        word += byte == '\'' ? "'\\''" : std::string(1, byte);
    return word + "'";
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

std::string markup_name(std::string_view name) {
    constexpr std::size_t most_bytes = 200;
    const std::string text = as_utf8(name);
    std::size_t end = std::min(text.size(), most_bytes);
    while (end < text.size() && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U)
        ++end;
    return markup_text(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

std::string csv_text(std::string_view text) {
    const std::string plain = without_controls(as_utf8(text));
    const std::string_view start = trimmed(plain);
    const bool is_formula = std::ranges::any_of(std::array{"=", "+", "-", "@", "＝", "＋", "－", "＠"},
                                                [&](const char* sign) { return start.starts_with(sign); });
    std::string cell = is_formula ? "\"'" : "\"";
    for (const char byte : plain)
        cell.append(byte == '"' ? 2 : 1, byte);
    return cell + '"';
}

} // namespace rcpp
