#include "rcpp/io/json/rules_json.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace rcpp {

std::string rules_json(const Rules& rules) {
    std::vector<std::string> fields;
    if (rules.clearance != 0)
        fields.push_back(fmt::format(R"("clearance": {})", rules.clearance));
    if (rules.nesting_clearance != 0)
        fields.push_back(fmt::format(R"("nesting_clearance": {})", rules.nesting_clearance));
    if (rules.nesting_share != 0)
        fields.push_back(fmt::format(R"("nesting_share": {})", rules.nesting_share));
    if (rules.max_nesting)
        fields.push_back(fmt::format(R"("max_nesting": {})", *rules.max_nesting));
    return fmt::format("{{{}}}", fmt::join(fields, ", "));
}

Rules parse_rules(const Field& owner) {
    if (!owner.has("rules"))
        return {};
    const Field field = owner["rules"];
    // A rule that went unchecked would let a faulty plan pass.
    for (const std::string& key : field.keys())
        if (key != "clearance" && key != "nesting_clearance" && key != "nesting_share" &&
            key != "max_nesting")
            field.fail("has a rule that this version does not know; use a newer rcpp");
    const auto length = [&](const char* key) { return field.has(key) ? field[key].number() : 0; };
    return {length("clearance"), length("nesting_clearance"),
            field.has("max_nesting") ? std::optional(field["max_nesting"].integer()) : std::nullopt,
            length("nesting_share")};
}

} // namespace rcpp
