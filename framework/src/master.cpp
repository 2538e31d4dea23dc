#include "master.hpp"

#include "lp/dense_program.hpp"
#include "lp/linear_program.hpp"
#include "search_tolerances.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace bap {
namespace {

constexpr std::size_t working_columns_per_row = 3;
constexpr std::size_t waiting_columns_per_row = 60;
constexpr std::size_t spare_working_columns = 30;
constexpr std::size_t spare_waiting_columns = 1000;
constexpr double work_per_waiting_column = 2e-5;
constexpr double work_per_waiting_column_and_row = 4e-6;

constexpr ColumnId artificial = std::numeric_limits<ColumnId>::max();
constexpr ColumnId of_box = artificial - 1;

bool is_real(ColumnId id) {
    return id < of_box;
}

} // namespace

std::unique_ptr<Simplex> simplex_for(const Model& model, std::span<const Interval> rows) {
    if (has_plain_columns(model) && DenseProgram::suits(rows))
        return std::make_unique<DenseProgram>(rows);
    return std::make_unique<LinearProgram>(rows);
}

Master::Master(const Model& model, const ColumnPool& pool, Restriction root, MasterKind kind, bool has_box)
    : model_(model), pool_(pool), kind_(kind), restriction_(std::move(root)),
      lp_(simplex_for(model, restriction_.rows())), places_(pool.variables()), first_found_(pool.size()) {
    std::vector<ColumnId> variables(pool.variables());
    std::iota(variables.begin(), variables.end(), 0);
    enter(variables);
    if (has_box)
        add_box();
    narrow(*lp_, restriction_, restriction_.added_rows().size());
}

void Master::add_box() {
    std::vector<Column> sides;
    for (std::size_t row = 0; row < restriction_.model_rows(); ++row)
        for (const double sign : {1, -1})
            sides.push_back({0, {{row, sign}}});
    lp_->add(sides);
    box_size_ = sides.size();
    working_.resize(first_column(), {of_box});
    set_box({}, unlimited);
}

void Master::set_box(std::span<const double> centre, double radius) {
    seek_optimality();
    for (std::size_t side = 0; side < box_size_; ++side) {
        const std::size_t variable = pool_.variables() + side;
        lp_->set_values(variable, {0, radius < unlimited ? unlimited : 0});
        lp_->set_cost(variable, radius < unlimited
                                    ? radius + (side % 2 == 0 ? centre[side / 2] : -centre[side / 2])
                                    : 0);
    }
    is_boxed_ = radius < unlimited;
    has_duals_ = false;
}

void Master::recall(ColumnId id) {
    if (id >= places_.size() || places_[id] != Place::forgotten)
        return;
    places_[id] = Place::waiting;
    recalled_.push_back(id);
}

void Master::restrict_to(Restriction restriction) {
    seek_optimality();
    // The rows that both restrictions have, in the same order, stay in the LP, and so does their basis.
    std::vector<int> leaving;
    std::size_t kept = 0;
    for (std::size_t index = 0; index < restriction_.added_rows().size(); ++index) {
        if (kept < restriction.added_rows().size() &&
            restriction.added_rows()[kept] == restriction_.added_rows()[index])
            ++kept;
        else
            leaving.push_back(static_cast<int>(restriction_.model_rows() + index));
    }
    lp_->remove_rows(leaving);
    restriction_ = std::move(restriction);
    narrow(*lp_, restriction_, kept);
    has_duals_ = false;
}

void Master::narrow(Simplex& lp, const Restriction& restriction, std::size_t first_new_row) const {
    std::vector<double> coefficients(working_.size());
    for (std::size_t index = first_new_row; index < restriction.added_rows().size(); ++index) {
        std::ranges::transform(working_, coefficients.begin(), [&](const Working& each) {
            return is_real(each.id) ? restriction.coefficient(index, each.id) : 0;
        });
        lp.add_row(coefficients);
    }
    lp.set_rows(restriction.rows());
    for (std::size_t variable = 0; variable < working_.size(); ++variable) {
        const ColumnId id = working_[variable].id;
        if (is_real(id))
            lp.set_values(variable, admits(id) ? restriction.values(id) : exactly(0));
    }
}

double Master::estimate(const Restriction& narrower, Budget& budget) const {
    if (narrower.is_contradictory())
        return unlimited;
    std::unique_ptr<Simplex> lp = lp_->copy();
    narrow(*lp, narrower, restriction_.added_rows().size());
    return solve_or_fall_back(lp, budget) == LpStatus::optimal ? lp->objective() : unlimited;
}

