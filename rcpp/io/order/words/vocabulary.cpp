#include "rcpp/io/order/words/vocabulary.hpp"

#include "rcpp/io/order/words/folding.hpp"
#include "rcpp/io/text.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace rcpp::orders {
namespace {

constexpr std::size_t longest_text = 300;
constexpr std::size_t longest_phrase = 6; ///< In tokens.
constexpr std::size_t longest_compound = 40;
constexpr std::size_t table_columns = 9;

/// In the order of `Word`.
constexpr std::string_view meaning_names =
    "name code position number quantity amount piece pipe bundle unit each per times total "
    "size diameter radius outer inner id wall wt ratio schedule nps dn nominal socket depth laying length "
    "weight net gross value price currency pressure other filler steel casing plastic solid "
    "mm cm m in ft kg g t ton short_ton mt lb symbol vague unknown";

enum class Glyph { letter, digit, single, gap };

/// The kind of the character that `text` begins with, and its size in bytes.
std::pair<Glyph, std::size_t> glyph_at(std::string_view text) {
    const auto byte = static_cast<unsigned char>(text.front());
    if (byte >= 'a' && byte <= 'z')
        return {Glyph::letter, 1};
    if (byte >= '0' && byte <= '9')
        return {Glyph::digit, 1};
    if (byte < 0x80)
        return {std::string_view("/\"'#%*$").find(text.front()) == std::string_view::npos ? Glyph::gap
                                                                                          : Glyph::single,
                1};
    const std::size_t size = std::min<std::size_t>(byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4, text.size());
    if (text.starts_with("\xe3\x80") || text.starts_with("\xe2\x80") || text.starts_with("·")) // punctuation
        return {Glyph::gap, size};
    return {size > 2 || byte == 0xc2 || text.starts_with("ø") ? Glyph::single : Glyph::letter, size};
}

/// Runs of letters, runs of digits, signs, and single Chinese characters.
std::vector<std::string_view> tokens_of(std::string_view text) {
    std::vector<std::string_view> tokens;
    for (Glyph last = Glyph::gap; !text.empty();) {
        const auto [glyph, size] = glyph_at(text);
        if (glyph == last && (glyph == Glyph::letter || glyph == Glyph::digit))
            tokens.back() = {tokens.back().data(), tokens.back().size() + size};
        else if (glyph != Glyph::gap)
            tokens.push_back(text.substr(0, size));
        last = glyph;
        text.remove_prefix(size);
    }
    return tokens;
}

std::string joined(std::span<const std::string_view> tokens) {
    std::string key;
    for (const std::string_view token : tokens)
        key += token;
    return key;
}

/// How many of the tokens may form one phrase: "O.D." does, and "L (m)" or "L m" does not.
std::size_t joinable(std::span<const std::string_view> tokens) {
    std::size_t size = 1;
    for (; size < std::min(longest_phrase, tokens.size()); ++size) {
        const std::string_view last = tokens[size - 1];
        const std::string_view gap(last.data() + last.size(), tokens[size].data());
        if (gap.find_first_of("([,") != std::string_view::npos || (gap == " " && last == "l"))
            break;
    }
    return size;
}

class Vocabulary {
public:
    explicit Vocabulary(std::string_view markdown) {
        for (const std::string_view line : parts_of(markdown, '\n'))
            if (const std::vector<std::string_view> cells = parts_of(line, '|');
                cells.size() > table_columns / 2 && trimmed(cells[1]) != "meaning" &&
                trimmed(cells[1]) != "---")
                add_row(cells);
    }

    [[nodiscard]] const Term* find(std::string_view key) const {
        const auto found = terms_.find(key);
        return found == terms_.end() ? nullptr : &found->second;
    }

