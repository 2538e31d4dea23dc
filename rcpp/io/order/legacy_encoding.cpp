#include "rcpp/io/order/legacy_encoding.hpp"

#include "rcpp/io/encoding.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/order/question.hpp"
#include "rcpp/io/order/words/vocabulary.hpp"

#include <fmt/format.h>
#include <uchardet.h>

#include <algorithm>
#include <memory>
#include <utility>

namespace rcpp::orders {
namespace {

constexpr std::size_t most_sampled_cells = 200;
constexpr std::size_t least_bytes_for_statistics = 40; ///< With fewer that are not ASCII, uchardet guesses.
constexpr std::string_view western = "Windows-1252";

bool is_high(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

/// The first cells that are not plain ASCII.
std::vector<std::string_view> foreign_cells(std::string_view text) {
    std::vector<std::string_view> cells;
    for (std::size_t start = 0, end = 0; start < text.size() && cells.size() < most_sampled_cells;
         start = end + 1) {
        end = std::min(text.find_first_of(",;\t\r\n", start), text.size());
        if (const std::string_view cell = text.substr(start, end - start); std::ranges::any_of(cell, is_high))
            cells.push_back(cell);
    }
    return cells;
}

struct Candidate {
    std::string encoding;
    std::string sample;
    std::ptrdiff_t known = 0; ///< Words of the vocabulary.
    std::ptrdiff_t unknown = 0;
};

std::optional<Candidate> candidate_in(std::string_view bytes, const std::string& encoding) {
    const std::optional<std::string> text = is_encoding(encoding) ? to_utf8(bytes, encoding) : std::nullopt;
    if (!text)
        return std::nullopt;
    Candidate candidate{encoding, ""};
    for (const std::string_view cell : foreign_cells(*text)) {
        candidate.sample = candidate.sample.empty() ? printable(cell) : candidate.sample;
        for (const Term& term : terms_of(cell)) {
            // Single signs turn up in any wrong decoding.
            candidate.known += term.words.has_only({Word::unknown, Word::diameter, Word::currency,
                                                    Word::times, Word::per, Word::filler})
                                   ? 0
                                   : 1;
            candidate.unknown += term.words.has(Word::unknown) ? 1 : 0;
        }
    }
    return candidate;
}

std::string statistical_guess(std::string_view bytes) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), std::min<std::size_t>(bytes.size(), 1U << 20U));
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

/// In the Latin alphabet accented letters stand between plain ones. Other scripts come in runs.
bool looks_latin(std::string_view bytes) {
    constexpr int longest_run = 3; // "ÖLÇÜ", "×Ø"
    int run = 0;
    return std::ranges::none_of(bytes, [&](char byte) {
        run = is_high(byte) ? run + 1 : 0;
        return run > longest_run;
    });
}

} // namespace

std::string legacy_encoding_of(std::string_view bytes, const std::string& file) {
    std::string guess = statistical_guess(bytes);
    const bool is_latin = looks_latin(bytes);
    const bool has_evidence =
        std::cmp_greater_equal(std::ranges::count_if(bytes, is_high), least_bytes_for_statistics);
    // Only Icelandic has the letters that stand in Windows-1252 where Turkish has its own.
    const bool is_turkish = bytes.find_first_of("\xfd\xfe\xf0\xdd\xde\xd0") != std::string_view::npos;
    std::vector<std::string> names{std::string(western), "Windows-1254", "GB18030", "Big5",
                                   "Windows-1251",       "Windows-1250"};
    std::rotate(names.begin(), names.begin() + (!is_latin ? 2 : is_turkish ? 1 : 0), names.end());
    names.insert(is_latin || !has_evidence ? names.end() : names.begin(), guess);

    std::vector<Candidate> candidates;
    for (const std::string& name : names)
        if (const auto candidate = candidate_in(bytes, name);
            candidate && std::ranges::count(candidates, name, &Candidate::encoding) == 0)
            candidates.push_back(*candidate);
    if (candidates.empty() || bytes.find('\0') != std::string_view::npos)
        throw InputError(file, "the file is not plain text, or is damaged; save it as UTF-8 text");
    const Candidate& wordiest = *std::ranges::max_element(candidates, {}, &Candidate::known);
    const auto plain = std::ranges::find(candidates, western, &Candidate::encoding);
    if (wordiest.known > (plain == candidates.end() ? 0 : plain->known) &&
        (!is_latin || plain == candidates.end() || wordiest.unknown < plain->unknown))
        return wordiest.encoding;
    if (is_latin && plain != candidates.end())
        return is_turkish ? candidates.front().encoding : plain->encoding;
    if (has_evidence && candidates.front().encoding == guess)
        return guess;
    std::vector<Answer> answers;
    for (const Candidate& candidate : candidates)
        if (std::ranges::find(candidates, candidate.sample, &Candidate::sample)->encoding ==
            candidate.encoding)
            answers.push_back(
                {fmt::format("if it has \"{}\"", candidate.sample), {"--encoding", candidate.encoding}});
    throw Question(file, 0, "the file is not Unicode, and its encoding is unclear", std::move(answers));
}

} // namespace rcpp::orders
