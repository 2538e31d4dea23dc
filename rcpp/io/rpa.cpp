#include "rcpp/io/rpa.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/text.hpp"
#include "rcpp/model/containers.hpp"
#include "rcpp/model/limits.hpp"

#include <fmt/format.h>

#include <charconv>
#include <cmath>
#include <span>

namespace rcpp {
namespace {

constexpr std::string_view header_form = "types width height";
constexpr std::string_view type_form = "demand inner_radius outer_radius";

/// A line of three numbers.
class Row {
public:
    Row(const Line& line, std::string_view form, const std::string& file)
        : line_(line), file_(file), words_(words_of(line.text)) {
        if (words_.size() != 3)
            fail(fmt::format("expected three numbers separated by spaces, `{}`, but found \"{}\"", form,
                             printable(line.text)));
    }

    [[noreturn]] void fail(const std::string& cause) const { throw InputError(file_, line_.number, cause); }

    [[nodiscard]] double number(std::size_t index, std::string_view name) const {
        const std::string_view word = words_[index].substr(words_[index].starts_with('+') ? 1 : 0);
        double value = 0;
        const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
        if (error != std::errc{} || end != word.data() + word.size() || !std::isfinite(value))
            fail(fmt::format(
                "the {} \"{}\" is not a number; write it like 1250 or 0.75, with no comma or unit", name,
                printable(words_[index])));
        return value;
    }

    [[nodiscard]] std::int64_t count(std::size_t index, std::string_view name, std::int64_t most) const {
        const std::string_view word = words_[index];
        const double value = number(index, name);
        // "1.000" could be one or a thousand.
        const bool may_group_thousands =
            word.size() > 4 && word[word.size() - 4] == '.' && word.ends_with("000");
        if (value != std::floor(value) || may_group_thousands)
            fail(fmt::format("the {} is {}; write it as a whole number, with no separators", name,
                             printable(word)));
        if (value < 0 || value > static_cast<double>(most))
            fail(fmt::format("the {} is {}; it must be between 0 and {}", name, printable(word), most));
        return static_cast<std::int64_t>(value);
    }

private:
    const Line& line_;
    const std::string& file_;
    std::vector<std::string_view> words_;
};

bool is_three_numbers(const Line& line) {
    return words_of(line.text).size() == 3 &&
           line.text.find_first_not_of("0123456789. \t") == std::string::npos;
}

/// Whether the first line is the header, and announces just the lines after it.
bool starts_with_header(std::span<const Line> lines) {
    return is_three_numbers(lines[0]) && words_of(lines[0].text)[0] == std::to_string(lines.size() - 1);
}

Instance parse_body(std::string name, std::span<const Line> lines, const std::string& file) {
    const Row header(lines[0], header_form, file);
    const auto types = static_cast<std::size_t>(header.count(0, "number of types", limits::types));
    Instance instance{
        std::move(name), {rectangle(header.number(1, "width"), header.number(2, "height"))}, {}};
    if (const auto fault = find_fault(instance.containers))
        header.fail(*fault);

    for (const Line& line : lines.subspan(1)) {
        if (instance.types.size() == types)
            throw InputError(
                file, line.number,
                fmt::format(
                    "line {} announces {} ring types, but here is more; remove it, or raise that number",
                    lines[0].number, types));
        const Row row(line, type_form, file);
        instance.types.push_back({row.count(0, "demand", limits::demand), row.number(1, "inner radius"),
                                  row.number(2, "outer radius")});
        if (const auto fault = find_fault(instance.types.back(), instance.containers))
            row.fail(*fault);
    }
    if (instance.types.size() < types)
        header.fail(fmt::format(
            "this line announces {} ring types, but {} follow; add the rest, or lower that number", types,
            instance.types.size()));
    if (const auto fault = find_fault(instance))
        header.fail(*fault);
    return instance;
}

} // namespace

Instance parse_rpa(std::string_view bytes, const std::string& file) {
    const std::vector<Line> lines = text_lines(bytes, file);
    if (lines.empty())
        throw InputError(file, 1,
                         fmt::format("the file is empty; it needs a name line, then `{}`", header_form));
    if (starts_with_header(lines)) {
        if (lines[0].number > 1) // the name line is blank
            return parse_body("", lines, file);
        if (lines.size() == 1 || !starts_with_header(std::span(lines).subspan(1)))
            throw InputError(file, 1, "the name line is missing; add a first line with any name");
    }
    if (lines.size() == 1)
        throw InputError(file, lines[0].number,
                         fmt::format("the file ends after its name line; add `{}`", header_form));
    return parse_body(lines[0].text, std::span(lines).subspan(1), file);
}

std::string rpa_text(const Instance& instance) {
    const Box box = instance.containers.at(0).shape->bounds();
    std::string text =
        fmt::format("{}\n{} {} {}\n", instance.name, instance.types.size(), box.width(), box.height());
    for (const RingType& type : instance.types)
        text += fmt::format("{} {} {}\n", type.demand, type.inner_radius, type.outer_radius);
    return text;
}

} // namespace rcpp
