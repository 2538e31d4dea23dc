#pragma once

#include "bap/bap.hpp"
#include "binding/search.hpp"

// The engine's values and their twins in Python.

namespace bap::python {

/// A dict from rows to coefficients.
template <>
struct Convert<std::vector<Entry>> {
    static std::vector<Entry> from(py::handle given);
    static py::object to(const std::vector<Entry>& entries);
};

/// An array with a row of `least` and `most` for each.
template <>
struct Convert<std::vector<Range>> {
    static std::vector<Range> from(py::handle given);
    static py::object to(const std::vector<Range>& ranges);
};

/// A cut's description: any Python object, or an `OriginalVariable` of the engine's.
template <>
struct Convert<std::any> {
    static std::any from(py::handle given);
    static py::object to(const std::any& description);
};

/// A column's data are a tuple, so that they can be a key.
struct AsTuple : Convert<std::vector<double>> {
    static py::object to(const std::vector<double>& numbers);
};

/// A `PricingProblem` that owns its parts.
struct OwnedProblem {
    struct PricedCut {
        Cut cut;
        double dual = 0;
    };

    [[nodiscard]] static OwnedProblem of(const PricingProblem& problem);

    /// Calls `use` with the problem as the engine knows it.
    template <class Use>
    auto show(const Use& use) const {
        std::vector<bap::PricedCut> views;
        for (const PricedCut& each : cuts)
            views.push_back({&each.cut, each.dual});
        return use(PricingProblem{subproblem, duals, ranges, pairs, views, cost_weight, bonus});
    }

