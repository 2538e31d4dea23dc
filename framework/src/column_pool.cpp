#include "column_pool.hpp"

#include "bap/solve.hpp"
#include "validation.hpp"

#include <algorithm>
#include <functional>
#include <stdexcept>
#include <utility>

namespace bap {
namespace {

std::size_t hash_of(const Column& column) {
    constexpr std::size_t multiplier = 1'000'003;
    std::size_t hash = std::hash<double>{}(column.cost);
    for (const Entry& entry : column.entries)
        hash = (hash * multiplier + entry.row) * multiplier + std::hash<double>{}(entry.coefficient);
    for (const double datum : column.data)
        hash = hash * multiplier + std::hash<double>{}(datum);
    return hash + column.subproblem;
}

} // namespace

Column normalised(Column column) {
    std::vector<Entry>& entries = column.entries;
    if (!std::ranges::is_sorted(entries, {}, &Entry::row))
        std::ranges::stable_sort(entries, {}, &Entry::row);
    for (std::size_t index = 1; index < entries.size(); ++index)
        if (entries[index].row == entries[index - 1].row)
            entries[index].coefficient += std::exchange(entries[index - 1].coefficient, 0);
    std::erase_if(entries, [](const Entry& entry) { return entry.coefficient == 0; });
    return column;
}

ColumnPool::ColumnPool(const Model& model)
    : model_(model), variables_(model.variables.size()), statuses_(variables_, ColumnStatus::verified) {
    for (const Variable& variable : model.variables)
        columns_.push_back(normalised({variable.cost, variable.entries}));
}

ColumnId ColumnPool::add(Column column, ColumnStatus status) {
    column = normalised(std::move(column));
    validate(column, model_);
    if (status == ColumnStatus::unverified && !model_.verifier)
        throw std::invalid_argument("a pricer proposed an unverified column, but the model has no verifier");
    const std::size_t hash = hash_of(column);
    for (auto [twin, end] = by_hash_.equal_range(hash); twin != end; ++twin) {
        if (columns_[twin->second] != column)
            continue;
        if (status != ColumnStatus::unverified)
            settle(twin->second, status);
        return twin->second;
    }
    const ColumnId id = columns_.size();
    columns_.push_back(std::move(column));
    statuses_.push_back(status);
    ++counts_[static_cast<std::size_t>(status)];
    journal_.push_back(id);
    by_hash_.emplace(hash, id);
    return id;
}

ColumnId ColumnPool::add_found(Column column, ColumnStatus status) {
    const ColumnId first_new = size();
    const ColumnId id = add(std::move(column), status);
    if (id >= first_new && model_.subproblems[columns_[id].subproblem].pricers.empty())
        throw PluginError("a plug-in found a new column for a subproblem that has no pricer, and so has just "
                          "the columns that the model lists; give that subproblem a pricer");
    return id;
}

void ColumnPool::settle(ColumnId id, ColumnStatus status) {
    if (statuses_[id] == status)
        return;
    if (statuses_[id] != ColumnStatus::unverified)
        throw PluginError(
            "the plug-ins have both verified and refuted a column; Options::check_plugins says which");
    --counts_[static_cast<std::size_t>(ColumnStatus::unverified)];
    ++counts_[static_cast<std::size_t>(status)];
    statuses_[id] = status;
    journal_.push_back(id);
}

std::shared_ptr<ColumnPool::Coefficients>
ColumnPool::coefficients_in(const std::shared_ptr<const Decision>& row) const {
    if (const auto known = coefficients_.find(row.get());
        known != coefficients_.end() && !known->second.expired())
        return known->second.lock();
    std::erase_if(coefficients_, [](const auto& each) { return each.second.expired(); });
    auto fresh = std::make_shared<Coefficients>();
    coefficients_.emplace(row.get(), fresh);
    return fresh;
}

std::size_t ColumnPool::count(ColumnStatus status) const {
    return counts_[static_cast<std::size_t>(status)];
}

} // namespace bap
