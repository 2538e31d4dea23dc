#include "rcpp/io/order/left_out.hpp"

#include "rcpp/io/order/contents.hpp"
#include "rcpp/io/order/physics.hpp"
#include "rcpp/io/order/steel_pipes.hpp"
#include "rcpp/io/order/sums.hpp"
#include "rcpp/io/order/words/units.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

namespace rcpp::orders {
namespace {

constexpr std::size_t most_tested_rows = 200;
constexpr std::size_t most_named_columns = 20;

class ColumnAudit {
public:
    ColumnAudit(const Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes)
        : sheet_(sheet), pipes_(pipes.first(std::min(pipes.size(), most_tested_rows))),
          lacks_wall_(!std::ranges::all_of(entries, &Entry::tells_of_bore) && !sheet.has(Role::wall) &&
                      !sheet.has(Role::inner) && !sheet.has(Role::ratio) && !sheet.has(Role::schedule)),
          lacks_weight_(!sheet.has_weights() && !entries.front().has(Role::weight_per_length)),
          lacks_length_(std::ranges::any_of(pipes, &Pipe::lacks_length)),
          lacks_unit_(!sheet.is_tally && std::ranges::any_of(entries, [](const Entry& entry) {
              return entry.figures.at(Role::quantity).unit.empty();
          })) {
        std::ranges::transform(entries.first(pipes_.size()), std::back_inserter(rows_), &Entry::row);
    }

    /// The ways in which the column may give what the order lacks.
    [[nodiscard]] std::vector<Answer> suspicions(const Column& column) const {
        std::vector<Answer> answers;
        const Contents contents(rows_, column.index);
        if (contents.filled == 0)
            return answers;
        const Heading& heading = column.heading;
        const std::string unit =
            contents.units.size() == 1 ? *contents.units.begin() : unit_among(heading.words).value_or("");
        const bool is_labelled =
            heading.role && heading.role != Role::name && !(heading.role == Role::outer && heading.rank == 2);
        const bool may_be_figure = contents.is_numeric() && !contents.is_running_number() && !is_labelled &&
                                   !is_price(column) &&
                                   (heading.role != Role::name ||
                                    (heading.words.has(Word::unknown) && !heading.words.has(Word::code)));
        std::ptrdiff_t fitting = 0; // these answers come first
        const auto suspect = [&](Role role, bool fits) {
            const std::optional<std::string> suited = unit_for(role, unit);
            const bool is_said =
                (contents.is_numeric() || role == Role::schedule || role == Role::ratio) && heading.role &&
                (heading.role == role || (is_weight(role) && is_weight(*heading.role) && (suited || fits)));
            if (is_said || (may_be_figure && suited && (fits || (is_weight(role) && !unit.empty()))))
                answers.insert(fits ? answers.begin() + fitting++ : answers.end(),
                               {fmt::format("if {} is the {}", Sheet::label(column), name_of(role)),
                                sheet_.flag(role, column, suited.value_or(""))});
        };
        if (lacks_wall_) {
            suspect(Role::schedule, all_fit(column, is_schedule_of_pipe));
            suspect(Role::ratio, all_fit(column, is_standard_ratio));
            if (!heading.words.has(Word::pressure)) // a gauge
                suspect(Role::wall, all_fit(column, fits_as_wall));
            suspect(Role::inner, all_fit(column, fits_as_inner));
        }
        if (lacks_weight_) {
            const bool varies = grows_with_size(column, false);
            suspect(Role::weight, varies && all_fit(column, fits_as_weight));
            suspect(Role::line_weight, grows_with_size(column, true) && all_fit(column, fits_as_line_weight));
            suspect(Role::weight_per_length, varies && all_fit(column, fits_as_weight_per_length));
        }
        if (lacks_length_)
            suspect(Role::length, all_fit(column, fits_as_length));
        if (lacks_unit_ && contents.has_units() && !heading.words.has(Word::pipe) &&
            contents.units != std::set<std::string>{"pcs"} &&
            !heading.words.has_any({Word::price, Word::currency}) &&
            std::ranges::all_of(contents.units, [](const std::string& each) {
                return unit_for(Role::quantity, each).has_value();
            }))
            answers.push_back({fmt::format("if {} is the quantity's unit", Sheet::label(column)),
                               sheet_.flag(Role::unit, column)});
        return answers;
    }