    std::size_t subproblem = 0;
    std::vector<double> duals;
    std::vector<Range> ranges;
    std::vector<Pair> pairs;
    std::vector<PricedCut> cuts;
    double cost_weight = 1;
    double bonus = 0;
};

template <>
inline constexpr const char* enum_name<Status> = "bap.Status";

template <>
inline constexpr const char* enum_name<Verdict> = "bap.Verdict";

template <>
inline constexpr const char* enum_name<Event::Kind> = "bap.EventKind";

template <>
inline constexpr auto record<Interval> = Record("bap.Interval", member("lower", &Interval::lower),
                                                member("upper", &Interval::upper))
                                             .or_sequence();

template <>
inline constexpr auto record<Column> = Record("bap.Column", member("cost", &Column::cost),
                                              member("entries", &Column::entries),
                                              member("subproblem", &Column::subproblem),
                                              member("data", &Column::data).as<AsTuple>());

template <>
inline constexpr auto record<ColumnUse> = Record("bap.ColumnUse", member("column", &ColumnUse::column),
                                                 member("count", &ColumnUse::count))
                                              .or_sequence();

template <>
inline constexpr auto record<ColumnValue> = Record("bap.ColumnValue", member("column", &ColumnValue::column),
                                                   member("value", &ColumnValue::value))
                                                .or_sequence();

template <>
inline constexpr auto record<Solution> = Record("bap.Solution", member("columns", &Solution::columns),
                                                member("variables", &Solution::variables),
                                                member("continuous_columns", &Solution::continuous_columns));

template <>
inline constexpr auto record<Relaxation> = Record("bap.Relaxation",
                                                  member("objective", &Relaxation::objective),
                                                  member("columns", &Relaxation::columns),
                                                  member("variables", &Relaxation::variables),
                                                  member("duals", &Relaxation::duals));

template <>
inline constexpr auto record<Range> =
    Record("bap.Range", member("least", &Range::least), member("most", &Range::most)).or_sequence();

template <>
inline constexpr auto record<ColumnClass::Component> = Record("bap.Component",
                                                              member("row", &ColumnClass::Component::row),
                                                              member("range", &ColumnClass::Component::range))
                                                           .or_sequence();

template <>
inline constexpr auto record<ColumnClass> = Record("bap.ColumnClass",
                                                   member("subproblem", &ColumnClass::subproblem),
                                                   member("components", &ColumnClass::components));

template <>
inline constexpr auto record<ClassUses> = Record("bap.ClassUses", member("columns", &ClassUses::columns),
                                                 member("uses", &ClassUses::uses));

template <>
inline constexpr auto record<Pair> = Record("bap.Pair", member("first", &Pair::first),
                                            member("second", &Pair::second),
                                            member("together", &Pair::together));

template <>
inline constexpr auto record<VariableBounds> = Record("bap.VariableBounds",
                                                      member("variable", &VariableBounds::variable),
                                                      member("values", &VariableBounds::values));

template <>
inline constexpr auto record<Cut::Term> = Record("bap.Term", member("variable", &Cut::Term::variable),
                                                 member("coefficient", &Cut::Term::coefficient))
                                              .or_sequence();

template <>
inline constexpr auto
    record<Cut> = Record("bap.Cut", member("sum", &Cut::sum), member("coefficient", &Cut::coefficient),
                         member("variables", &Cut::variables), member("description", &Cut::description));

template <>
inline constexpr auto record<OriginalVariable> = Record("bap.OriginalVariable",
                                                        member("index", &OriginalVariable::index));

template <>
inline constexpr auto record<OriginalValue> = Record("bap.OriginalValue",
                                                     member("variable", &OriginalValue::variable),
                                                     member("value", &OriginalValue::value))
                                                  .or_sequence();

template <>
inline constexpr auto record<OwnedProblem::PricedCut> = Record("bap.PricedCut",
                                                               member("cut", &OwnedProblem::PricedCut::cut),
                                                               member("dual", &OwnedProblem::PricedCut::dual))
                                                            .or_sequence();

template <>
inline constexpr auto record<OwnedProblem> =
    Record("bap.PricingProblem", member("subproblem", &OwnedProblem::subproblem),
           member("duals", &OwnedProblem::duals), member("ranges", &OwnedProblem::ranges),
           member("pairs", &OwnedProblem::pairs), member("cuts", &OwnedProblem::cuts),
           member("cost_weight", &OwnedProblem::cost_weight), member("bonus", &OwnedProblem::bonus));

template <>
inline constexpr auto record<Pricing> = Record("bap.Pricing", member("columns", &Pricing::columns),
                                               member("unverified", &Pricing::unverified),
                                               member("exact", &Pricing::exact),
                                               member("least_reduced_cost", &Pricing::least_reduced_cost));

template <>
inline constexpr auto record<RowGroups> = Record("bap.RowGroups", member("rows", &RowGroups::rows),
                                                 member("group_of", &RowGroups::group_of),
                                                 member("conflicts", &RowGroups::conflicts));

template <>
inline constexpr auto record<Verification> = Record("bap.Verification",
                                                    member("verdict", &Verification::verdict),
                                                    member("also_refutes", &Verification::also_refutes),
                                                    member("discovered", &Verification::discovered));

template <>
inline constexpr auto record<PricedDecision> = Record("bap.PricedDecision",
                                                      member("decision", &PricedDecision::decision),
                                                      member("dual", &PricedDecision::dual));

template <>
inline constexpr auto record<DualBound> = Record(
    "bap.DualBound", member("value", &DualBound::value), member("cost_weight", &DualBound::cost_weight),
    member("duals", &DualBound::duals), member("further_rows", &DualBound::further_rows),
    member("least_reduced_costs", &DualBound::least_reduced_costs));

template <>
inline constexpr auto record<ProofNode> = Record("bap.ProofNode", member("decisions", &ProofNode::decisions),
                                                 member("children", &ProofNode::children),
                                                 member("bound", &ProofNode::bound));

template <>
inline constexpr auto
    record<Event> = Record("bap.Event", member("kind", &Event::kind), member("depth", &Event::depth),
                           member("lp_value", &Event::lp_value), member("bound", &Event::bound));

template <>
inline constexpr auto record<Result> =
    Record("bap.Result", member("status", &Result::status), member("stopped_by", &Result::stopped_by),
           member("objective", &Result::objective), member("lower_bound", &Result::lower_bound),
           member("upper_bound", &Result::upper_bound), member("progress", &Result::progress),
           member("solution", &Result::solution), member("root", &Result::root),
           member("root_bound", &Result::root_bound), member("proof", &Result::proof),
           member("columns", &Result::columns));

} // namespace bap::python
