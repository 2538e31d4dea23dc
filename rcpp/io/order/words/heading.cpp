#include "rcpp/io/order/words/heading.hpp"

#include "rcpp/io/order/words/units.hpp"

#include <algorithm>

namespace rcpp::orders {
namespace {

constexpr Words diameters{Word::diameter, Word::radius, Word::outer};
constexpr Words measures =
    diameters | Words{Word::inner, Word::id, Word::wall, Word::wt, Word::length, Word::weight};
constexpr Words subjects =
    measures | Words{Word::name,  Word::code,     Word::position, Word::number, Word::quantity,
                     Word::piece, Word::bundle,   Word::unit,     Word::total,  Word::amount,
                     Word::ratio, Word::schedule, Word::value,    Word::price,  Word::other,
                     Word::net,   Word::gross,    Word::pressure, Word::nps,    Word::dn};

/// The words of a header, and what their order tells.
struct Phrase {
    explicit Phrase(std::span<const Term> terms) : words(meanings_of(terms)) {
        if (!words.has_any(subjects) && !words.has(Word::kg))
            take_symbol(terms);
        bool follows_per = false;
        for (const Term& term : terms) {
            if (term.words.has_only({Word::filler, Word::laying}))
                continue;
            per = follows_per ? per | term.words : per;
            follows_per = term.words.has(Word::per);
            counts = counts || (term.words.has_any({Word::piece, Word::bundle}) && has_number_);
            has_number_ = has_number_ || term.words.has(Word::number);
        }
    }

    [[nodiscard]] bool has(Word word) const { return words.has(word); }
    [[nodiscard]] bool has_any(Words others) const { return words.has_any(others); }

    Words words;
    Words per;           ///< Those that follow "per" or a slash.
    bool counts = false; ///< "No. of pieces", and not "piece no."

private:
    void take_symbol(std::span<const Term> terms) {
        const auto symbol =
            std::ranges::find_if(terms, [](const Term& term) { return !term.as_symbol.empty(); });
        if (symbol != terms.end() && !(words.has(Word::unknown) && symbol->words.has_any(all_units)))
            words = meanings_of({terms.begin(), symbol}) | symbol->as_symbol |
                    meanings_of({symbol + 1, terms.end()});
    }

