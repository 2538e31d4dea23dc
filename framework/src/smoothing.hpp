#pragma once

#include "restriction.hpp"

#include <vector>

namespace bap {

/// Wentges' smoothing, tuned as by Pessoa, Sadykov, Uchoa and Vanderbeck: price between the master's duals
/// and the centre, which is the duals that gave the best bound so far.
class Smoothing {
public:
    /// The guess may be empty.
    Smoothing(std::vector<double> guess, const Restriction& restriction);

    /// For another restriction. The centre's duals of the model's rows remain a good guess.
    void restart(const Restriction& restriction);

    /// Each mispricing moves the result towards the master's duals, and a few make it equal to them.
    [[nodiscard]] Duals between(const Duals& master, int mispricings) const;

    /// Takes these duals as a guess.
    void move_to(Duals centre) { centre_ = std::move(centre); }

    void record(const Duals& priced, double bound);

    /// Smooths less if the bound still rises towards the master's duals at the priced point, else more.
    void tune(bool rises_towards_master);

    [[nodiscard]] bool has_centre() const { return !centre_.rows.empty(); }
    [[nodiscard]] const Duals& centre() const { return centre_; }

private:
    Duals centre_;
    double centre_bound_ = -unlimited;
    double weight_; ///< Of the centre.
    bool is_guess_; ///< Whether the centre has yet to be priced.
};

} // namespace bap