    [[nodiscard]] bool lacks_wall() const { return lacks_wall_; }

private:
    static bool is_standard_ratio(const Pipe& /*pipe*/, double value) {
        constexpr std::array ratios{6.0,  7.4,  9.0,  11.0, 13.5, 13.6, 17.0, 17.6,
                                    21.0, 26.0, 32.5, 33.0, 35.0, 41.0, 51.0};
        return std::ranges::count(ratios, value) > 0;
    }

    static bool is_schedule_of_pipe(const Pipe& pipe, double value) {
        const SteelPipe* steel = steel_pipe_of_outer(pipe.outer);
        return steel != nullptr && steel->wall(fmt::format("{}", value));
    }

    static bool fits_as_wall(const Pipe& pipe, double value) {
        return may_be_wall(pipe.outer, value) || may_be_wall(pipe.outer, value * 25.4);
    }

    static bool fits_as_inner(const Pipe& pipe, double value) {
        return may_be_wall(pipe.outer, (pipe.outer - value) / 2) ||
               may_be_wall(pipe.outer, (pipe.outer - value * 25.4) / 2);
    }

    /// In kilograms, pounds or tonnes.
    static bool fits_as_weight(const Pipe& pipe, double value) {
        return may_weigh(pipe, value) || may_weigh(pipe, value * kilograms_in("lb").value_or(1)) ||
               may_weigh(pipe, value * 1000);
    }

    static bool fits_as_line_weight(const Pipe& pipe, double value) {
        return pipe.pieces > 0 && fits_as_weight(pipe, value / pipe.pieces);
    }

    static bool fits_as_weight_per_length(const Pipe& pipe, double value) {
        Pipe metre = pipe;
        metre.length = 1000;
        return may_weigh(metre, value) ||
               may_weigh(metre, value * 1000 * kilograms_per_millimetre_in("lb/ft").value_or(1));
    }

    static bool fits_as_length(const Pipe& /*pipe*/, double value) {
        return (value >= 1 && value <= most_metres) ||
               (value >= least_millimetres && value <= 1000 * most_metres);
    }

    /// In three rows of four, since the file may have a slip too.
    [[nodiscard]] bool all_fit(const Column& column, bool (*fits)(const Pipe&, double)) const {
        std::size_t numbers = 0;
        std::size_t fitting = 0;
        for (std::size_t index = 0; index < rows_.size(); ++index) {
            if (const std::optional<CellNumber> number = number_at(*rows_[index], column.index)) {
                ++numbers;
                fitting += fits(pipes_[index], number->value('.')) || fits(pipes_[index], number->value(','))
                               ? 1
                               : 0;
            }
        }
        return numbers > 0 && 4 * fitting >= 3 * numbers;
    }

    /// A bare "Total" is a price if it is the quantity times a price, and "Each" if it is the other way
    /// round.
    [[nodiscard]] bool is_price(const Column& column) const {
        return std::ranges::any_of(sheet_.header.columns, [&](const Column& other) {
            return other.heading.words.has_any({Word::price, Word::currency, Word::amount, Word::value}) &&
                   (multiplies(sheet_, rows_, column, other) || multiplies(sheet_, rows_, other, column));
        });
    }

    /// Whether its numbers follow the cross-section, as far as the lengths and walls of one order allow.
    [[nodiscard]] bool grows_with_size(const Column& column, bool by_row) const {
        const double spread = lacks_wall_ ? 8 : 3;
        return std::ranges::any_of(std::string_view(".,"), [&](char mark) {
            std::vector<double> ratios;
            for (std::size_t index = 0; index < rows_.size(); ++index) {
                const Pipe& pipe = pipes_[index];
                const double size =
                    (pipe.outer * pipe.outer - pipe.inner * pipe.inner) * (by_row ? pipe.pieces : 1);
                if (const std::optional<CellNumber> number = number_at(*rows_[index], column.index);
                    number && size > 0)
                    ratios.push_back(number->value(mark) / size);
            }
            return !ratios.empty() && std::ranges::max(ratios) <= spread * std::ranges::min(ratios);
        });
    }

