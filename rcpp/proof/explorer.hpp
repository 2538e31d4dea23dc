#pragma once

#include "rcpp/proof/propagation.hpp"
#include "rcpp/support/budget.hpp"

#include <cstddef>
#include <vector>

namespace rcpp {

/// One thread's depth-first search through its part of a proof's tree.
class Explorer {
public:
    /// The region must outlive this. `tolerance` is that of the check.
    Explorer(const Region& region, Propagator propagator, double tolerance)
        : region_(&region), propagator_(std::move(propagator)), tolerance_(tolerance) {}

    /// Another explorer of the same proof, with no nodes yet.
    [[nodiscard]] Explorer idle_twin() const { return {*region_, propagator_, tolerance_}; }

    /// Takes on the trees below these roots.
    void begin(std::span<const Root> roots);

    /// Searches until no node is open, a near packing turns up, or the budget is spent.
    void explore(Budget& budget);

    /// Gives the open node that is nearest to the root to another explorer of the same proof.
    void hand_over(Explorer& other);

    [[nodiscard]] std::size_t open_nodes() const { return open_.size(); }
    [[nodiscard]] std::size_t nodes() const { return nodes_; }

    /// The share of the whole tree that this explorer has closed.
    [[nodiscard]] double progress() const { return progress_; }

    /// Groups of one circle each that fit, or nearly fit, at the middles of their domains. If there are any,
    /// the proof cannot succeed.
    [[nodiscard]] const std::vector<Group>& near_packing() const { return near_packing_; }

private:
    /// Its groups are propagated.
    struct Node {
        std::size_t groups = 0;
        MirrorSet mirrors = 0;
        double share = 1; ///< Of the whole tree.
    };

    [[nodiscard]] bool is_near_packing(std::span<const Group> groups) const;
    void branch(const Node& node);
    void open_if_alive(const Node& node, GroupSet changed);
    void share_out(double share, std::size_t first_child);

    const Region* region_;
    Propagator propagator_;
    double tolerance_;
    std::vector<Node> open_;     ///< A stack.
    std::vector<Group> stacked_; ///< The groups of the open nodes, one node after the other.
    std::vector<Group> parent_;  ///< Those of the node that is being branched on.
    std::size_t nodes_ = 0;
    double progress_ = 0;
    std::vector<Group> near_packing_;
};

} // namespace rcpp
