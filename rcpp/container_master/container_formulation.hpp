#pragma once

#include "bap/pricer.hpp"
#include "rcpp/container_master/pattern_tree.hpp"
#include "rcpp/pattern_master/formulation.hpp"

#include <deque>
#include <map>
#include <variant>

namespace rcpp {

/// The container master, which the paper calls DW, as rows and columns of the engine.
///
/// Each type has a demand row, and each container of limited availability a row too. A column is one filled
/// container: some or all of the rings of a **template**, which its `data` names. A template obeys
/// every rule but the payload.
class ContainerFormulation {
public:
    using Template = std::variant<const PatternTree*, Layout>;

    ContainerFormulation(const Oracle& oracle, std::size_t input_types);

    /// The rows, and a subproblem for each type of container, without its pricer.
    [[nodiscard]] bap::Model skeleton() const;

    // These return the template's index.
    std::size_t add(PatternTree tree);
    std::size_t add(Layout layout);

    [[nodiscard]] std::size_t templates() const { return templates_.size(); }
    [[nodiscard]] RegionId container_of(std::size_t index) const;
    [[nodiscard]] Counts counts_of(std::size_t index) const;
    [[nodiscard]] Counts counts_of(const Layout& layout) const;
    [[nodiscard]] Counts counts_of(const bap::Column& column) const;

    [[nodiscard]] bap::Column column(std::size_t index, const Counts& counts) const;

    /// The columns of the pattern master that have to fit. None if it was made from a layout.
    [[nodiscard]] std::vector<bap::ColumnUse> parts_of(const bap::Column& column) const;

    /// The solution's layouts, without the rings beyond the demand.
    [[nodiscard]] std::vector<Layout> layouts_of(const bap::Solution& solution) const;

    [[nodiscard]] std::vector<double> ring_prices(std::span<const double> duals) const;

    /// The counts, lowered to what the problem's ranges allow.
    [[nodiscard]] static Counts capped(Counts counts, const bap::PricingProblem& problem);

    /// What an empty container of this type adds to the reduced cost.
    [[nodiscard]] double break_even(RegionId container, const bap::PricingProblem& problem) const;

private:
    [[nodiscard]] Layout layout_of(std::size_t index, const Counts& counts) const;

    const Oracle& oracle_;
    const Catalogue& catalogue_;
    std::size_t input_types_;
    std::vector<bap::Column> empty_containers_;
    std::deque<Template> templates_;
    std::map<PatternTree, std::size_t> trees_;
};

} // namespace rcpp
