#include "rcpp/io/escaping.hpp"

#include "rcpp/io/encoding.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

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

} // namespace rcpp