bool Master::admits(ColumnId id) const {
    const ColumnStatus status = pool_.status(id);
    return kind_ == MasterKind::safe ? status == ColumnStatus::verified : status != ColumnStatus::refuted;
}

bool Master::is_improved_by(ColumnId id) const {
    return (id >= places_.size() || places_[id] != Place::working) &&
           restriction_.reduced_cost(id, duals_) < -tolerance::reduced_cost && admits(id) &&
           restriction_.allows(id);
}

bool Master::solve(Budget& budget) {
    retire_aged();
    catch_up(budget);
    // An LP on the very edge of feasibility could change sides for ever.
    constexpr int most_setbacks = 3;
    for (int setbacks = 0; setbacks < most_setbacks;) {
        const LpStatus status = solve_or_fall_back(lp_, budget);
        has_duals_ = status == LpStatus::optimal;
        leans_on_box_ = false;
        if (status == LpStatus::infeasible && seeks_optimality()) {
            if (is_boxed_)
                set_box({}, unlimited);
            seek_feasibility();
            ++setbacks;
        } else if (status == LpStatus::unbounded && has_unbounded_variables(model_)) {
            throw std::invalid_argument("the master LP is unbounded; limit the plain variables' values");
        } else if (status != LpStatus::optimal) {
            break;
        } else if (!seeks_optimality() && lp_->objective() <= lp_->precision()) {
            seek_optimality();
        } else {
            duals_.rows = lp_->duals();
            for (std::size_t variable = pool_.variables(); is_boxed_ && variable < first_column(); ++variable)
                leans_on_box_ = leans_on_box_ || lp_->value(variable) > lp_->precision();
            if (!enter_improving(0, budget))
                return true;
        }
    }
    return has_duals_ = false;
}

double Master::objective() const {
    return leans_on_box_ ? unlimited : lp_value();
}

double Master::lp_value() const {
    return seeks_optimality() ? restriction_.fixed_cost() + lp_->objective() : unlimited;
}

Amounts Master::support() const {
    Amounts support;
    for (std::size_t variable = 0; variable < working_.size(); ++variable) {
        const ColumnId id = working_[variable].id;
        const double value = lp_->value(variable);
        if (is_real(id) && (pool_.is_variable(id) ? value != 0 : value > tolerance::simplex && admits(id)))
            support.emplace(id, value);
    }
    return support;
}

Relaxation Master::relaxation() const {
    Relaxation relaxation{
        oriented(model_, objective()), {}, std::vector<double>(pool_.variables()), duals_.rows};
    relaxation.duals.resize(restriction_.model_rows());
    for (const auto& [id, value] : support()) {
        if (pool_.is_variable(id))
            relaxation.variables[id] = value;
        else
            relaxation.columns.push_back({pool_.column(id), value});
    }
    return relaxation;
}

void Master::catch_up(Budget& budget) {
    places_.resize(pool_.size(), Place::absent);
    const std::size_t first_new = waiting_.size();
    waiting_.insert(waiting_.end(), recalled_.begin(), recalled_.end());
    recalled_.clear();
    bool any_refuted = false;
    for (const ColumnId id : pool_.journal().subspan(journal_read_)) {
        if (!admits(id)) {
            any_refuted = any_refuted || places_[id] == Place::working;
        } else if (places_[id] == Place::absent) {
            places_[id] = Place::waiting;
            waiting_.push_back(id);
        }
    }
    journal_read_ = pool_.journal().size();
    // Fixing a refuted column at zero keeps the basis, which removing it would not.
    for (std::size_t variable = 0; any_refuted && variable < working_.size(); ++variable)
        if (is_real(working_[variable].id) && !admits(working_[variable].id))
            lp_->set_values(variable, exactly(0));

    if (has_duals_) {
        enter_improving(first_new, budget);
    } else if (working_.size() == first_column() && !is_boxed_) { // the first columns tend to be a solution
        std::vector<ColumnId> first;
        for (const ColumnId id : waiting_)
            if (first.size() < working_columns_per_row * restriction_.rows().size() &&
                restriction_.allows(id))
                first.push_back(id);
        enter(first);
    }
}

