#include "rcpp/proof/prover.hpp"

#include "rcpp/proof/margin.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace rcpp {
namespace {

/// A proof goes parallel once it has outlasted this many nodes, in batches of this much work per thread.
constexpr std::size_t serial_nodes = 300;
constexpr double serial_batch_work = 0.5;
constexpr double batch_work = 2;

/// An explorer with fewer open nodes than this may run dry within a batch.
constexpr std::size_t enough_nodes = 4;

std::vector<double> present_radii(const Pattern& pattern, std::span<const double> radii) {
    std::vector<double> present;
    for (Size size{0}; size < pattern.sizes(); ++size)
        if (pattern.count(size) > 0)
            present.push_back(radii[size]);
    return present;
}

/// With a pivot, one of the largest circles is fixed on the mirror, where reflecting it changes nothing.
std::size_t mirrored_kind(const Region& region, const Pattern& pattern) {
    return region.symmetry().pivot && pattern.circles() > 0 && pattern.count(pattern.size_of(0)) == 1 ? 1 : 0;
}

/// Rotates the packing so that one of the largest circles lies on a ray from the pivot. It may be the one
/// farthest out, which is at least a radius away if there are two. If all circles are equal it is the
/// outermost of all, and moving it out to the wall takes it further from every other. A single largest
/// circle among smaller ones may lie on the pivot, so its domain begins there.
void fix_rotation(std::vector<Group>& groups, const Region& region, Point pivot, double tolerance) {
    Group fixed = groups.front();
    const double farthest = fixed.domain.box().high.x; // may lie beyond the wall
    const double at_wall = pivot.x + region.nearest_wall(pivot).distance - fixed.radius;
    const double nearest = groups.size() == 1
                               ? at_wall - tolerance
                               : std::min(pivot.x + (fixed.count > 1 ? fixed.radius : 0), farthest);
    fixed.domain = Domain(std::array{Point{nearest, pivot.y}, Point{farthest, pivot.y}});
    fixed.count = 1;
    if (--groups.front().count == 0)
        groups.front() = fixed;
    else
        groups.insert(groups.begin(), fixed);
}

} // namespace

Prover::Prover(const Region& region, const Pattern& pattern, std::span<const double> radii, double tolerance)
    : true_radii_(present_radii(pattern, radii)),
      idle_(region, Propagator(region, mirrored_kind(region, pattern)), tolerance), explorers_{idle_} {
    if (pattern.circles() == 0 || pattern.circles() >= most_groups) {
        state_ = State::hopeless;
        return;
    }
    std::vector<Group> groups;
    for (Size size{0}; size < pattern.sizes(); ++size) {
        const double radius = proof_radius(radii[size], tolerance);
        if (pattern.count(size) > 0)
            groups.push_back(
                {Domain(region.centre_domain(radius)), radius, pattern.count(size), groups.size()});
    }
    if (const std::optional<Point> pivot = region.symmetry().pivot;
        pivot && !groups.front().domain.is_empty())
        fix_rotation(groups, region, *pivot, tolerance);
    if (!groups.front().domain.is_empty())
        explorers_.front().begin(std::move(groups));
    update_state();
}

Prover::State Prover::run(const Workers& workers, Budget& budget) {
    while (state_ == State::open && !budget.exhausted())
        run_batch(workers, budget);
    return state_;
}

std::size_t Prover::nodes() const {
    std::size_t nodes = 0;
    for (const Explorer& explorer : explorers_)
        nodes += explorer.nodes();
    return nodes;
}

double Prover::progress() const {
    double progress = 0;
    for (const Explorer& explorer : explorers_)
        progress += explorer.progress();
    return progress;
}

std::vector<Circle> Prover::near_packing() const {
    std::vector<Circle> circles;
    for (const Explorer& explorer : explorers_)
        if (circles.empty())
            for (const Group& group : explorer.near_packing())
                circles.push_back({group.domain.middle(), true_radii_[group.kind]});
    return circles;
}

void Prover::run_batch(const Workers& workers, Budget& budget) {
    const bool young = nodes() < serial_nodes;
    if (!young && explorers_.size() < workers.count())
        explorers_.resize(workers.count(), idle_);
    share_out();
    const double work = std::min(young ? serial_batch_work : batch_work,
                                 budget.left() / static_cast<double>(explorers_.size()));
    workers.run(explorers_.size(), work, budget,
                [&](std::size_t index, Budget& own) { explorers_[index].explore(own); });
    update_state();
}

/// Each explorer stays with its own subtree for as long as it can, since what it has learnt holds only there.
void Prover::share_out() {
    for (Explorer& explorer : explorers_) {
        Explorer& richest = *std::ranges::max_element(explorers_, {}, &Explorer::open_nodes);
        if (explorer.open_nodes() < enough_nodes && richest.open_nodes() > explorer.open_nodes() + 1)
            richest.hand_over(explorer);
    }
}

void Prover::update_state() {
    if (!near_packing().empty())
        state_ = State::hopeless;
    else if (std::ranges::all_of(explorers_, [](const Explorer& each) { return each.open_nodes() == 0; }))
        state_ = State::refuted;
}

} // namespace rcpp
