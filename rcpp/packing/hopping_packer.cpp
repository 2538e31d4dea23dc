#include "rcpp/packing/adapt.hpp"
#include "rcpp/packing/search.hpp"
#include "rcpp/plugins.hpp"

namespace rcpp {
namespace {

class HoppingPacker final : public Packer {
public:
    [[nodiscard]] std::string name() const override { return "basin_hopping"; }

    /// Adapting the model cannot be cut short, so the search gets the whole budget after it.
    [[nodiscard]] std::vector<Circle> pack(const PackingProblem& problem, Budget& budget) const override {
        const Site site{problem.region, problem.tolerance};
        if (problem.radii.empty() || problem.radii.size() > most_searched_circles ||
            !site.has_room_for(problem.radii.front()))
            return {};
        Budget hopping = budget.advance(budget.left());
        Random random(problem.seed);
        std::vector<Circle> start =
            adapt(site, {problem.model.begin(), problem.model.end()}, problem.radii, random, budget);
        BasinHopping search(site, std::move(start), random.split());
        if (problem.vary)
            search.allow([&](std::span<const Circle> present, Random& dice) {
                return problem.vary(present, dice.next());
            });
        return search.run(hopping) ? search.circles() : std::vector<Circle>();
    }
};

} // namespace

std::shared_ptr<const Packer> basin_hopping() {
    return std::make_shared<HoppingPacker>();
}

} // namespace rcpp