/// Returns whether any column entered.
bool Master::enter_improving(std::size_t first_waiting, Budget& budget) {
    const std::span<const ColumnId> candidates = std::span(waiting_).subspan(first_waiting);
    budget.spend(static_cast<double>(candidates.size()) *
                 (work_per_waiting_column +
                  work_per_waiting_column_and_row * static_cast<double>(restriction_.added_rows().size())));
    std::vector<std::pair<double, ColumnId>> improving;
    for (const ColumnId id : candidates)
        if (const double cost = restriction_.reduced_cost(id, duals_);
            cost < -tolerance::reduced_cost && admits(id))
            improving.emplace_back(cost, id);
    std::ranges::sort(improving);

    std::vector<ColumnId> entering;
    for (const auto& [cost, id] : improving)
        if (entering.size() < duals_.rows.size() / 2 + spare_working_columns && restriction_.allows(id))
            entering.push_back(id);
    enter(entering);
    return !entering.empty();
}

void Master::enter(std::span<const ColumnId> ids) {
    if (ids.empty())
        return;
    std::vector<Column> columns;
    for (const ColumnId id : ids) {
        places_[id] = Place::working;
        working_.push_back({id});
        columns.push_back(restriction_.extended(id));
        columns.back().cost *= duals_.cost_weight;
    }
    lp_->add(columns);
    std::erase_if(waiting_, [&](ColumnId id) { return places_[id] == Place::working || !admits(id); });
}

/// Once the working set has outgrown its limit, its oldest columns leave.
void Master::retire_aged() {
    if (!has_duals_ || !seeks_optimality())
        return;
    forget_dearest();
    std::vector<std::pair<int, int>> idle;
    for (std::size_t variable = first_column(); variable < working_.size(); ++variable) {
        int& age = working_[variable].age;
        age = lp_->is_basic(variable) ? 0 : age + 1;
        if (age > 0)
            idle.emplace_back(age, static_cast<int>(variable));
    }
    const std::size_t kept = working_columns_per_row * restriction_.rows().size() + spare_working_columns;
    if (idle.size() <= kept)
        return;
    std::ranges::sort(idle, std::greater{});
    idle.resize(idle.size() - kept / 2);

    std::vector<int> leaving;
    for (const auto& [age, variable] : idle) {
        const ColumnId id = working_[static_cast<std::size_t>(variable)].id;
        places_[id] = Place::waiting;
        waiting_.push_back(id);
        leaving.push_back(variable);
    }
    lp_->remove(leaving);
    std::erase_if(working_, [&](const Working& each) {
        return is_real(each.id) && places_[each.id] != Place::working;
    });
}

/// Every solve looks at all waiting columns, so the dearer half goes once they are many. A pricer finds them
/// again if they are needed.
void Master::forget_dearest() {
    if (!has_plain_columns(model_) ||
        waiting_.size() <= waiting_columns_per_row * restriction_.model_rows() + spare_waiting_columns)
        return;
    std::vector<std::pair<double, ColumnId>> found;
    for (const ColumnId id : waiting_)
        if (id >= first_found_)
            found.emplace_back(restriction_.allows(id) ? restriction_.reduced_cost(id, duals_) : unlimited,
                               id);
    const auto middle = found.begin() + std::ssize(found) / 2;
    std::ranges::nth_element(found, middle);
    for (const auto& [cost, id] : std::span(middle, found.end()))
        places_[id] = Place::forgotten;
    std::erase_if(waiting_, [&](ColumnId id) { return places_[id] == Place::forgotten; });
}

/// Phase one: each row may be missed, at a cost of 1, and nothing else costs anything.
void Master::seek_feasibility() {
    std::vector<Column> slacks;
    for (std::size_t row = 0; row < restriction_.rows().size(); ++row) {
        if (restriction_.rows()[row].lower > -unlimited)
            slacks.push_back({1, {{row, 1}}});
        if (restriction_.rows()[row].upper < unlimited)
            slacks.push_back({1, {{row, -1}}});
    }
    for (std::size_t variable = 0; variable < working_.size(); ++variable)
        lp_->set_cost(variable, 0);
    lp_->add(slacks);
    working_.resize(working_.size() + slacks.size(), {artificial});
    duals_.cost_weight = 0;
}

void Master::seek_optimality() {
    if (seeks_optimality())
        return;
    std::vector<int> leaving;
    for (std::size_t variable = 0; variable < working_.size(); ++variable) {
        if (working_[variable].id == artificial)
            leaving.push_back(static_cast<int>(variable));
        else if (is_real(working_[variable].id))
            lp_->set_cost(variable, pool_.cost(working_[variable].id));
    }
    lp_->remove(leaving);
    std::erase_if(working_, [](const Working& each) { return each.id == artificial; });
    duals_.cost_weight = 1;
    has_duals_ = false;
}

} // namespace bap
