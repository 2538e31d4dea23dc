#include "rcpp/io/fit_text.hpp"

#include "rcpp/geometry/outline.hpp"
#include "rcpp/input_error.hpp"
#include "rcpp/io/container_text.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/numbers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace rcpp {
namespace {

std::string_view name_of(Verdict verdict) {
    if (verdict == Verdict::unknown)
        return "unknown";
    return verdict == Verdict::fits ? "fits" : "does-not-fit";
}

/// A shape that lacks a measurement asks for the smallest.
FitQuestion question_about(std::string_view container, bool seeks_smallest) {
    if (container == "circle" || container == "square")
        return {container == "circle" ? disc(1).shape : rectangle(1, 1).shape, true, {}};
    if (container == "rect")
        return {rectangle(1, 1).shape, true, {}, Freedom::sides};
    if (constexpr std::string_view strip = "strip:"; container.starts_with(strip)) {
        const std::optional<double> width = parse_number<double>(container.substr(strip.size()));
        if (!width)
            throw InputError("--container", fmt::format("\"{}\" is no strip; give its width, like strip:1250",
                                                        printable(container)));
        return {rectangle(*width, *width).shape, true, {}, Freedom::height};
    }
    return {parse_container(container).shape, seeks_smallest, {}};
}

std::string_view name_of_size(const FitQuestion& question) {
    if (question.freedom != Freedom::scale)
        return question.freedom == Freedom::height ? "height:" : "area:";
    if (!is_rectangle_or_disc(*question.container))
        return "scale:";
    return outline_of(*question.container) == Outline::disc ? "radius:" : "side:";
}

/// A circle's radius and a square's side say it all.
bool needs_naming(const FitAnswer& answer) {
    const Box box = answer.container->bounds();
    return answer.size_lower_bound && (answer.other_size || box.width() != box.height());
}

} // namespace

FitQuestion parse_fit_question(std::string_view container, std::string_view circles, bool by_diameter,
                               bool seeks_smallest) {
    FitQuestion question = question_about(container, seeks_smallest);
    for (const std::string_view item : parts_of(circles, ',')) {
        const auto product = parse_pair<std::int64_t>(item, "xX");
        if (!product)
            throw InputError(by_diameter ? "--diameters" : "--circles",
                             fmt::format("\"{}\" is not a count times a {}; write them like 3x1.5,2x0.7",
                                         printable(item), by_diameter ? "diameter" : "radius"));
        question.circles.push_back({product->first, by_diameter ? product->second / 2 : product->second});
    }
    if (const auto fault = find_fault(question))
        throw InputError("fit", *fault);
    return question;
}

std::string fit_command(const FitQuestion& question) {
    std::vector<std::string> circles;
    for (const auto& [count, radius] : question.circles)
        circles.push_back(fmt::format("{}x{}", count, radius));
    return fmt::format("rcpp fit --container {} --circles {}", question.container->name(),
                       fmt::join(circles, ","));
}

std::string question_by_diameters(const FitQuestion& question) {
    std::vector<std::string> circles;
    for (const auto& [count, radius] : question.circles)
        circles.push_back(fmt::format("{} of diameter {}", count, 2 * radius));
    return fmt::format("asked:        {}{}\n", fmt::join(circles, ", "),
                       question.seeks_smallest ? "" : ", in " + question.container->name());
}

std::string fit_summary(const FitQuestion& question, const FitAnswer& answer) {
    std::string text = fmt::format("{}\n", name_of(answer.verdict));
    if (answer.size_lower_bound)
        text += fmt::format("{:<14}{}\nlower bound:  {}\n", name_of_size(question), answer.size(),
                            *answer.size_lower_bound);
    return needs_naming(answer) ? text + fmt::format("container:    {}\n", answer.container->name()) : text;
}

std::string fit_json(const FitAnswer& answer) {
    std::string json = fmt::format("{{\n  \"verdict\": \"{}\",\n", name_of(answer.verdict));
    if (answer.size_lower_bound)
        json += fmt::format("  \"size\": {},\n  \"size_lower_bound\": {},\n", answer.size(),
                            *answer.size_lower_bound);
    if (needs_naming(answer))
        json += fmt::format("  \"container\": {},\n", json_string(answer.container->name()));
    json += "  \"circles\": [";
    for (const Circle& circle : answer.circles)
        json += fmt::format("{}\n    {{\"radius\": {}, \"x\": {}, \"y\": {}}}", json.back() == '[' ? "" : ",",
                            circle.radius, circle.centre.x, circle.centre.y);
    json += "]\n}\n";
    return json;
}

} // namespace rcpp
