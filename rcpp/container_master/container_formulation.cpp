#include "rcpp/container_master/container_formulation.hpp"

#include "rcpp/model/contents.hpp"

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace {

std::size_t template_of(const bap::Column& column) {
    return static_cast<std::size_t>(column.data.at(0));
}

} // namespace

ContainerFormulation::ContainerFormulation(const Oracle& oracle, std::size_t input_types)
    : oracle_(oracle), catalogue_(oracle.catalogue()), input_types_(input_types) {
    std::size_t row = catalogue_.types().size();
    for (const Catalogue::ContainerType& container : catalogue_.containers()) {
        empty_containers_.push_back({container.cost, {}, empty_containers_.size()});
        if (container.available)
            empty_containers_.back().entries.push_back({row++, 1});
    }
}

bap::Model ContainerFormulation::skeleton() const {
    bap::Model model{.integral_costs = catalogue_.has_integer_costs(),
                     .hereditary = catalogue_.couples_regions()};
    for (const Catalogue::Type& type : catalogue_.types())
        model.rows.push_back(bap::at_least(static_cast<double>(type.demand)));
    for (const Catalogue::ContainerType& container : catalogue_.containers()) {
        model.subproblems.push_back({.least_cost = container.cost});
        if (container.available) {
            model.subproblems.back().enough_uses = static_cast<double>(*container.available);
            model.rows.push_back(bap::at_most(model.subproblems.back().enough_uses));
        }
    }
    return model;
}

std::size_t ContainerFormulation::add(PatternTree tree) {
    const auto [entry, is_new] = trees_.try_emplace(std::move(tree), templates_.size());
    if (is_new)
        templates_.emplace_back(&entry->first);
    return entry->second;
}

std::size_t ContainerFormulation::add(Layout layout) {
    templates_.emplace_back(std::move(layout));
    return templates_.size() - 1;
}

RegionId ContainerFormulation::container_of(std::size_t index) const {
    const auto* layout = std::get_if<Layout>(&templates_[index]);
    return layout != nullptr ? RegionId{layout->container}
                             : std::get<const PatternTree*>(templates_[index])->parts()[0].region;
}

Counts ContainerFormulation::counts_of(std::size_t index) const {
    const auto* layout = std::get_if<Layout>(&templates_[index]);
    return layout != nullptr ? counts_of(*layout)
                             : std::get<const PatternTree*>(templates_[index])->counts(catalogue_);
}

Counts ContainerFormulation::counts_of(const Layout& layout) const {
    const std::vector<std::int64_t> by_input = rcpp::counts_of(layout, input_types_);
    Counts counts;
    for (const Catalogue::Type& type : catalogue_.types())
        counts.push_back(by_input[type.input_index]);
    return counts;
}

Counts ContainerFormulation::counts_of(const bap::Column& column) const {
    Counts counts(catalogue_.types().size());
    for (const auto& [row, coefficient] : column.entries)
        if (row < counts.size())
            counts[row] = std::llround(coefficient);
    return counts;
}

bap::Column ContainerFormulation::column(std::size_t index, const Counts& counts) const {
    bap::Column column = empty_containers_[container_of(index)];
    column.data = {static_cast<double>(index)};
    for (TypeId type{0}; type < counts.size(); ++type)
        if (counts[type] > 0)
            column.entries.push_back({type, static_cast<double>(counts[type])});
    return column;
}

std::vector<bap::ColumnUse> ContainerFormulation::parts_of(const bap::Column& column) const {
    std::vector<bap::ColumnUse> parts;
    if (const auto* tree = std::get_if<const PatternTree*>(&templates_[template_of(column)]))
        for (const PatternTree::Part& part : (*tree)->parts())
            parts.push_back({Formulation(catalogue_).column(part.region, part.pattern(catalogue_)),
                             std::llround(part.uses)});
    return parts;
}

Layout ContainerFormulation::layout_of(std::size_t index, const Counts& counts) const {
    if (const auto* tree = std::get_if<const PatternTree*>(&templates_[index]))
        return (*tree)->layout(oracle_, counts);
    std::vector<std::int64_t> by_input(input_types_);
    for (TypeId type{0}; type < counts.size(); ++type)
        by_input[catalogue_.types()[type].input_index] = counts[type];
    return cut_to(std::get<Layout>(templates_[index]), std::move(by_input));
}

/// The most used columns are served first, so the surplus gathers in a few containers.
std::vector<Layout> ContainerFormulation::layouts_of(const bap::Solution& solution) const {
    std::vector<bap::ColumnUse> uses = solution.columns;
    std::ranges::stable_sort(uses, std::greater{}, &bap::ColumnUse::count);
    Counts wanted = catalogue_.demands();
    std::vector<Layout> layouts;
    for (auto& [column, left] : uses) {
        for (Counts counts = counts_of(column); left > 0;) {
            std::int64_t copies = left;
            for (TypeId type{0}; type < counts.size(); ++type) {
                counts[type] = std::min(counts[type], wanted[type]);
                copies = counts[type] > 0 ? std::min(copies, wanted[type] / counts[type]) : copies;
            }
            for (TypeId type{0}; type < counts.size(); ++type)
                wanted[type] -= copies * counts[type];
            left -= copies;
            if (Layout layout = layout_of(template_of(column), counts); !layout.rings.empty()) {
                layout.count = copies;
                layouts.push_back(std::move(layout));
            }
        }
    }
    return layouts;
}

std::vector<double> ContainerFormulation::ring_prices(std::span<const double> duals) const {
    std::vector<double> prices;
    for (const double dual : duals.first(catalogue_.types().size()))
        prices.push_back(std::max(dual, 0.0));
    return prices;
}

Counts ContainerFormulation::capped(Counts counts, const bap::PricingProblem& problem) {
    for (TypeId type{0}; type < counts.size(); ++type)
        counts[type] = std::clamp<std::int64_t>(problem.ranges[type].most, 0, counts[type]);
    return counts;
}

double ContainerFormulation::break_even(RegionId container, const bap::PricingProblem& problem) const {
    return bap::PricingProblem{.duals = problem.duals, .cost_weight = problem.cost_weight}.reduced_cost(
        empty_containers_[container]);
}

} // namespace rcpp
