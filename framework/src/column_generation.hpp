#pragma once

#include "ascent.hpp"
#include "bap/proof.hpp"
#include "box.hpp"
#include "master.hpp"
#include "pricing_round.hpp"
#include "search_state.hpp"
#include "smoothing.hpp"

#include <utility>

namespace bap {

/// A master together with the pricers that feed it.
class ColumnGeneration {
public:
    enum class Stop {
        cut_off,   ///< The bound leaves no room for a better solution.
        enough,    ///< The master's value has met the bound or the goal.
        no_column, ///< The pricers found nothing, but have not proven that there is nothing.
        paused,    ///< The budget is spent. Another call goes on from here.
        failed,    ///< The LP could not be solved. After any other stop but `cut_off`, it is.
    };

    ColumnGeneration(const SearchState& state, MasterKind kind, std::function<void()> on_priced = {});

    /// Moves to another node, or another step of a dive, for which `bound` is already proven.
    void restrict_to(Restriction restriction, double bound);

    /// Begins near the best duals of the other, and with its box.
    void learn_from(const ColumnGeneration& other);

    /// Moves to a child of the other's node for a short look, with no ascent.
    void probe_near(const ColumnGeneration& parent, Restriction child);

    /// Whether there are duals to begin near, or none are being looked for.
    [[nodiscard]] bool has_warmed_up() const { return !ascent_ || box_.exists(); }

    /// The best of the first ascent. Empty until then.
    [[nodiscard]] const std::vector<double>& root_duals() const { return root_centre_.rows; }

    /// Solves the master and prices, in turns. A value that rounds up to `goal` or less is low enough.
    Stop run(Budget& budget, double goal = -unlimited);

    [[nodiscard]] Master& master() { return master_; }
    [[nodiscard]] const Master& master() const { return master_; }

    /// Proven for the restriction, and not rounded.
    [[nodiscard]] double bound() const { return bound_; }

    /// With `Options::keep_proof`: what is behind the bound, if that has risen since the last call.
    [[nodiscard]] std::optional<DualBound> take_evidence() { return std::exchange(evidence_, {}); }

    /// Whether the last pricing gave a bound, so that more of it is sure to lead somewhere.
    [[nodiscard]] bool is_converging() const { return is_converging_ || ascent_; }

private:
    [[nodiscard]] bool has_enough(double goal) const;
    void take_on(Restriction restriction, double bound);
    bool find_columns(Budget& budget, double goal);
    void keep_evidence(double bound, const Round& round, const Duals& duals);
    double price_and_bound(const Duals& duals, Round& round, Budget& budget);
    void begin_ascent(std::vector<double> guess, bool is_near);
    void end_ascent();
    void ascend(Budget& budget);
    [[nodiscard]] bool rises_towards_master(const Round& round) const;

    const SearchState& state_;
    std::function<void()> on_priced_;
    Master master_;
    Pricers pricers_;
    Smoothing smoothing_;
    std::size_t multiplicities_;   ///< The added rows that every restriction begins with.
    std::optional<Ascent> ascent_; ///< While it goes on.
    Box box_;
    int trials_cut_short_ = 0;
    Duals root_centre_;
    double bound_ = -unlimited;
    std::optional<DualBound> evidence_;
    bool is_converging_ = false;
};

} // namespace bap
