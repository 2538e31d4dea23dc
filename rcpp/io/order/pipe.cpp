#include "rcpp/io/order/pipe.hpp"

#include "rcpp/io/order/steel_pipes.hpp"
#include "rcpp/io/order/words/units.hpp"
#include "rcpp/model/limits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace rcpp::orders {
namespace {

class PipeMaker {
public:
    PipeMaker(const Entry& entry, const Reading& reading) : entry_(entry), reading_(reading) {
        for (const auto& [role, figure] : entry.figures)
            add_amount(role, figure);
    }

    Pipe make() {
        read_outer();
        read_bore();
        read_length();
        read_quantity();
        read_weight();
        if (const Amount* value = find(Role::value))
            pipe_.value = value->value;
        pipe_.outer = tidied(pipe_.outer);
        pipe_.inner = tidied(pipe_.inner);
        pipe_.weight = tidied(pipe_.weight);
        pipe_.length = tidied(pipe_.length);
        return pipe_;
    }

private:
    struct Amount {
        Role role;
        double value;
        std::string_view unit;
        bool is_radius;
    };

    void add_amount(Role role, const Figure& figure) {
        Amount amount{role, figure.number.value(reading_.decimal_mark), figure.unit, figure.is_radius};
        if (const auto sense = reading_.senses.find(role); sense != reading_.senses.end()) {
            amount.role = sense->second.role;
            const bool is_open = figure.unit.empty() || figure.unit == "ton" || figure.unit == "mt";
            if (is_open || (amount.role == Role::weight_per_length && role != amount.role))
                amount.unit = sense->second.unit;
        }
        if (amount.value < 0 || amount.value > limits::amount)
            fail(role, fmt::format("the {} must be between 0 and {:g}", name_of(role), limits::amount));
        else
            amounts_.push_back(amount);
    }

    void fail(Role role, std::string cause) {
        if (!pipe_.flaw)
            pipe_.flaw = Flaw{role, std::move(cause)};
    }

    [[nodiscard]] const Amount* find(Role role) const {
        const auto found = std::ranges::find(amounts_, role, &Amount::role);
        return found == amounts_.end() ? nullptr : &*found;
    }

    [[nodiscard]] std::optional<double> millimetres(Role role) const {
        const Amount* amount = find(role);
        if (amount == nullptr)
            return std::nullopt;
        const double usual =
            role == Role::total_length || (role == Role::length && amount->value <= most_metres) ? 1000 : 1;
        return amount->value * millimetres_in(amount->unit).value_or(usual) * (amount->is_radius ? 2 : 1);
    }

    void read_outer() {
        const Amount* outer = find(Role::outer);
        if (outer == nullptr) {
            const std::optional<double> inner = millimetres(Role::inner);
            const std::optional<double> wall = millimetres(Role::wall);
            if (!inner || !wall)
                return fail(Role::outer, "the outer diameter is missing; fill it in");
            pipe_.outer = *inner + 2 * *wall;
            return;
        }
        pipe_.outer = millimetres(Role::outer).value_or(0);
        // With a schedule, 6" can only be the nominal size. 4" may also be the diameter of NPS 3 1/2.
        const bool is_nominal = outer->unit == "in" && steel_pipe_of_nps(outer->value) != nullptr &&
                                (reading_.inches_are_nominal ||
                                 (!entry_.schedule.empty() && steel_pipe_of_outer(pipe_.outer) == nullptr));
        if (outer->unit == "dn" || outer->unit == "nps" || is_nominal) {
            const SteelPipe* steel =
                outer->unit == "dn" ? steel_pipe_of_dn(outer->value) : steel_pipe_of_nps(outer->value);
            if (steel == nullptr)
                return fail(Role::outer, "this is no nominal size of ASME B36.10; give the outer diameter");
            pipe_.outer = steel->outer();
        }
        if (tidied(pipe_.outer) == 0)
            fail(Role::outer, "the outer diameter must be positive");
    }

    /// From the wall itself, or else from the ratio or the schedule if there is no inner diameter either.
    std::optional<double> wall() {
        if (find(Role::wall) != nullptr || find(Role::inner) != nullptr)
            return millimetres(Role::wall);
        if (const Amount* ratio = find(Role::ratio)) {
            if (ratio->value < 2)
                fail(Role::ratio, "the SDR is the outer diameter over the wall, and so at least 2");
            return pipe_.outer / std::max(ratio->value, 2.0);
        }
        if (entry_.schedule.empty())
            return std::nullopt;
        const SteelPipe* steel = steel_pipe_of_outer(pipe_.outer);
        const std::optional<double> wall = steel != nullptr ? steel->wall(entry_.schedule) : std::nullopt;
        if (!wall)
            fail(Role::schedule,
                 fmt::format(
                     "ASME B36.10 and B36.19 have no pipe of {:.6g} mm in schedule {}; add a column `wall`",
                     pipe_.outer, entry_.schedule));
        return wall;
    }

    /// With both a wall and an inner diameter, the smaller hole is the safe one.
    void read_bore() {
        const double outer = pipe_.outer;
        const std::optional<double> thickness = wall();
        const std::optional<double> inner = millimetres(Role::inner);
        if (thickness && tidied(2 * *thickness) > tidied(outer))
            return fail(Role::wall,
                        "the wall is thicker than half the outer diameter; check both, and their units");
        if (inner && tidied(*inner) > tidied(outer))
            return fail(Role::inner, "the inner diameter exceeds the outer one; check both, and their units");
        pipe_.inner = inner.value_or(0);
        if (thickness) {
            const double by_wall = tidied(2 * *thickness) == tidied(outer) ? 0 : outer - 2 * *thickness;
            if (inner && std::abs(*inner - by_wall) > table_rounding(outer))
                fail(Role::inner, fmt::format("the wall in cell {}{} gives an inner diameter of {:.6g} mm; "
                                              "correct or clear one of them",
                                              column_name(entry_.figures.at(Role::wall).column),
                                              entry_.row->number, by_wall));
            pipe_.inner = std::min(by_wall, inner.value_or(by_wall));
        }
        const double socket = tidied(millimetres(Role::socket).value_or(0));
        pipe_.socket = socket > tidied(outer) ? socket : 0;
    }

