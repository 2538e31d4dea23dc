#include "rcpp/io/text.hpp"

#include "rcpp/io/encoding.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr std::string_view blanks = " \t\v\f\x1a";

} // namespace

std::vector<Line> text_lines(std::string_view bytes, const std::string& file) {
    const std::string text = decode(bytes, file).text;
    std::vector<Line> lines;
    std::size_t number = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        ++number;
        if (const std::size_t first = line.find_first_not_of(blanks); first != std::string_view::npos)
            lines.push_back(
                {number, std::string(line.substr(first, line.find_last_not_of(blanks) + 1 - first))});
    }
    return lines;
}

std::vector<std::string_view> words_of(std::string_view text) {
    std::vector<std::string_view> words;
    for (std::size_t first = text.find_first_not_of(blanks); first != std::string_view::npos;
         first = text.find_first_not_of(blanks, first + words.back().size()))
        words.push_back(text.substr(first, text.find_first_of(blanks, first) - first));
    return words;
}

std::vector<std::string_view> parts_of(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t first = 0; first <= text.size(); first += parts.back().size() + 1)
        parts.push_back(text.substr(first, text.find(separator, first) - first));
    return parts;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view spaces = " \t\v\f\x1a\n";
    const std::size_t first = std::min(text.find_first_not_of(spaces), text.size());
    return text.substr(first, text.find_last_not_of(spaces) + 1 - first);
}

std::string lowered(std::string_view text) {
    std::string lower(text);
    for (char& byte : lower)
        byte = byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
    for (std::size_t index = 1; index < lower.size(); ++index) // À to Þ, but not ×
        if (const auto byte = static_cast<unsigned char>(lower[index]);
            lower[index - 1] == '\xc3' && byte >= 0x80 && byte <= 0x9e && byte != 0x97)
            lower[index] = static_cast<char>(byte + 0x20);
    return lower;
}

} // namespace rcpp
