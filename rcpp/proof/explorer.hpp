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

    /// Takes on the whole tree below these groups.
    void begin(std::vector<Group> groups);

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
        std::vector<Group> groups;
        double share = 1;
    };

    [[nodiscard]] bool is_near_packing(std::span<const Group> groups) const;
    void branch(const Node& node);
    void open_if_alive(GroupSet changed);

    const Region* region_;
    Propagator propagator_;
    double tolerance_;
    std::vector<Node> open_; ///< A stack.
    std::vector<Group> child_;
    std::size_t nodes_ = 0;
    double progress_ = 0;
    std::vector<Group> near_packing_;
};

} // namespace rcpp
