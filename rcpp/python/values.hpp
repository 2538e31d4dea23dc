#pragma once

#include "binding/search.hpp"
#include "rcpp/rcpp.hpp"
#include "shapes.hpp"

// The ring packer's values and their twins in Python.

namespace bap::python {

/// A record array of `rcpp.RING`.
template <>
struct Convert<std::vector<rcpp::Ring>> {
    static std::vector<rcpp::Ring> from(py::handle given);
    static py::object to(const std::vector<rcpp::Ring>& rings);
};

/// Its certificate is a dict, as in a plan's file.
template <>
struct Convert<rcpp::Plan> {
    static rcpp::Plan from(py::handle given);
    static py::object to(const rcpp::Plan& plan);
};

template <>
inline constexpr const char* enum_name<rcpp::Verdict> = "rcpp.Verdict";

template <>
inline constexpr const char* enum_name<rcpp::Method> = "rcpp.Method";

template <>
inline constexpr const char* enum_name<rcpp::LoadValue> = "rcpp.LoadValue";

template <>
inline constexpr const char* enum_name<rcpp::Freedom> = "rcpp.Freedom";

template <>
inline constexpr const char* enum_name<rcpp::BoundCheck::Outcome> = "rcpp.BoundOutcome";

template <>
inline constexpr auto record<rcpp::RingType> =
    Record("rcpp.RingType", member("demand", &rcpp::RingType::demand),
           member("inner_radius", &rcpp::RingType::inner_radius),
           member("outer_radius", &rcpp::RingType::outer_radius), member("weight", &rcpp::RingType::weight),
           member("value", &rcpp::RingType::value), member("name", &rcpp::RingType::name),
           member("length", &rcpp::RingType::length), member("row", &rcpp::RingType::row));

template <>
inline constexpr auto record<rcpp::Rules> = Record("rcpp.Rules", member("clearance", &rcpp::Rules::clearance),
                                                   member("nesting_clearance",
                                                          &rcpp::Rules::nesting_clearance),
                                                   member("max_nesting", &rcpp::Rules::max_nesting),
                                                   member("nesting_share", &rcpp::Rules::nesting_share));

template <>
inline constexpr auto record<rcpp::OrderOptions> = Record(
    "rcpp.OrderOptions", member("unit", &rcpp::OrderOptions::unit),
    member("columns", &rcpp::OrderOptions::columns), member("encoding", &rcpp::OrderOptions::encoding),
    member("sheet", &rcpp::OrderOptions::sheet), member("decimal_mark", &rcpp::OrderOptions::decimal_mark),
    member("length", &rcpp::OrderOptions::length), member("ignored_rows", &rcpp::OrderOptions::ignored_rows),
    member("kept_rows", &rcpp::OrderOptions::kept_rows),
    member("staggered_sockets", &rcpp::OrderOptions::staggered_sockets));

template <>
inline constexpr auto
    record<rcpp::OrderReading::Listed> = Record("rcpp.Listed",
                                                member("diameter", &rcpp::OrderReading::Listed::diameter),
                                                member("length", &rcpp::OrderReading::Listed::length))
                                             .or_sequence();

template <>
inline constexpr auto record<rcpp::OrderReading> = Record(
    "rcpp.OrderReading", member("options", &rcpp::OrderReading::options),
    member("summary", &rcpp::OrderReading::summary), member("notes", &rcpp::OrderReading::notes),
    member("size_unit", &rcpp::OrderReading::size_unit),
    member("length_unit", &rcpp::OrderReading::length_unit),
    member("weight_unit", &rcpp::OrderReading::weight_unit), member("listed", &rcpp::OrderReading::listed));

template <>
inline constexpr auto record<rcpp::Instance> =
    Record("rcpp.Instance", member("containers", &rcpp::Instance::containers),
           member("types", &rcpp::Instance::types), member("rules", &rcpp::Instance::rules),
           member("name", &rcpp::Instance::name), member("order", &rcpp::Instance::order),
           member("overrides_file", &rcpp::Instance::overrides_file));

template <>
inline constexpr auto record<rcpp::Layout> = Record("rcpp.Layout", member("count", &rcpp::Layout::count),
                                                    member("rings", &rcpp::Layout::rings),
                                                    member("container", &rcpp::Layout::container));

template <>
inline constexpr auto record<rcpp::Milestone> = Record("rcpp.Milestone",
                                                       member("seconds", &rcpp::Milestone::seconds),
                                                       member("cost", &rcpp::Milestone::cost),
                                                       member("lower_bound", &rcpp::Milestone::lower_bound))
                                                    .or_sequence();

template <>
inline constexpr auto record<rcpp::CircleCount> = Record("rcpp.CircleCount",
                                                         member("count", &rcpp::CircleCount::count),
                                                         member("radius", &rcpp::CircleCount::radius))
                                                      .or_sequence();

template <>
inline constexpr auto
    record<rcpp::FitQuestion> = Record("rcpp.FitQuestion", member("container", &rcpp::FitQuestion::container),
                                       member("circles", &rcpp::FitQuestion::circles),
                                       member("seeks_smallest", &rcpp::FitQuestion::seeks_smallest),
                                       member("freedom", &rcpp::FitQuestion::freedom));

template <>
inline constexpr auto
    record<rcpp::Explanation::Unknown> = Record("rcpp.UnknownPattern",
                                                member("hole", &rcpp::Explanation::Unknown::hole),
                                                member("uses", &rcpp::Explanation::Unknown::uses),
                                                member("question", &rcpp::Explanation::Unknown::question));

template <>
inline constexpr auto record<rcpp::Explanation> = Record(
    "rcpp.Explanation", member("optimistic_value", &rcpp::Explanation::optimistic_value),
    member("ring_prices", &rcpp::Explanation::ring_prices),
    member("slot_prices", &rcpp::Explanation::slot_prices), member("unknowns", &rcpp::Explanation::unknowns));

template <>
inline constexpr auto record<rcpp::Result> = Record("rcpp.Result", member("plan", &rcpp::Result::plan),
                                                    member("stopped_by", &rcpp::Result::stopped_by),
                                                    member("statistics", &rcpp::Result::statistics),
                                                    member("explanation", &rcpp::Result::explanation),
                                                    member("history", &rcpp::Result::history));

template <>
inline constexpr auto record<rcpp::Load> = Record("rcpp.Load", member("containers", &rcpp::Load::containers),
                                                  member("rules", &rcpp::Load::rules),
                                                  member("layout", &rcpp::Load::layout),
                                                  member("value", &rcpp::Load::value),
                                                  member("upper_bound", &rcpp::Load::upper_bound),
                                                  member("is_optimal", &rcpp::Load::is_optimal));

template <>
inline constexpr auto record<rcpp::LoadResult> = Record("rcpp.LoadResult",
                                                        member("load", &rcpp::LoadResult::load),
                                                        member("stopped_by", &rcpp::LoadResult::stopped_by),
                                                        member("statistics", &rcpp::LoadResult::statistics));

template <>
inline constexpr auto
    record<rcpp::BoundCheck> = Record("rcpp.BoundCheck", member("outcome", &rcpp::BoundCheck::outcome),
                                      member("fault", &rcpp::BoundCheck::fault),
                                      member("cores_proven", &rcpp::BoundCheck::cores_proven),
                                      member("work", &rcpp::BoundCheck::work));

/// The library's functions trust an instance, or a plan, that has passed its check. These throw
/// `std::invalid_argument` for any other.
[[nodiscard]] rcpp::Instance valid_instance(py::handle given);
void require_valid(const rcpp::Plan& plan, const rcpp::Instance& instance);

// Each adds the functions of its file.
void define_plugins(py::module_& module);
void define_searches(py::module_& module);
void define_files(py::module_& module);

} // namespace bap::python
