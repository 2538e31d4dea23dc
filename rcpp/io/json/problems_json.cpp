#include "rcpp/io/json/container_json.hpp"
#include "rcpp/io/whole_file.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/replay.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace rcpp {
namespace {

constexpr std::int64_t problems_format = 1;
constexpr std::size_t most_problem_megabytes = 200;

RecordedProblem parse_problem(const Field& field, std::span<const Container> known) {
    RecordedProblem problem{parse_containers(field["containers"], known).front().shape, {}, {}};
    for (const Field& size : field["sizes"].items()) {
        const double radius = size["radius"].number();
        if (!(radius > 0 && (problem.radii.empty() || radius < problem.radii.back())))
            size["radius"].fail("must be positive, and smaller than the one before");
        const std::int64_t count = size["count"].integer();
        if (count < 1 || count > limits::pattern_circles)
            size["count"].fail("must be from 1 to a million");
        problem.radii.push_back(radius);
        problem.counts.push_back(static_cast<int>(count));
        if (field.has("to_beat"))
            problem.prices.push_back(size["price"].number());
    }
    if (problem.radii.empty())
        field["sizes"].fail("must not be empty");
    problem.to_beat = field.has("to_beat") ? field["to_beat"].number() : 0;
    return problem;
}

} // namespace

void write_problems(const std::filesystem::path& path, std::span<const RecordedProblem> problems) {
    std::vector<std::string> lines;
    for (const auto& [region, radii, counts, prices, to_beat] : problems) {
        std::vector<std::string> sizes;
        for (std::size_t size = 0; size < radii.size(); ++size)
            sizes.push_back(
                fmt::format(R"({{"radius": {}, "count": {}{}}})", radii[size], counts.at(size),
                            prices.empty() ? "" : fmt::format(R"(, "price": {})", prices.at(size))));
        lines.push_back(fmt::format(R"(    {{"containers": {}, "sizes": [{}]{}}})",
                                    containers_json(std::array{Container{region}}), fmt::join(sizes, ", "),
                                    prices.empty() ? "" : fmt::format(R"(, "to_beat": {})", to_beat)));
    }
    write_file(path, fmt::format("{{\n  \"format\": {},\n  \"problems\": [\n{}\n  ]\n}}\n", problems_format,
                                 fmt::join(lines, ",\n")));
}

std::vector<RecordedProblem> read_problems(const std::filesystem::path& path,
                                           std::span<const Container> known) {
    const std::string name = path.string();
    const Field root(read_file(path, most_problem_megabytes), name);
    if (root["format"].integer() != problems_format)
        root["format"].fail(
            fmt::format("must be {} in a file of problems; use a newer rcpp", problems_format));
    std::vector<RecordedProblem> problems;
    for (const Field& field : root["problems"].items())
        problems.push_back(parse_problem(field, known));
    return problems;
}

} // namespace rcpp
