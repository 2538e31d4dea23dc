#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rcpp::orders {

/// The meanings in the table of docs/order-words.md, and `unknown` for any other word or number.
enum class Word : std::uint8_t {
    // clang-format off
    name, code, position, number, quantity, amount, piece, pipe, bundle, unit, each, per, times, total,
    size, diameter, radius, outer, inner, id, wall, wt, ratio, schedule, nps, dn, nominal, socket, depth, laying, length,
    weight, net, gross, value, price, currency, pressure, other, filler, steel, casing, plastic, solid,
    mm, cm, m, in, ft, kg, g, t, ton, short_ton, mt, lb, symbol, vague, unknown
    // clang-format on
};

/// A set of meanings.
class Words {
public:
    constexpr Words() = default;
    constexpr Words(std::initializer_list<Word> words) {
        for (const Word word : words)
            bits_ |= std::uint64_t{1} << static_cast<unsigned>(word);
    }

    [[nodiscard]] constexpr bool has(Word word) const { return has_any({word}); }
    [[nodiscard]] constexpr bool has_any(Words others) const { return (bits_ & others.bits_) != 0; }
    [[nodiscard]] constexpr bool has_only(Words others) const { return (bits_ & ~others.bits_) == 0; }
    [[nodiscard]] constexpr bool empty() const { return bits_ == 0; }

    constexpr Words operator|(Words others) const {
        others.bits_ |= bits_;
        return others;
    }
    constexpr Words operator-(Words others) const {
        others.bits_ = bits_ & ~others.bits_;
        return others;
    }
    bool operator==(const Words&) const = default;

private:
    std::uint64_t bits_ = 0;
};

inline constexpr Words length_units{Word::mm, Word::cm, Word::m, Word::in, Word::ft};
inline constexpr Words mass_units{Word::kg, Word::g, Word::t, Word::ton, Word::short_ton, Word::lb};
inline constexpr Words all_units = length_units | mass_units | Words{Word::mt};

/// The columns of that table.
enum class Language : std::uint8_t {
    none,
    english,
    german,
    french,
    spanish,
    portuguese,
    italian,
    turkish,
    chinese
};

/// A word or phrase of a text.
struct Term {
    Words words;
    Words as_symbol = {}; ///< What it means if it stands alone, like the `e` of a wall.
    Language language = Language::none;
};

/// Only the beginning of a long text is read.
[[nodiscard]] std::vector<Term> terms_of(std::string_view text);

[[nodiscard]] Words meanings_of(std::span<const Term> terms);
[[nodiscard]] Words meanings_of(std::string_view text);

[[nodiscard]] std::string_view spelling_of(Word word);

/// What is wrong with a table in the form of docs/order-words.md: unknown meanings, and words in two rows.
[[nodiscard]] std::vector<std::string> faults_of_vocabulary(std::string_view markdown);

/// That page, as it was compiled in.
[[nodiscard]] std::string_view vocabulary_page();

} // namespace rcpp::orders
