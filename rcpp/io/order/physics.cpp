#include "rcpp/io/order/physics.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

namespace rcpp::orders {
namespace {

struct Range {
    [[nodiscard]] bool has(double value) const { return value >= least && value <= most; }

    double least;
    double most;
};

constexpr Range outer_millimetres{2, 4200};
constexpr double thinnest_wall = 0.45;
constexpr Range possible_ratios{3, 420}; ///< Of the outer diameter to the wall.
constexpr Range usual_ratios{5, 170};
constexpr Range metres{0.2, 18.5};
constexpr double shortest_line_metres = 1.5; ///< Only rows of long pipes are weighed as a whole.
constexpr double widest_coil = 180;

// Densities, in g/cm³, with room for tolerances, sockets and rounded weights.
constexpr Range polyolefin{0.88, 1.05};
constexpr Range vinyl{1.33, 1.62};
constexpr Range steel{7.5, 8.25};
constexpr Range any_plastic{0.75, 1.9};
constexpr Range any_steel{6.5, 11.5};
constexpr Range any_material{0.75, 11.5};
constexpr double most_density_times_metres = 150;
constexpr double usual_density_times_metres = 112; ///< Steel of 14 m.

constexpr double close_agreement = 1.04;
constexpr double loose_agreement = 1.15; ///< Between net and gross, or nominal and actual.

Range expected_density(Words words) {
    if (words.has(Word::steel) == words.has(Word::plastic))
        return any_material;
    return words.has(Word::steel) ? any_steel : any_plastic;
}

/// Its weight in kilograms a metre, at a density of 1.
double litres_per_metre(const Pipe& pipe) {
    return std::numbers::pi / 4 * (pipe.outer * pipe.outer - pipe.inner * pipe.inner) / 1000;
}

/// With no wall given, the pipe may be hollow all the same.
bool is_measured(const Pipe& pipe) {
    return pipe.inner > 0 && pipe.inner < pipe.outer;
}

bool is_coil(const Pipe& pipe) {
    return pipe.outer <= widest_coil && pipe.length <= 500'000 && std::fmod(pipe.length, 25'000) == 0;
}

bool has_plausible_weight(const Pipe& pipe, Words words) {
    const Range expected = expected_density(words);
    if (const std::optional<double> density = density_of(pipe))
        return *density <= expected.most && (*density >= expected.least || !is_measured(pipe));
    if (pipe.weight == 0 || pipe.inner == pipe.outer)
        return true;
    const double product = pipe.weight / litres_per_metre(pipe);
    const double shortest = pipe.weighed_as == Role::line_weight ? shortest_line_metres : metres.least;
    return product <= std::min(expected.most * metres.most, most_density_times_metres) &&
           (product >= expected.least * shortest || !is_measured(pipe));
}

enum class Fault { outer, wall, length, weight, disagreement };

std::vector<Fault> faults_of(const Pipe& pipe, Words words) {
    std::vector<Fault> faults;
    if (!outer_millimetres.has(pipe.outer))
        faults.push_back(Fault::outer);
    if (is_measured(pipe) && (pipe.wall() < thinnest_wall || !may_be_wall(pipe.outer, pipe.wall())))
        faults.push_back(Fault::wall);
    if (pipe.length > 0 && !metres.has(pipe.length / 1000) && !is_coil(pipe))
        faults.push_back(Fault::length);
    if (!has_plausible_weight(pipe, words))
        faults.push_back(Fault::weight);
    if (pipe.disagreement.value_or(1) > loose_agreement)
        faults.push_back(Fault::disagreement);
    return faults;
}

bool are_alike(std::span<const double> values) {
    return !values.empty() && std::ranges::max(values) <= close_agreement * std::ranges::min(values);
}

} // namespace

std::optional<double> density_of(const Pipe& pipe) {
    const double per_metre =
        1000 * (pipe.length > 0 && pipe.weight > 0 ? pipe.weight / pipe.length : pipe.weight_per_length);
    return per_metre > 0 && pipe.inner < pipe.outer ? std::optional(per_metre / litres_per_metre(pipe))
                                                    : std::nullopt;
}

