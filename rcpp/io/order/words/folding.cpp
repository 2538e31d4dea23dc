#include "rcpp/io/order/words/folding.hpp"

#include "rcpp/io/text.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace rcpp::orders {
namespace {

struct Spelling {
    std::string_view from;
    std::string_view to;
};

/// Unicode's own folding would turn Maße (dimensions) into Masse (mass), `4½` into `41/2`, and an accent that
/// stands for feet into a blank.
constexpr std::array<Spelling, 9> before_unicode{{{"aße", "asze"},
                                                  {"½", " 1/2"},
                                                  {"¼", " 1/4"},
                                                  {"¾", " 3/4"},
                                                  {"⅛", " 1/8"},
                                                  {"⅜", " 3/8"},
                                                  {"⅝", " 5/8"},
                                                  {"⅞", " 7/8"},
                                                  {"´", "'"}}};

constexpr std::array<Spelling, 17> after_unicode{{{"ı", "i"},
                                                  {"⌀", "ø"},
                                                  {"∅", "ø"},
                                                  {"φ", "ø"},
                                                  {"ф", "ø"},
                                                  {"×", "x"},
                                                  {"⁄", "/"},
                                                  {"–", "-"},
                                                  {"—", "-"},
                                                  {"−", "-"},
                                                  {"′", "'"},
                                                  {"’", "'"},
                                                  {"”", "\""},
                                                  {"“", "\""},
                                                  {"''", "\""},
                                                  {"\n", " "},
                                                  {"\t", " "}}};

void respell(std::string& text, const Spelling& spelling) {
    for (std::size_t at = text.find(spelling.from); at != std::string::npos;
         at = text.find(spelling.from, at + spelling.to.size()))
        text.replace(at, spelling.from.size(), spelling.to);
}

/// Bytes that are not UTF-8 stay as they are.
std::string unicode_folded(const std::string& text) {
    utf8proc_uint8_t* result = nullptr;
    const utf8proc_ssize_t size =
        utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &result,
                     static_cast<utf8proc_option_t>(UTF8PROC_COMPAT | UTF8PROC_DECOMPOSE | UTF8PROC_CASEFOLD |
                                                    UTF8PROC_STRIPMARK | UTF8PROC_IGNORE));
    const std::unique_ptr<void, void (*)(void*)> owner(result, std::free);
    return size < 0 ? text
                    : std::string(reinterpret_cast<const char*>(result), static_cast<std::size_t>(size));
}

} // namespace

std::string folded(std::string_view text) {
    std::string result(text);
    if (std::ranges::any_of(text, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; })) {
        for (const Spelling& spelling : before_unicode)
            respell(result, spelling);
        result = unicode_folded(result);
    }
    for (const Spelling& spelling : after_unicode)
        respell(result, spelling);
    return lowered(trimmed(result));
}

} // namespace rcpp::orders