    /// Appends the parts of a compound, if it consists of known ones.
    bool split(std::string_view word, std::vector<Term>& terms) const {
        std::vector<std::size_t> part_from(word.size() + 1); // its size, if the rest splits too
        for (std::size_t start = word.size(); start-- > 0;)
            for (std::size_t end = start + 1; end <= word.size(); ++end)
                if ((end == word.size() || part_from[end] > 0) && is_part(word.substr(start, end - start)))
                    part_from[start] = end - start;
        for (std::size_t start = 0; part_from[start] > 0; start += part_from[start])
            terms.push_back(*find(word.substr(start, part_from[start])));
        return part_from[0] > 0;
    }

    std::vector<std::string> faults;

private:
    /// Almost any word would split into shorter ones.
    [[nodiscard]] bool is_part(std::string_view part) const {
        constexpr std::array<std::string_view, 10> short_parts{"x",  "mm", "cm", "kg", "lb",
                                                               "ft", "pc", "od", "wt", "nr"};
        const bool may_be = part.size() > 2 || std::ranges::count(short_parts, part) > 0;
        return may_be && find(part) != nullptr;
    }

    void add_row(std::span<const std::string_view> cells) {
        const std::vector<std::string_view> names = words_of(meaning_names);
        Words words;
        for (const std::string_view name : parts_of(cells[1], '+')) {
            const auto found = std::ranges::find(names, trimmed(name));
            if (found == names.end())
                faults.push_back("no such meaning: " + std::string(trimmed(name)));
            else
                words = words | Words{static_cast<Word>(found - names.begin())};
        }
        if (cells.size() != table_columns + 2)
            faults.push_back("not a cell for each language: " + std::string(trimmed(cells[1])));
        for (std::size_t column = 2; column < cells.size(); ++column)
            for (const std::string_view entry : parts_of(cells[column], ','))
                add_word(joined(tokens_of(folded(entry))), words, static_cast<Language>(column - 1));
    }

    void add_word(const std::string& key, Words words, Language language) {
        if (key.empty())
            return;
        Term& term = terms_.try_emplace(key, Term{{Word::unknown}, {}, language}).first->second;
        Words& known = words.has(Word::symbol) ? term.as_symbol : term.words;
        if (!known.has_only({Word::unknown}) && known != words)
            faults.push_back("in two rows: " + key);
        known = words;
    }

    std::map<std::string, Term, std::less<>> terms_;
};

const Vocabulary& vocabulary() {
    static const Vocabulary compiled(vocabulary_page());
    return compiled;
}

} // namespace

std::vector<Term> terms_of(std::string_view text) {
    std::size_t end = std::min(text.size(), longest_text);
    while (end > 0 && end < text.size() && (static_cast<unsigned char>(text[end]) & 0xc0U) == 0x80U)
        --end;
    const std::string plain = folded(text.substr(0, end));
    const std::vector<std::string_view> tokens = tokens_of(plain);
    std::vector<Term> terms;
    for (std::span rest(tokens); !rest.empty();) {
        std::size_t size = joinable(rest);
        while (size > 1 && vocabulary().find(joined(rest.first(size))) == nullptr)
            --size;
        if (const Term* term = vocabulary().find(joined(rest.first(size))))
            terms.push_back(*term);
        else if (rest[0].size() > longest_compound || !vocabulary().split(rest[0], terms))
            terms.push_back({{Word::unknown}});
        rest = rest.subspan(size);
    }
    for (std::size_t index = 1; index < terms.size(); ++index) // "wall in mm", and "length in in"
        if (terms[index - 1].words == Words{Word::in} &&
            terms[index].words.has_any(all_units | Words{Word::piece}))
            terms[index - 1].words = {Word::filler};
    if (end < text.size())
        terms.push_back({{Word::unknown}});
    return terms;
}

Words meanings_of(std::span<const Term> terms) {
    Words all;
    for (const Term& term : terms)
        all = all | term.words;
    return all;
}

Words meanings_of(std::string_view text) {
    return meanings_of(terms_of(text));
}

std::string_view spelling_of(Word word) {
    static const std::vector<std::string_view> names = words_of(meaning_names);
    return names.at(static_cast<std::size_t>(word));
}

std::vector<std::string> faults_of_vocabulary(std::string_view markdown) {
    return Vocabulary(markdown).faults;
}

} // namespace rcpp::orders