    bool has_number_ = false;
};

bool speaks_of_weight(const Phrase& phrase) {
    constexpr Words of_weights{Word::total, Word::unit,  Word::each, Word::net,
                               Word::gross, Word::piece, Word::mt};
    return phrase.has(Word::weight) || phrase.has_any(mass_units) ||
           (phrase.has(Word::wt) &&
            (phrase.has_any(of_weights) || phrase.per.has_any({Word::m, Word::ft, Word::pipe}))) ||
           (phrase.has(Word::mt) && phrase.has_any({Word::net, Word::gross}));
}

void read_weight(const Phrase& phrase, Heading& heading) {
    heading.is_per_piece =
        phrase.has_any({Word::each, Word::piece}) || phrase.per.has_any({Word::pipe, Word::unit});
    heading.is_doubtful =
        heading.is_doubtful || phrase.has_any((measures - Words{Word::wt, Word::weight, Word::length}) |
                                              Words{Word::bundle, Word::socket});
    if (phrase.has_any(length_units) || phrase.per.has(Word::mt) ||
        heading.unit.find('/') != std::string::npos) {
        // "Weight/mt" and "Weight per foot" name no mass, and "Masse (mm)" is no weight at all.
        heading.role = Role::weight_per_length;
        heading.is_doubtful = heading.is_doubtful || heading.unit == "mt" ||
                              (!phrase.has_any(mass_units) && !phrase.has_any({Word::m, Word::ft}));
        heading.unit = heading.unit == "m" ? "kg/m" : heading.unit == "ft" ? "lb/ft" : heading.unit;
    } else if (phrase.has_any({Word::quantity, Word::amount}) && !phrase.has(Word::weight)) {
        heading.role = Role::quantity;
        return;
    } else {
        const bool is_of_row = phrase.has_any({Word::total, Word::position, Word::quantity});
        heading.role = is_of_row && !heading.is_per_piece ? Role::line_weight : Role::weight;
    }
    // A payload counts the packaging too. But a piece's plain weight is the one that release 1.0 read.
    const int plain = heading.role == Role::line_weight ? 1 : 3;
    heading.rank = phrase.has(Word::gross) ? 2 : phrase.has(Word::net) ? 0 : plain;
}

void read_outer(const Phrase& phrase, Heading& heading) {
    heading.role = Role::outer;
    heading.rank = phrase.has(Word::outer) ? 3 : phrase.has_any(diameters) ? 2 : 1;
    if (!phrase.has(Word::outer) && phrase.has_any({Word::nps, Word::dn, Word::nominal})) {
        const bool is_nps = heading.unit == "in" || (phrase.has(Word::nps) && heading.unit.empty());
        heading.unit = is_nps ? "nps" : "dn";
        heading.rank = is_nps ? 0 : -1;
    }
}

/// Returns whether the header speaks of the cross-section or the length.
bool read_measure(const Phrase& phrase, Heading& heading) {
    const bool is_identifier =
        phrase.has(Word::id) && !phrase.has_any(length_units) &&
        phrase.has_any({Word::name, Word::code, Word::position, Word::number, Word::other});
    const bool is_wall = phrase.has_any({Word::wall, Word::wt});
    const bool is_inner = phrase.has(Word::inner) || (phrase.has(Word::id) && !is_identifier);
    const bool is_outer = phrase.has(Word::outer) || (phrase.has_any(diameters) && !is_inner);
    if (is_wall + is_inner + is_outer + phrase.has(Word::length) > 1 || phrase.has(Word::bundle))
        heading.is_doubtful = true;
    if (phrase.has(Word::socket)) {
        heading.role =
            is_wall || is_inner || phrase.has_any({Word::length, Word::depth}) ? Role::ignore : Role::socket;
    } else if (is_wall && (!phrase.has(Word::schedule) || phrase.has_any(length_units))) {
        heading.role = Role::wall;
    } else if (phrase.has_any({Word::ratio, Word::schedule})) {
        heading.role = phrase.has(Word::ratio) ? Role::ratio : Role::schedule;
    } else if (is_inner) {
        heading.role = Role::inner;
        heading.rank = phrase.has(Word::inner) || phrase.has_any(length_units | diameters) ? 1 : 0;
    } else if (is_outer || phrase.has_any({Word::nps, Word::dn})) {
        read_outer(phrase, heading);
    } else if (phrase.has(Word::length)) {
        const bool is_of_row = phrase.has_any({Word::total, Word::quantity}) && !phrase.has(Word::each) &&
                               !phrase.per.has_any({Word::piece, Word::pipe});
        heading.role = is_of_row ? Role::total_length : Role::length;
    }
    return heading.role.has_value();
}

/// Returns whether the header speaks of a number of pieces, metres or bundles.
bool read_count(const Phrase& phrase, Heading& heading) {
    const bool is_label = phrase.has_any({Word::name, Word::code, Word::position, Word::number}) &&
                          !phrase.counts && !phrase.has(Word::quantity);
    const bool has_length = phrase.has_any({Word::m, Word::ft, Word::mt});
    if (is_label)
        return false;
    if (phrase.has(Word::bundle)) {
        const bool is_content = (phrase.per.has(Word::bundle) && phrase.has(Word::quantity)) ||
                                phrase.has_any({Word::piece, Word::size});
        heading.role = is_content ? Role::per_bundle : Role::bundles;
    } else if (has_length && !phrase.has_any({Word::quantity, Word::total}) &&
               phrase.has_any({Word::each, Word::piece, Word::pipe})) { // "m/pc", "Bar (m)"
        heading.role = Role::length;
    } else if (phrase.has(Word::quantity) && phrase.has(Word::unit) &&
               !phrase.has_any(all_units | Words{Word::piece})) {
        heading.role = Role::unit;
    } else if (phrase.has_any({Word::quantity, Word::piece}) || (has_length && phrase.has(Word::amount))) {
        heading.role = Role::quantity;
        heading.is_doubtful = heading.is_doubtful || (has_length && phrase.has(Word::piece));
        heading.unit = heading.unit.empty() && phrase.has(Word::piece) ? "pcs" : heading.unit;
        heading.rank = phrase.has(Word::symbol) ? -1
                       : heading.unit == "pcs"  ? 2
                       : heading.unit.empty()   ? 1
                                                : 0;
    } else if (has_length && !phrase.has(Word::size)) {
        heading.role = Role::total_length;
        heading.is_doubtful = heading.is_doubtful || heading.unit == "mt";
    }
    return heading.role.has_value();
}

void read_label(const Phrase& phrase, Heading& heading) {
    if (phrase.has(Word::size) || phrase.words == Words{Word::nominal}) {
        read_outer(phrase, heading);
    } else if (phrase.has(Word::unit)) {
        heading.role = Role::unit;
    } else if (phrase.has_any({Word::name, Word::code, Word::pipe})) {
        heading.role = Role::name;
        heading.rank = phrase.has(Word::name) ? 2 : 0;
        heading.rank -= phrase.has_any({Word::code, Word::number, Word::id, Word::unknown}) ? 1 : 0;
        heading.is_doubtful = false;
    } else if (phrase.has_any({Word::position, Word::number, Word::id, Word::amount})) {
        heading.role = phrase.has(Word::unknown) ? std::nullopt : std::optional(Role::ignore);
    }
}

Heading read_plain(std::span<const Term> terms) {
    const Phrase phrase(terms);
    const std::optional<std::string> unit = unit_among(phrase.words);
    Heading heading{.unit = unit.value_or(""),
                    .words = phrase.words,
                    .is_doubtful = !unit || (phrase.has(Word::vague) && unit->empty())};
    if (phrase.has_any({Word::value, Word::price, Word::currency})) {
        const bool is_value =
            phrase.has(Word::value) && !phrase.has_any(all_units | Words{Word::total, Word::unknown});
        return {.role = is_value ? Role::value : Role::ignore, .words = phrase.words};
    }
    if (speaks_of_weight(phrase))
        read_weight(phrase, heading);
    else if (!(phrase.has_any(measures) && read_measure(phrase, heading)) && !read_count(phrase, heading) &&
             !read_measure(phrase, heading))
        read_label(phrase, heading);
    if (phrase.has_any({Word::other,
                        Word::pressure})) { // "Coating thickness" is no wall, "Weight with packing" a weight
        if (!heading.role || heading.role == Role::name || heading.role == Role::unit)
            heading.role = Role::ignore;
        heading.is_doubtful =
            heading.role != Role::ignore && heading.role != Role::ratio && heading.role != Role::schedule;
    }
    if (heading.role && heading.role != Role::ignore && heading.role != Role::name) {
        const std::optional<std::string> suited = unit_for(*heading.role, heading.unit);
        heading.is_doubtful = heading.is_doubtful || !suited;
        heading.unit = suited.value_or("");
    }
    if (phrase.has(Word::unknown) && heading.role != Role::ignore && heading.role != Role::name) {
        const auto unknown = std::ranges::count(terms, Words{Word::unknown}, &Term::words);
        heading.is_presumable = !heading.is_doubtful && unknown <= 2 &&
                                phrase.has_any(measures | Words{Word::quantity, Word::piece, Word::ratio,
                                                                Word::schedule, Word::nps});
        heading.is_doubtful = true;
    }
    return heading;
}

/// Like `OD x wall x length (mm)`. A small unit after the last factor is that of all.
std::vector<Heading::Factor> read_factors(std::span<const Term> terms) {
    std::vector<Heading::Factor> factors;
    for (auto first = terms.begin(); first < terms.end();) {
        const auto last = std::find_if(first, terms.end(), [](const Term& term) {
            return term.words.has_any({Word::times, Word::per});
        });
        const Heading part = read_plain({first, last});
        if (!part.role || part.is_doubtful || !(is_size(*part.role) || part.role == Role::length) ||
            std::ranges::count(factors, *part.role, &Heading::Factor::role) > 0)
            return {};
        factors.push_back({*part.role, part.unit});
        first = last == terms.end() ? last : last + 1;
    }
    if (factors.size() < 2 || std::ranges::count(factors, Role::outer, &Heading::Factor::role) == 0)
        return {};
    const std::string shared = factors.front().unit.empty() ? factors.back().unit : factors.front().unit;
    for (Heading::Factor& factor : factors)
        if (factor.unit.empty() && factor.role != Role::length && (shared == "mm" || shared == "in"))
            factor.unit = shared;
    return factors;
}

} // namespace

Heading read_heading(std::span<const Term> terms) {
    std::vector<Heading::Factor> factors = read_factors(terms);
    if (factors.empty())
        return read_plain(terms);
    const std::string unit = std::ranges::find(factors, Role::outer, &Heading::Factor::role)->unit;
    return {.role = Role::outer,
            .unit = unit,
            .words = meanings_of(terms),
            .rank = 2,
            .factors = std::move(factors)};
}

Heading read_heading(std::string_view text) {
    return read_heading(terms_of(text));
}

} // namespace rcpp::orders
