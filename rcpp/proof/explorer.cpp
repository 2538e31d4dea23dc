#include "rcpp/proof/explorer.hpp"

#include "rcpp/proof/branching.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace rcpp {
namespace {

constexpr double work_per_node = 5e-4;
constexpr double work_per_shadow = 4.5e-5;
constexpr int branches_between_clock_checks = 16;

bool middles_keep_their_distances(std::span<const Group> groups) {
    std::array<Point, most_groups> middles;
    for (std::size_t a = 0; a < groups.size(); ++a) {
        middles[a] = groups[a].domain.middle();
        for (std::size_t b = 0; b < a; ++b)
            if (squared_length(middles[a] - middles[b]) < squared(groups[a].radius + groups[b].radius))
                return false;
    }
    return true;
}

} // namespace

void Explorer::begin(std::span<const Root> roots) {
    for (const auto& [groups, mirrors, weight] : roots) {
        stacked_.insert(stacked_.end(), groups.begin(), groups.end());
        open_if_alive({groups.size(), mirrors, weight}, (GroupSet{1} << groups.size()) - 1);
    }
    share_out(1, 0);
}

void Explorer::explore(Budget& budget) {
    while (!open_.empty() && near_packing_.empty() && !budget.exhausted()) {
        const std::size_t nodes_before = nodes_;
        const std::size_t shadows_before = propagator_.shadows_cast();
        int branches = 0;
        for (; branches < branches_between_clock_checks && !open_.empty() && near_packing_.empty();
             ++branches) {
            const Node node = open_.back();
            open_.pop_back();
            const auto first = stacked_.end() - static_cast<std::ptrdiff_t>(node.groups);
            parent_.assign(first, stacked_.end());
            stacked_.erase(first, stacked_.end());
            if (is_near_packing(parent_))
                near_packing_ = parent_;
            else
                branch(node);
        }
        budget.spend(work_per_node * (branches + static_cast<double>(nodes_ - nodes_before)) +
                     work_per_shadow * static_cast<double>(propagator_.shadows_cast() - shadows_before));
    }
}

void Explorer::hand_over(Explorer& other) {
    const auto largest = std::ranges::max_element(open_, {}, &Node::share);
    auto first = stacked_.begin();
    for (const Node& node : std::span(open_.begin(), largest))
        first += static_cast<std::ptrdiff_t>(node.groups);
    const auto last = first + static_cast<std::ptrdiff_t>(largest->groups);
    other.stacked_.insert(other.stacked_.begin(), first, last);
    other.open_.insert(other.open_.begin(), *largest);
    stacked_.erase(first, last);
    open_.erase(largest);
}

bool Explorer::is_near_packing(std::span<const Group> groups) const {
    const auto is_point = [&](const Group& group) { return group.domain.extent() < tolerance_; };
    const auto is_inside = [&](const Group& group) {
        return region_->nearest_wall(group.domain.middle()).distance >= group.radius;
    };
    return std::ranges::all_of(groups, [](const Group& group) { return group.count == 1; }) &&
           (std::ranges::all_of(groups, is_point) ||
            (middles_keep_their_distances(groups) && std::ranges::all_of(groups, is_inside)));
}

/// Cuts a domain in two, and makes one child for each way of dividing its circles between the parts.
void Explorer::branch(const Node& node) {
    const auto [index, side] = choose_split(parent_, propagator_);
    auto [low, high] = propagator_.split(parent_, index, side);
    const int count = parent_[index].count;
    const std::size_t first_child = open_.size();
    // From the ends inwards, so that the most even division is searched first. It has the largest subtree,
    // and the others would make the proof look shorter than it is.
    int least = std::max(count - high.capacity, 0);
    int most = std::min(count, low.capacity);
    for (bool from_below = true; least <= most; from_below = !from_below) {
        low.count = from_below ? least++ : most--;
        high.count = count - low.count;
        const std::size_t first = stacked_.size();
        stacked_.insert(stacked_.end(), parent_.begin(), parent_.end());
        stacked_[first + index] = low.count > 0 ? low : high;
        GroupSet changed = GroupSet{1} << index;
        if (low.count > 0 && high.count > 0) {
            changed |= GroupSet{1} << parent_.size();
            propagator_.inherit_blame(parent_.size(), index);
            stacked_.push_back(high);
        }
        const double ways =
            ways_to_choose(low.count, low.capacity) * ways_to_choose(high.count, high.capacity);
        open_if_alive({stacked_.size() - first, node.mirrors, ways}, changed);
    }
    share_out(node.share, first_child);
}

/// The node's groups are the last of the stacked ones.
void Explorer::open_if_alive(const Node& node, GroupSet changed) {
    ++nodes_;
    if (propagator_.propagate(std::span(stacked_).last(node.groups), changed, node.mirrors))
        open_.push_back(node);
    else
        stacked_.erase(stacked_.end() - static_cast<std::ptrdiff_t>(node.groups), stacked_.end());
}

/// Divides a parent's share among its children, which come with weights in place of their shares.
void Explorer::share_out(double share, std::size_t first_child) {
    const std::span children = std::span(open_).subspan(first_child);
    double weights = 0;
    for (const Node& child : children)
        weights += child.share;
    for (Node& child : children)
        child.share *= share / weights;
    if (children.empty())
        progress_ += share;
}

} // namespace rcpp
