#include "rcpp/io/json/certificate_json.hpp"

#include "rcpp/io/escaping.hpp"
#include "rcpp/io/json/container_json.hpp"
#include "rcpp/io/json/rules_json.hpp"
#include "rcpp/model/shipment.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <limits>

namespace rcpp {
namespace {

template <class Items, class Write>
std::vector<std::string> each_written(const Items& items, Write write) {
    std::vector<std::string> texts;
    for (const auto& item : items)
        texts.push_back(write(item));
    return texts;
}

template <class Items, class Write>
std::string one_to_a_line(const Items& items, Write write) {
    return fmt::format("[{}{}]", items.empty() ? "" : "\n      ",
                       fmt::join(each_written(items, write), ",\n      "));
}

std::string type_json(const RingType& type, bool has_length) {
    return fmt::format(R"({{"demand": {}, "inner_radius": {}, "outer_radius": {}{}{}}})", type.demand,
                       type.inner_radius, type.outer_radius,
                       type.weight != 0 ? fmt::format(R"(, "weight": {})", type.weight) : "",
                       has_length ? fmt::format(R"(, "length": {})", type.length) : "");
}

std::string patterns_json(const Certificate::Patterns& patterns) {
    const auto count_json = [](const Certificate::Count& count) {
        return fmt::format(R"({{"type": {}, "least": {}{}}})", count.type, count.least,
                           count.most ? fmt::format(R"(, "most": {})", *count.most) : "");
    };
    return fmt::format(R"({{"{}": {}, "counts": [{}]}})", patterns.hole ? "hole" : "container",
                       patterns.hole.value_or(patterns.container),
                       fmt::join(each_written(patterns.counts, count_json), ", "));
}

std::string depth_json(const Certificate::Depth& depth) {
    return fmt::format(R"({{"slot_prices": [{}], "hole_values": [{}]}})", fmt::join(depth.slot_prices, ", "),
                       fmt::join(depth.hole_values, ", "));
}

std::string node_json(const std::variant<Certificate::Branch, Certificate::Leaf>& node) {
    if (const auto* branch = std::get_if<Certificate::Branch>(&node))
        return fmt::format(R"({{"patterns": {}, "uses": {}}})", patterns_json(branch->patterns),
                           branch->uses);
    const auto& leaf = std::get<Certificate::Leaf>(node);
    return fmt::format(
        R"({{"slot_prices": [{}], "hole_values": [{}], "container_values": [{}], "branch_prices": [{}]{}}})",
        fmt::join(leaf.slot_prices, ", "), fmt::join(leaf.hole_values, ", "),
        fmt::join(leaf.container_values, ", "), fmt::join(leaf.branch_prices, ", "),
        leaf.deeper.empty() ? "" : R"(, "deeper": )" + one_to_a_line(leaf.deeper, depth_json));
}

std::string class_json(const Certificate::Class& each) {
    return fmt::format(R"({{"inner_radius": {}, "outer_radius": {}, "types": [{}]}})", each.inner_radius,
                       each.outer_radius, fmt::join(each.types, ", "));
}

std::string coarse_json(const Certificate::Coarse& coarse) {
    return fmt::format(R"(,
    "coarse": {{"classes": {}, "cores": {}, "tree": {}}})",
                       one_to_a_line(coarse.classes, class_json), one_to_a_line(coarse.cores, patterns_json),
                       one_to_a_line(coarse.tree, node_json));
}

std::string planes_json(const Certificate::Planes& planes) {
    return fmt::format(R"(,
    "planes": {{"crossings": [{}], "costs": [{}], "lower_bound": {}}})",
                       fmt::join(planes.crossings, ", "), fmt::join(planes.costs, ", "), planes.lower_bound);
}

int parse_count(const Field& field) {
    if (field.index() >= static_cast<std::size_t>(std::numeric_limits<int>::max()))
        field.fail("is too large");
    return static_cast<int>(field.index());
}

Certificate::Patterns parse_patterns(const Field& field) {
    Certificate::Patterns patterns;
    for (const Field& count : field["counts"].items())
        patterns.counts.push_back(
            {count["type"].index(), parse_count(count["least"]),
             count.has("most") ? std::optional(parse_count(count["most"])) : std::nullopt});
    if (field.has("hole"))
        patterns.hole = field["hole"].index();
    else
        patterns.container = field["container"].index();
    return patterns;
}

