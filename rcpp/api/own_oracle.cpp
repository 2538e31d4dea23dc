#include "rcpp/api/own_oracle.hpp"

#include "rcpp/api/request.hpp"
#include "rcpp/fit.hpp"

namespace rcpp {
namespace {

constexpr int most_in_an_oracle = 5000; ///< Of one radius, where the user has set no limit.

Instance solid_circles(const SharedRegion& shape, std::span<const double> radii, std::span<const int> most,
                       const Plugins& plugins) {
    require_valid(plugins);
    if (most.size() != radii.size() || std::ranges::any_of(most, [](int count) { return count <= 0; }))
        throw std::invalid_argument("each radius needs a positive count");
    FitQuestion question{shape, false, {}};
    Instance instance{"", {{shape}}, {}};
    for (std::size_t index = 0; index < radii.size(); ++index) {
        question.circles.push_back({1, radii[index]});
        instance.types.push_back({most[index], 0, radii[index]});
    }
    if (const auto fault = find_fault(question))
        throw std::invalid_argument(*fault);
    if (std::ranges::adjacent_find(radii, std::less_equal{}) != radii.end())
        throw std::invalid_argument("each radius must be smaller than the one before");
    return instance;
}

Catalogue catalogue_of(const Instance& instance, const Plugins& plugins) {
    return Catalogue(instance, RuleDetail::usual, plugins.refuters);
}

/// The parts are a base, so that they are there before the view of them.
class OwnOracle final : private OracleParts, public RegionOracle {
public:
    OwnOracle(SharedRegion given, std::span<const double> sizes, const Plugins& chosen, std::uint64_t seed)
        : OracleParts(std::move(given), sizes, std::vector(sizes.size(), most_in_an_oracle), chosen, seed),
          RegionOracle(oracle, RegionId{0}, *shape, catalogue.containers().front().frame) {}
};

} // namespace

OracleParts::OracleParts(SharedRegion given, std::span<const double> radii, std::span<const int> most,
                         Plugins chosen, std::uint64_t seed)
    : shape(std::move(given)), plugins(std::move(chosen)),
      catalogue(catalogue_of(solid_circles(shape, radii, most, plugins), plugins)),
      oracle(catalogue, workers, Random(seed), plugins) {}

std::unique_ptr<PatternOracle> make_oracle(SharedRegion region, std::vector<double> radii,
                                           const Plugins& plugins, std::uint64_t seed) {
    return std::make_unique<OwnOracle>(std::move(region), radii, plugins, seed);
}

} // namespace rcpp