    const Sheet& sheet_;
    std::span<const Pipe> pipes_;
    std::vector<const Row*> rows_;
    bool lacks_wall_;
    bool lacks_weight_;
    bool lacks_length_;
    bool lacks_unit_;
};

void question_classes(const Sheet& sheet) {
    for (const Column& column : sheet.header.columns)
        if (!column.is_flagged && !sheet.is_used(column) && column.heading.words.has(Word::pressure))
            sheet.ask(
                Sheet::label(column) +
                    " is a class, whose wall depends on the material; add a column `wall (mm)` or `SDR`",
                {{"to take all as solid", sheet.flag(Role::ignore, column)}});
}

/// A column that speaks of pieces, beside a quantity that does not.
void question_other_pieces(const Sheet& sheet) {
    if (!sheet.has(Role::quantity))
        return;
    const Column& quantity = sheet[Role::quantity];
    for (const Column& column : sheet.header.columns) {
        const Heading& heading = column.heading;
        if (sheet.is_used(column) || column.is_flagged || heading.role != Role::quantity)
            continue;
        if (quantity.heading.unit == "bundles")
            sheet.ask(Sheet::label(column) +
                          " may add pieces to those in bundles; give all pieces in one column",
                      {sheet.leaving_out(column)});
        if (heading.is_doubtful && heading.words.has(Word::piece) && quantity.heading.unit.empty() &&
            !quantity.is_flagged)
            sheet.ask(Sheet::label(column) + " is not understood, and may count the pieces",
                      {{"if it is the quantity", sheet.flag(Role::quantity, column)},
                       {"if it is the pieces in a bundle", sheet.flag(Role::per_bundle, column)},
                       sheet.leaving_out(column)});
    }
}

} // namespace

void account_for_columns(Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes) {
    const ColumnAudit audit(sheet, entries, pipes);
    std::vector<std::string> labels;
    std::vector<std::string> suspects;
    std::vector<Answer> answers;
    Answer leaving_out{"to leave it out", {}};
    for (const Column& column : sheet.header.columns) {
        const auto is_filled = [&](const Entry& entry) { return !(*entry.row)[column.index].empty(); };
        if (sheet.is_used(column) || std::ranges::none_of(entries, is_filled))
            continue;
        labels.push_back(Sheet::label(column));
        if (column.is_flagged)
            continue;
        if (const std::vector<Answer> own = audit.suspicions(column);
            !own.empty() && suspects.size() < most_named_columns) {
            suspects.push_back(labels.back());
            answers.insert(answers.end(), own.begin(), own.end());
            std::ranges::copy(sheet.flag(Role::ignore, column), std::back_inserter(leaving_out.flags));
        }
        if (column.heading.role == Role::socket)
            sheet.notes.push_back(
                fmt::format("warning: {} is left out, so the sockets get no room; --column {} gives it",
                            labels.back(), sheet.flag(Role::socket, column).back()));
    }
    if (!answers.empty()) {
        leaving_out.condition = suspects.size() > 1 ? "to leave them out" : "to leave it out";
        answers.push_back(leaving_out);
        sheet.ask(fmt::format("{} {} not understood, and may hold what the order otherwise lacks",
                              fmt::join(suspects, " and "), suspects.size() > 1 ? "are" : "is"),
                  std::move(answers));
    }
    if (audit.lacks_wall() && !entries.front().words.has(Word::solid))
        question_classes(sheet);
    question_other_pieces(sheet);
    const std::size_t named = std::min(labels.size(), most_named_columns);
    if (!labels.empty())
        sheet.notes.push_back(fmt::format("left out: {}{}", fmt::join(std::span(labels).first(named), ", "),
                                          labels.size() > named ? ", and more" : ""));
}

} // namespace rcpp::orders
