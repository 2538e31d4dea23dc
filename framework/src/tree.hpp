#pragma once

#include "bap/branching.hpp"
#include "column_generation.hpp"
#include "proof_log.hpp"
#include "verification.hpp"

#include <map>
#include <optional>

namespace bap {

/// The branch-and-price tree, on the optimistic master. It goes best bound first, and plunges into children
/// while they look good. It is the only source of the global bound.
///
/// A node leaves the tree only by a proven bound or by branching. One whose pricing or verification stays
/// open is parked with the bound it has, and taken up again in the next round.
class Tree {
public:
    explicit Tree(const SearchState& state);

    /// One round. `safe_value` is the safe master's: no verification can lift the root above it.
    void search(double safe_value, double most_per_verification, Budget& budget);

    [[nodiscard]] bool is_at_node_limit() const;
    [[nodiscard]] const ColumnGeneration& generation() const { return generation_; }
    [[nodiscard]] bool has_priced_root() const { return has_priced_root_; }
    [[nodiscard]] const std::optional<Relaxation>& root() const { return root_; }
    [[nodiscard]] double root_bound() const { return root_bound_; }
    [[nodiscard]] std::vector<ProofNode> proof() const {
        return log_.proof_of(state_.incumbent.bound(), state_.model);
    }

private:
    /// The decisions on the way to a node, which its descendants share.
    struct Path {
        std::shared_ptr<const Path> parent;
        std::vector<SharedDecision> decisions;
    };

    struct Node {
        std::shared_ptr<const Path> path;
        std::vector<SharedDecision> cuts;
        double bound = -unlimited;
        std::size_t depth = 0;
        int idle_visits = 0; ///< Rounds in a row in which its plug-ins had no use for their budget.
        ProofLog::Id entry = ProofLog::root;
        int separations = 0;
        bool is_begun = false;
    };

    /// What is to become of the current node.
    enum class Step { again, pause, park, branch, close };

    bool pick_node();
    void move_to(Node node);
    void restrict_to(const Node& node);
    [[nodiscard]] bool lacks_lazy_constraints() const {
        return root_rows_ < state_.incumbent.root().rows().size();
    }
    [[nodiscard]] Restriction restriction_of(const Node& node) const;
    Step process(double safe_value, Budget& budget);
    Step settle_relaxation(bool is_priced, double safe_value, Budget& budget);
    [[nodiscard]] Event event_of(Event::Kind kind) const;
    bool ask_finders(Budget& budget);
    bool add_cuts(Budget& budget);
    void drop_slack_cuts(const Relaxation& relaxation);
    bool branch(Budget& budget);
    double probe(Restriction child, Budget& budget);
    [[nodiscard]] Branching choose_branching(double integrality, Budget& budget);
    [[nodiscard]] Branching limit_on_uses() const;
    [[nodiscard]] bool has_fractions(double integrality) const;
    void leave_open(Node node) { open_.emplace(rounded(node.bound), std::move(node)); }
    void report_bound();
    [[nodiscard]] double rounded(double bound) const;

    const SearchState& state_;
    std::vector<std::shared_ptr<BranchingRule>> rules_;
    ColumnGeneration generation_;
    std::optional<ColumnGeneration> probing_; ///< For estimates with pricing.
    double work_on_nodes_ = 0;
    LazyVerification verification_;
    ProofLog log_{state_.options.keep_proof};

    std::optional<Node> current_;
    std::multimap<double, Node, std::greater<>>
        open_; ///< The last is the newest of those with the best bound.
    std::vector<Node> parked_;
    double least_closed_ = unlimited; ///< Within the optimality tolerance, it may lie below the incumbent.
    int plunged_ = 0; ///< Children searched straight after their parent, since a node was picked.
    bool has_stalled_ = false;
    std::size_t root_rows_ = 0; ///< As many as the root had when the master was last restricted.

    bool has_priced_root_ = false;
    std::optional<Relaxation> root_;
    double root_bound_ = -unlimited;
};

} // namespace bap