std::vector<double> parse_numbers(const Field& field) {
    std::vector<double> numbers;
    for (const Field& item : field.items())
        numbers.push_back(item.number());
    return numbers;
}

Certificate::Leaf parse_leaf(const Field& field) {
    Certificate::Leaf leaf{parse_numbers(field["slot_prices"]), parse_numbers(field["hole_values"]),
                           parse_numbers(field["container_values"]), parse_numbers(field["branch_prices"])};
    for (const Field& depth : field.has("deeper") ? field["deeper"].items() : std::vector<Field>{})
        leaf.deeper.push_back({parse_numbers(depth["slot_prices"]), parse_numbers(depth["hole_values"])});
    return leaf;
}

std::vector<Certificate::Patterns> parse_cores(const Field& field) {
    std::vector<Certificate::Patterns> cores;
    for (const Field& core : field.items())
        cores.push_back(parse_patterns(core));
    return cores;
}

std::vector<std::variant<Certificate::Branch, Certificate::Leaf>> parse_tree(const Field& field) {
    std::vector<std::variant<Certificate::Branch, Certificate::Leaf>> tree;
    for (const Field& node : field.items()) {
        if (node.has("patterns"))
            tree.emplace_back(Certificate::Branch{parse_patterns(node["patterns"]),
                                                  static_cast<std::int64_t>(node["uses"].index())});
        else
            tree.emplace_back(parse_leaf(node));
    }
    return tree;
}

Certificate::Coarse parse_coarse(const Field& field) {
    Certificate::Coarse coarse{{}, parse_cores(field["cores"]), parse_tree(field["tree"])};
    for (const Field& each : field["classes"].items()) {
        coarse.classes.push_back({each["inner_radius"].number(), each["outer_radius"].number(), {}});
        for (const Field& type : each["types"].items())
            coarse.classes.back().types.push_back(type.index());
    }
    return coarse;
}

Certificate::Planes parse_planes(const Field& field) {
    Certificate::Planes planes{{}, parse_numbers(field["costs"]), field["lower_bound"].number()};
    for (const Field& crossings : field["crossings"].items())
        planes.crossings.push_back(crossings.integer());
    return planes;
}

} // namespace

std::string certificate_json(const Certificate& certificate) {
    std::vector<std::string> refuters;
    for (const std::string& name : certificate.refuters)
        refuters.push_back(json_string(name));
    const auto with_length = [&](const RingType& type) {
        return type_json(type, is_shipment(certificate.containers));
    };
    return fmt::format(
        R"({{
    "containers": {},
    "rules": {},
    "types": {},
    "weight_prices": [{}],
    "cores": {},
    "tree": {}{}{}{}
  }})",
        containers_json(certificate.containers), rules_json(certificate.rules),
        one_to_a_line(certificate.types, with_length), fmt::join(certificate.weight_prices, ", "),
        one_to_a_line(certificate.cores, patterns_json), one_to_a_line(certificate.tree, node_json),
        certificate.coarse ? coarse_json(*certificate.coarse) : "",
        certificate.planes ? planes_json(*certificate.planes) : "",
        refuters.empty() ? "" : fmt::format(",\n    \"refuters\": [{}]", fmt::join(refuters, ", ")));
}

Certificate parse_certificate(const Field& field, std::span<const Container> known) {
    Certificate certificate;
    certificate.containers = parse_containers(field["containers"], known);
    for (const Field& type : field["types"].items())
        certificate.types.push_back(
            {.demand = type["demand"].integer(),
             .inner_radius = type["inner_radius"].number(),
             .outer_radius = type["outer_radius"].number(),
             .weight = type.has("weight") ? type["weight"].number() : 0,
             .length = is_shipment(certificate.containers) ? type["length"].number() : 0});
    certificate.rules = parse_rules(field);
    if (field.has("weight_prices"))
        certificate.weight_prices = parse_numbers(field["weight_prices"]);
    certificate.cores = parse_cores(field["cores"]);
    certificate.tree = parse_tree(field["tree"]);
    if (field.has("coarse"))
        certificate.coarse = parse_coarse(field["coarse"]);
    if (field.has("planes"))
        certificate.planes = parse_planes(field["planes"]);
    if (field.has("refuters"))
        certificate.refuters = field["refuters"].texts();
    return certificate;
}

} // namespace rcpp
