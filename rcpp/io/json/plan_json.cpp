#include "rcpp/io/json/plan_json.hpp"

#include "rcpp/io/escaping.hpp"
#include "rcpp/io/json/certificate_json.hpp"
#include "rcpp/io/json/container_json.hpp"
#include "rcpp/io/json/order_json.hpp"
#include "rcpp/io/json/rules_json.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/model/shipment_check.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <iterator>

namespace rcpp {
namespace {

std::string conditions(std::span<const Container> containers, const Rules& rules, const Instance& instance) {
    std::string json = fmt::format("  \"containers\": {},\n  \"rules\": {},\n", containers_json(containers),
                                   rules_json(rules));
    const Box box = containers.front().shape->bounds();
    const bool may_be_the_files =
        std::ranges::equal(containers, std::array{rectangle(box.width(), box.height())});
    if (instance.overrides_file || !may_be_the_files)
        json += "  \"overrides_file\": true,\n";
    if (instance.order)
        json += order_fields(*instance.order);
    if (!instance.order && std::ranges::all_of(instance.types, &std::string::empty, &RingType::name))
        return json;
    std::vector<std::string> names;
    std::ranges::transform(instance.types, std::back_inserter(names), json_string, &RingType::name);
    return json + fmt::format("  \"names\": [{}],\n", fmt::join(names, ", "));
}

std::string balance_fields(const Layout& layout, const Instance& instance) {
    const Balance balance = balance_of(layout, instance);
    return fmt::format(R"("off_centre": {{"across": {:.6f}, "along": {:.6f}}}, )", balance.across,
                       balance.along);
}

std::string pipe_fields(const Ring& pipe, bool needs_chock) {
    return fmt::format(R"(, "z": {}{}{})", pipe.z,
                       pipe.lift == Point{}
                           ? ""
                           : fmt::format(R"(, "lift": {{"x": {}, "y": {}}})", pipe.lift.x, pipe.lift.y),
                       needs_chock ? R"(, "chock": true)" : "");
}

// Written directly, a ring to a line: a document tree of a million rings would take a gigabyte. Only numbers
// and fixed words go in, and fmt prints each double so that it reads back exactly.
void append_layouts(std::string& json, std::span<const Layout> layouts, const Instance& instance) {
    const auto comma = [&json] { return json.back() == '[' ? "" : ","; };
    const bool has_lengths = is_shipment(instance.containers);
    json += "  \"layouts\": [";
    for (const Layout& layout : layouts) {
        json +=
            fmt::format("{}\n    {{\"count\": {}, \"container\": {}, {}\"rings\": [", comma(), layout.count,
                        layout.container, has_lengths ? balance_fields(layout, instance) : "");
        const std::vector<bool> chocks = has_lengths ? chocks_of(layout, instance) : std::vector<bool>();
        for (std::size_t index = 0; const Ring& ring : layout.rings)
            json += fmt::format("{}\n      {{\"type\": {}, \"x\": {}, \"y\": {}, \"parent\": {}{}}}", comma(),
                                ring.type, ring.centre.x, ring.centre.y,
                                ring.parent ? std::to_string(*ring.parent) : "null",
                                has_lengths ? pipe_fields(ring, chocks[index++]) : "");
        json += "]}";
    }
    json += "\n  ],\n";
}

std::string ending(const bap::Progress& statistics, std::span<const Milestone> milestones) {
    nlohmann::ordered_json history = nlohmann::ordered_json::array();
    for (const auto& [seconds, cost, lower_bound] : milestones)
        history.push_back({{"seconds", seconds}, {"cost", cost}, {"lower_bound", lower_bound}});
    const nlohmann::ordered_json fields{{"seconds", statistics.seconds},
                                        {"work", std::round(statistics.work)},
                                        {"rounds", statistics.rounds},
                                        {"nodes", statistics.nodes},
                                        {"safe_value", statistics.safe_value},
                                        {"verified_columns", statistics.verified_columns},
                                        {"unverified_columns", statistics.unverified_columns},
                                        {"refuted_columns", statistics.refuted_columns},
                                        {"history", history}};
    return "  \"statistics\": " + fields.dump() + "\n}\n";
}

} // namespace

std::string plan_json(const Result& result, const Instance& instance) {
    const Plan& plan = result.plan;
    std::string json =
        fmt::format("{{\n  \"format\": {0},\n  \"status\": \"{1}\",\n  \"stopped_by\": \"{2}\",\n  "
                    "\"containers_used\": {3},\n  \"cost\": {4},\n  \"lower_bound\": {5},\n",
                    is_shipment(plan.containers) ? shipment_format : section_format,
                    plan.is_optimal() ? "optimal" : "feasible", name_of(result.stopped_by),
                    plan.containers_used(), plan.cost(), plan.lower_bound);
    json += conditions(plan.containers, plan.rules, instance);
    append_layouts(json, plan.layouts, instance);
    json += fmt::format("  \"certificate\": {},\n",
                        plan.certificate ? certificate_json(*plan.certificate) : "{}");
    json += ending(result.statistics, result.history);
    return json;
}

std::string load_json(const LoadResult& result, const Instance& instance) {
    const Load& load = result.load;
    std::string json = fmt::format("{{\n  \"format\": {},\n  \"status\": \"{}\",\n  \"stopped_by\": "
                                   "\"{}\",\n  \"value\": {},\n  \"upper_bound\": {},\n",
                                   section_format, load.is_optimal ? "optimal" : "feasible",
                                   name_of(result.stopped_by), load.value, load.upper_bound);
    json += conditions(load.containers, load.rules, instance);
    append_layouts(json, {&load.layout, 1}, instance);
    json += ending(result.statistics, {});
    return json;
}

std::string check_json(const std::optional<std::string>& fault, const BoundCheck& bound) {
    const nlohmann::json outcome{{"valid", !fault},
                                 {"fault", fault ? nlohmann::json(*fault) : nlohmann::json()},
                                 {"bound_confirmed", bound.outcome == BoundCheck::Outcome::confirmed}};
    return outcome.dump(2) + '\n';
}

std::string drawn_json(std::span<const std::string> files) {
    std::vector<std::string> names;
    std::ranges::transform(files, std::back_inserter(names), json_string);
    return fmt::format("{{\n  \"files\": [{}]\n}}\n", fmt::join(names, ", "));
}

} // namespace rcpp
