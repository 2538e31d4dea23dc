#include "rcpp/io/json/stated_plan.hpp"

#include "rcpp/check.hpp"
#include "rcpp/input_error.hpp"
#include "rcpp/io/json/certificate_json.hpp"
#include "rcpp/io/json/container_json.hpp"
#include "rcpp/io/json/order_json.hpp"
#include "rcpp/io/json/plan_json.hpp"
#include "rcpp/io/json/rules_json.hpp"
#include "rcpp/io/whole_file.hpp"
#include "rcpp/model/shipment.hpp"

#include <fmt/format.h>

#include <cmath>

namespace rcpp {
namespace {

constexpr std::size_t most_plan_megabytes = 400;

Ring parse_ring(const Field& field, bool has_lengths) {
    Ring ring{field["type"].index(),
              {field["x"].number(), field["y"].number()},
              field.has("parent") ? std::optional(field["parent"].index()) : std::nullopt};
    if (has_lengths)
        ring.z = field["z"].number();
    if (has_lengths && field.has("lift"))
        ring.lift = {field["lift"]["x"].number(), field["lift"]["y"].number()};
    return ring;
}

Layout parse_layout(const Field& field, bool has_lengths) {
    Layout layout{field["count"].integer(), {}, field.has("container") ? field["container"].index() : 0};
    for (const Field& ring : field["rings"].items())
        layout.rings.push_back(parse_ring(ring, has_lengths));
    return layout;
}

PlanNotes parse_notes(const Field& root) {
    PlanNotes notes{root.has("overrides_file") && root["overrides_file"].boolean(), parse_order_options(root),
                    root.has("order"),
                    root.has("names") ? root["names"].texts() : std::vector<std::string>()};
    if (!root.has("statistics") || !root["statistics"].has("history"))
        return notes;
    for (const Field& step : root["statistics"]["history"].items())
        notes.history.push_back({step["seconds"].number(),
                                 step.has("cost") ? step["cost"].number() : bap::unlimited,
                                 step["lower_bound"].number()});
    return notes;
}

} // namespace

StatedPlan parse_plan(std::string_view json, const std::string& file,
                      const std::vector<Container>& fallback) {
    const Field root(json, file);
    const std::int64_t version = root["format"].integer();
    if (version != section_format && version != shipment_format)
        root["format"].fail(fmt::format("is {}, but this version reads formats {} and {}; use a newer rcpp",
                                        version, section_format, shipment_format));
    if (root.has("upper_bound"))
        root.fail("is a load, which `load` has checked already; give a plan that `ship` or `solve` wrote");
    if (!root["status"].is("optimal") && !root["status"].is("feasible"))
        root["status"].fail(R"(must be "optimal" or "feasible")");

    // One by one: GCC 12 destroys a nested aggregate twice if a later initialiser throws.
    StatedPlan stated;
    stated.plan.containers =
        root.has("containers") ? parse_containers(root["containers"], fallback) : fallback;
    stated.plan.lower_bound = root["lower_bound"].number();
    stated.containers_used = root["containers_used"].integer();
    stated.cost = root["cost"].number();
    stated.optimal = root["status"].is("optimal");
    stated.notes = parse_notes(root);
    const bool has_lengths = version == shipment_format;
    if (has_lengths != is_shipment(stated.plan.containers))
        root["format"].fail(
            fmt::format("is {}, but the containers have {} length", version, has_lengths ? "no" : "a"));
    stated.plan.rules = parse_rules(root);
    for (const Field& layout : root["layouts"].items())
        stated.plan.layouts.push_back(parse_layout(layout, has_lengths));
    if (root.has("certificate") && !root["certificate"].is_empty())
        stated.plan.certificate = parse_certificate(root["certificate"], fallback);
    return stated;
}

StatedPlan read_stated_plan(const std::filesystem::path& path, const std::vector<Container>& fallback) {
    return parse_plan(read_file(path, most_plan_megabytes), path.string(), fallback);
}

std::optional<std::string> find_misstatement(const StatedPlan& stated) {
    const std::int64_t used = stated.plan.containers_used();
    if (stated.containers_used != used)
        return fmt::format("containers_used is {}, but the layouts' counts sum to {}", stated.containers_used,
                           used);
    const double cost = stated.plan.cost();
    if (!(std::abs(stated.cost - cost) <= 1e-14 * cost)) // another program may have summed in floating point
        return fmt::format("the cost is {}, but the layouts cost {}", stated.cost, cost);
    if (stated.optimal != stated.plan.is_optimal())
        return fmt::format("the status is {}, with a cost of {} and a lower bound of {}",
                           stated.optimal ? "optimal" : "feasible", cost, stated.plan.lower_bound);
    return std::nullopt;
}

std::optional<std::string> find_fault(const StatedPlan& stated, const Instance& instance) {
    const std::optional<std::string> fault = find_fault(stated.plan, instance);
    return fault ? fault : find_misstatement(stated);
}

const Plan& valid_plan(const StatedPlan& stated, const Instance& instance, const std::string& file) {
    if (const auto fault = find_fault(stated, instance))
        throw InputError(file, "the plan is not valid for this instance: " + *fault +
                                   "; make a new one with " +
                                   (is_shipment(instance.containers) ? "ship" : "solve"));
    return stated.plan;
}

} // namespace rcpp
