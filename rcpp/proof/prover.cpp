#include "rcpp/proof/prover.hpp"

#include "rcpp/proof/margin.hpp"

#include <algorithm>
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

/// Empty if the pattern has no circles, or too many.
std::vector<Group> groups_of(const Region& region, const Pattern& pattern, std::span<const double> radii,
                             double tolerance) {
    std::vector<Group> groups;
    for (Size size{0}; size < pattern.sizes() && pattern.circles() < most_groups; ++size) {
        const double radius = proof_radius(radii[size], tolerance);
        if (pattern.count(size) > 0)
            groups.push_back({Domain(region.centre_domain(radius)), radius, pattern.count(size),
                              static_cast<int>(groups.size())});
    }
    return groups;
}

} // namespace

Prover::Prover(const Region& region, const Pattern& pattern, std::span<const double> radii, double tolerance)
    : true_radii_(present_radii(pattern, radii)) {
    std::vector<Group> groups = groups_of(region, pattern, radii, tolerance);
    if (groups.empty()) {
        state_ = State::hopeless;
        return;
    }
    Roots roots = roots_of(region, std::move(groups), tolerance);
    explorers_.emplace_back(region, Propagator(region, std::move(roots.mirrors)), tolerance)
        .begin(roots.nodes);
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
                circles.push_back({group.domain.middle(), true_radii_[static_cast<std::size_t>(group.kind)]});
    return circles;
}

void Prover::run_batch(const Workers& workers, Budget& budget) {
    const bool young = nodes() < serial_nodes;
    if (!young && explorers_.size() < workers.count())
        explorers_.resize(workers.count(), explorers_.front().idle_twin());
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
