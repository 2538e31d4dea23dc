#include "bap/report.hpp"
#include "column_pool.hpp"
#include "validation.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <ostream>
#include <string>

namespace bap {
namespace {

/// The fewest digits that read back as the same number, whatever the stream's locale.
std::string digits_of(double number) {
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number).ptr};
}

std::string mps_name(char kind, std::size_t index) {
    return kind + std::to_string(index);
}

struct MpsSections {
    std::string rows = " N cost\n";
    std::string columns;
    std::string ends;
    std::string ranges;
    std::string bounds;

    void add_row(const std::string& name, const Interval& sum) {
        const bool has_lower = std::isfinite(sum.lower);
        if (!has_lower && !std::isfinite(sum.upper)) {
            rows += " N " + name + '\n';
            return;
        }
        rows += (sum.lower == sum.upper ? " E " : has_lower ? " G " : " L ") + name + '\n';
        ends += " rhs " + name + ' ' + digits_of(has_lower ? sum.lower : sum.upper) + '\n';
        if (sum.lower < sum.upper && std::isfinite(sum.upper - sum.lower))
            ranges += " range " + name + ' ' + digits_of(sum.upper - sum.lower) + '\n';
    }

    /// `uses` is the row of its subproblem, if it has one.
    void add_column(const std::string& name, const Column& column, const std::string& uses,
                    const Interval& values, bool is_integer) {
        columns += is_integer ? " marker 'MARKER' 'INTORG'\n" : "";
        columns += ' ' + name + " cost " + digits_of(column.cost) + '\n';
        for (const auto& [row, coefficient] : normalised(column).entries)
            columns += ' ' + name + ' ' + mps_name('r', row) + ' ' + digits_of(coefficient) + '\n';
        columns += uses.empty() ? "" : ' ' + name + ' ' + uses + " 1\n";
        columns += is_integer ? " marker 'MARKER' 'INTEND'\n" : "";
        // Readers take an integer variable with no upper bound as binary, and refuse both "MI" and "PL".
        if (values == Interval{}) {
            bounds += " FR bound " + name + '\n';
            return;
        }
        bounds += std::isfinite(values.lower) ? " LO bound " + name + ' ' + digits_of(values.lower) + '\n'
                                              : " MI bound " + name + '\n';
        bounds += std::isfinite(values.upper) ? " UP bound " + name + ' ' + digits_of(values.upper) + '\n'
                                              : " PL bound " + name + '\n';
    }
};

} // namespace

void write_mps(std::ostream& out, const Model& model, std::span<const Column> columns) {
    validate(model);
    MpsSections mps;
    for (std::size_t row = 0; row < model.rows.size(); ++row)
        mps.add_row(mps_name('r', row), model.rows[row]);
    for (std::size_t index = 0; index < model.subproblems.size(); ++index)
        mps.add_row(mps_name('u', index), model.subproblems[index].uses);
    for (std::size_t index = 0; const Variable& each : model.variables)
        mps.add_column(mps_name('v', index++), {oriented(model, each.cost), each.entries}, "", each.values,
                       each.integer);
    for (std::size_t index = 0; const Column& each : columns) {
        validate_form(each, model);
        mps.add_column(mps_name('c', index++), {oriented(model, each.cost), each.entries},
                       mps_name('u', each.subproblem), at_least(0),
                       model.subproblems[each.subproblem].integer);
    }
    out << "NAME master FREE\nROWS\n"
        << mps.rows << "COLUMNS\n"
        << mps.columns << "RHS\n"
        << mps.ends << "RANGES\n"
        << mps.ranges << "BOUNDS\n"
        << mps.bounds << "ENDATA\n";
}

} // namespace bap