    void read_length() {
        pipe_.length = millimetres(Role::length).value_or(0);
        if (pipe_.length == 0 && !entry_.has_unread_length)
            pipe_.length = reading_.length.value_or(0);
    }

    void compare(double one, double other) {
        if (one > 0 && other > 0)
            pipe_.disagreement = std::max({pipe_.disagreement.value_or(1), one / other, other / one});
    }

    void read_quantity() {
        const Amount* quantity = find(Role::quantity);
        pipe_.ordered = quantity != nullptr ? quantity->value : 1;
        const std::string_view unit = quantity != nullptr ? quantity->unit : "";
        const Amount* per_bundle = find(Role::per_bundle);
        if (const std::optional<double> size = millimetres_in(unit)) {
            total_length_ = pipe_.ordered * *size;
            pipe_.lacks_length = pipe_.length == 0;
            pipe_.ordered = pipe_.lacks_length ? 0 : total_length_ / pipe_.length;
        } else if (const std::optional<double> mass = kilograms_in(unit)) {
            const double piece = weigh().value_or(0);
            if (piece == 0 && !pipe_.lacks_length)
                fail(Role::quantity,
                     "a quantity by weight needs the weight of a piece, or per length; add such a column");
            pipe_.ordered = piece == 0 ? 0 : pipe_.ordered * *mass / piece;
        } else if (unit == "bundles" && per_bundle == nullptr) {
            fail(Role::quantity,
                 "this is in bundles, so the number of pieces is unknown; add a column `pieces per bundle`");
        } else {
            pipe_.ordered *= unit == "bundles" ? per_bundle->value : 1;
            if (pipe_.ordered != std::floor(pipe_.ordered))
                fail(Role::quantity, "a number of pieces must be a whole number");
        }
        pipe_.pieces = std::ceil(tidied(pipe_.ordered));
        if (!(pipe_.ordered <= limits::demand))
            fail(Role::quantity, fmt::format("the quantity must be at most {} pieces", limits::demand));
        if (const double total = millimetres(Role::total_length).value_or(0); pipe_.length > 0)
            compare(total, pipe_.ordered * pipe_.length);
        else if (pipe_.ordered > 0)
            pipe_.length = total / pipe_.ordered;
    }

    /// What this figure makes the weight of one piece. Nothing if that takes a figure that is missing.
    std::optional<double> piece_weight(const Amount& amount) {
        if (amount.role == Role::weight_per_length) {
            pipe_.weight_per_length = amount.value * kilograms_per_millimetre_in(amount.unit).value_or(1e-3);
            return pipe_.length > 0 ? std::optional(pipe_.weight_per_length * pipe_.length) : std::nullopt;
        }
        const double kilograms = amount.value * kilograms_in(amount.unit).value_or(1);
        if (amount.role == Role::weight)
            return kilograms;
        if (total_length_ > 0 && pipe_.weight_per_length == 0)
            pipe_.weight_per_length = kilograms / total_length_;
        return pipe_.ordered > 0 ? std::optional(kilograms / pipe_.ordered) : std::nullopt;
    }

    /// From a piece's own figures.
    std::optional<double> weigh() {
        for (const Role role : {Role::weight, Role::weight_per_length})
            if (const Amount* amount = find(role))
                if (const std::optional<double> weight = piece_weight(*amount))
                    return weight;
        pipe_.lacks_length = find(Role::weight_per_length) != nullptr;
        return std::nullopt;
    }

    /// The first figure that gives a weight counts, and the others check it.
    void read_weight() {
        for (const Role role : {Role::weight, Role::weight_per_length, Role::line_weight}) {
            for (const Amount& amount : amounts_) {
                const std::optional<double> weight =
                    amount.role == role ? piece_weight(amount) : std::nullopt;
                if (weight && pipe_.weighed_as != Role::ignore) {
                    compare(*weight, pipe_.weight);
                } else if (weight) {
                    pipe_.weight = *weight;
                    pipe_.weighed_as = role;
                }
            }
        }
        if (pipe_.weighed_as == Role::ignore && find(Role::weight_per_length) != nullptr)
            pipe_.lacks_length = true;
    }

    const Entry& entry_;
    const Reading& reading_;
    std::vector<Amount> amounts_;
    double total_length_ = 0; ///< If the quantity is one.
    Pipe pipe_;
};

} // namespace

bool Pipe::packs_like(const Pipe& other) const {
    return pieces == other.pieces && outer == other.outer && socket == other.socket && inner == other.inner &&
           weight == other.weight && value == other.value && lacks_length == other.lacks_length &&
           flaw.has_value() == other.flaw.has_value();
}

Pipe pipe_of(const Entry& entry, const Reading& reading) {
    return PipeMaker(entry, reading).make();
}

double tidied(double value) {
    return std::stod(fmt::format("{:.12g}", std::abs(value) < 1e-300 || std::abs(value) > 1e300 ? 0 : value));
}

double table_rounding(double outer_diameter) {
    return 0.11 + 0.002 * outer_diameter;
}

} // namespace rcpp::orders
