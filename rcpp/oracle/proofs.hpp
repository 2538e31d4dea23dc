#pragma once

#include "rcpp/oracle/dominance_store.hpp"
#include "rcpp/proof/prover.hpp"

#include <deque>
#include <map>
#include <memory>
#include <span>

namespace rcpp {

/// The proofs that have been begun. It goes on with each where it stopped, and forecasts what each will cost.
class Proofs {
public:
    Proofs(const Catalogue& catalogue, DominanceStore& store, const Workers& workers)
        : catalogue_(catalogue), store_(store), workers_(workers) {}

    /// Whether the store, a counting rule or a finished proof refutes the pattern.
    bool is_refuted(const RegionPattern& key, Budget& budget);

    /// Goes on, on all workers, until the proof has had this much effort in all. Returns whether it is
    /// complete. A packing that turns up goes into the store; a refuted pattern does not.
    bool advance(const RegionPattern& key, double effort, Budget& budget);

    /// Gives so much more work to each of these different proofs, with one worker for each. A single
    /// proof gets all the workers.
    void advance_each(std::span<const RegionPattern> keys, double work, Budget& budget);

    /// What the proof has had so far. Infinite if it can never succeed.
    [[nodiscard]] double work_on(const RegionPattern& key) const;

    /// What the rest of the proof is expected to cost. It is 0 only if the proof is complete.
    [[nodiscard]] double forecast(const RegionPattern& key) const;

    [[nodiscard]] std::size_t workers() const { return workers_.count(); }

private:
    static constexpr double least_forecast = 1e-3;

    struct Proof {
        std::unique_ptr<Prover> prover = {}; ///< Null if it has ended, or was dropped to save memory.
        double work = 0;                     ///< Spent on the latest attempt.
        double forecast = least_forecast;
        bool is_complete = false;
        double users_effort = 0; ///< What the user's refuters last had.
        bool is_beyond_our_prover = false;
    };

    [[nodiscard]] bool is_for_our_prover(const Proof& proof) const {
        return catalogue_.has_our_refuter() && !proof.is_beyond_our_prover;
    }
    Proof& proof_of(const RegionPattern& key, Budget& budget);
    bool ask_users_refuters(const RegionPattern& key, Proof& proof, double effort, Budget& budget);
    void open(const RegionPattern& key, Proof& proof);
    void take_stock(const RegionPattern& key, Proof& proof, Budget& budget);

    const Catalogue& catalogue_;
    DominanceStore& store_;
    const Workers& workers_;
    std::map<RegionPattern, Proof> proofs_;
    std::uint64_t users_calls_ = 0;
    std::deque<Proof*> kept_; ///< Those with a prover, least recently used first.
};

} // namespace rcpp