Plausibility plausibility_of(std::span<const Pipe> pipes, std::span<const Words> words) {
    constexpr int faults_of_a_flaw = 5;
    Plausibility result;
    std::vector<double> densities;
    std::vector<double> products; // of density and length, where the length is unknown
    std::set<double> sizes;
    std::size_t supported = 0;
    std::size_t named = 0;
    for (std::size_t index = 0; index < pipes.size(); ++index) {
        const Pipe& pipe = pipes[index];
        const std::vector<Fault> faults = faults_of(pipe, words[index]);
        result.faults += pipe.flaw ? faults_of_a_flaw : static_cast<int>(faults.size());
        result.has_faulty_sizes =
            result.has_faulty_sizes || pipe.flaw || (!faults.empty() && faults.front() <= Fault::wall);
        const bool agrees = pipe.disagreement && *pipe.disagreement <= close_agreement;
        const bool is_solid_steel = pipe.inner == 0 && steel.has(density_of(pipe).value_or(0));
        const double density = is_measured(pipe) || is_solid_steel ? density_of(pipe).value_or(0) : 0;
        const bool is_material = polyolefin.has(density) || vinyl.has(density) || steel.has(density);
        supported += is_material || (agrees && density == 0) ? 1 : 0;
        named += agrees || steel.has(density) || words[index].has(Word::plastic) ? 1 : 0;
        if (!is_measured(pipe))
            continue;
        result.oddities += usual_ratios.has(pipe.outer / pipe.wall()) ? 0 : 1;
        sizes.insert(pipe.outer);
        if (density > 0)
            densities.push_back(density);
        else if (pipe.weight > 0)
            products.push_back(pipe.weight / litres_per_metre(pipe));
    }
    result.oddities += static_cast<int>(
        std::ranges::count_if(products, [](double product) { return product > usual_density_times_metres; }));
    if (4 * supported > 3 * pipes.size())
        result.support = Plausibility::Support::material;
    else if (sizes.size() > 1 && (are_alike(products) || are_alike(densities)))
        result.support = Plausibility::Support::uniform;
    result.is_named = result.support == Plausibility::Support::material && named == pipes.size();
    result.is_certain = supported == pipes.size() && sizes.size() > 1 && are_alike(densities);
    return result;
}

std::vector<std::string> implausible_figures(const Pipe& pipe, Words words) {
    std::vector<std::string> phrases;
    for (const Fault fault : faults_of(pipe, words)) {
        if (fault == Fault::outer)
            phrases.push_back(fmt::format("an outer diameter of {:.6g} mm", pipe.outer));
        else if (fault == Fault::wall)
            phrases.push_back(
                fmt::format("a wall of {:.4g} mm at a diameter of {:.6g} mm", pipe.wall(), pipe.outer));
        else if (fault == Fault::length)
            phrases.push_back(fmt::format("a length of {:.6g} m", pipe.length / 1000));
        else if (fault == Fault::disagreement)
            phrases.push_back(fmt::format("two columns that disagree by a factor of {:.3g}",
                                          pipe.disagreement.value_or(1)));
        else if (const std::optional<double> density = density_of(pipe))
            phrases.push_back(fmt::format("a density of {:.3g} g/cm³", *density));
        else
            phrases.push_back(
                fmt::format("{:.6g} kg a piece at a diameter of {:.6g} mm", pipe.weight, pipe.outer));
    }
    return phrases;
}

bool is_vinyl_casing(const Pipe& pipe, Words words) {
    return words.has(Word::casing) && vinyl.has(density_of(pipe).value_or(0));
}

bool may_weigh(const Pipe& pipe, double kilograms) {
    Pipe weighed = pipe;
    weighed.weight = kilograms;
    Pipe metre = weighed;
    metre.length = 1000;
    return kilograms > 0 && (has_plausible_weight(weighed, {}) || has_plausible_weight(metre, {}));
}

bool is_too_light_to_be_solid(const Pipe& pipe) {
    return density_of(pipe).value_or(any_material.least) < any_material.least;
}

bool may_be_wall(double outer, double wall) {
    return wall > 0 && possible_ratios.has(outer / wall);
}

} // namespace rcpp::orders
