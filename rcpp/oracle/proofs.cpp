#include "rcpp/oracle/proofs.hpp"

#include "bap/solve.hpp"
#include "rcpp/packing/finish.hpp"
#include "rcpp/proof/counting.hpp"
#include "rcpp/proof/refuters.hpp"

#include <algorithm>
#include <utility>

namespace rcpp {
namespace {

constexpr std::size_t kept_provers = 64;

/// A proof that has outlasted a probe takes about this many times as long as its progress suggests.
constexpr double caution = 1.3;
constexpr double first_users_effort = 0.05;
constexpr double work_per_counted_size = 1.3e-3;

} // namespace

bool Proofs::is_refuted(const RegionPattern& key, Budget& budget) {
    return store_.core_below(key.region, key.pattern, budget) != nullptr || proof_of(key, budget).is_complete;
}

bool Proofs::advance(const RegionPattern& key, double effort, Budget& budget) {
    Proof& proof = proof_of(key, budget);
    if (proof.is_complete || proof.work >= effort || budget.exhausted())
        return proof.is_complete;
    if (ask_users_refuters(key, proof, effort, budget) || !is_for_our_prover(proof))
        return proof.is_complete;
    open(key, proof);
    Budget share = budget.part(effort - proof.work);
    proof.prover->run(workers_, share);
    proof.work += share.spent();
    take_stock(key, proof, budget);
    return proof.is_complete;
}

void Proofs::advance_each(std::span<const RegionPattern> keys, double work, Budget& budget) {
    if (keys.size() == 1) {
        advance(keys.front(), work_on(keys.front()) + work * static_cast<double>(workers_.count()), budget);
        return;
    }
    std::vector<std::pair<const RegionPattern*, Proof*>> running;
    for (const RegionPattern& key : keys) {
        if (Proof& proof = proof_of(key, budget);
            !proof.is_complete && proof.work < bap::unlimited &&
            !ask_users_refuters(key, proof, proof.work + work, budget) && is_for_our_prover(proof)) {
            open(key, proof);
            running.emplace_back(&key, &proof);
        }
    }
    workers_.run(running.size(), work, budget, [&](std::size_t index, Budget& own) {
        Proof& proof = *running[index].second;
        proof.prover->run(Workers(1), own);
        proof.work += own.spent();
    });
    for (const auto& [key, proof] : running)
        take_stock(*key, *proof, budget);
}

double Proofs::work_on(const RegionPattern& key) const {
    const auto known = proofs_.find(key);
    return known == proofs_.end() ? 0 : known->second.work;
}

double Proofs::forecast(const RegionPattern& key) const {
    const auto known = proofs_.find(key);
    return known == proofs_.end() ? least_forecast : known->second.forecast;
}

Proofs::Proof& Proofs::proof_of(const RegionPattern& key, Budget& budget) {
    const auto [entry, is_new] = proofs_.try_emplace(key);
    if (is_new) {
        budget.spend(work_per_counted_size * static_cast<double>(key.pattern.sizes()));
        if (catalogue_.has_our_refuter() &&
            decide_by_counting(catalogue_.region(key.region), key.pattern, catalogue_.radii(),
                               catalogue_.tolerance()) == Verdict::does_not_fit)
            entry->second = {.forecast = 0, .is_complete = true};
        else
            ask_users_refuters(key, entry->second, first_users_effort, budget);
    }
    return entry->second;
}

/// They begin anew at each call, so they are asked only when the effort has doubled. Returns whether one
/// refutes.
bool Proofs::ask_users_refuters(const RegionPattern& key, Proof& proof, double effort, Budget& budget) {
    if (!is_for_our_prover(proof)) { // then the effort stands for the work, and takes its time all the same
        budget.spend(first_users_effort);
        proof.work = effort;
        proof.forecast = catalogue_.users_refuters().empty() ? bap::unlimited : 2 * effort;
    }
    if (catalogue_.users_refuters().empty() || effort < 2 * proof.users_effort)
        return false;
    proof.users_effort = effort;
    for (const auto& refuter : catalogue_.users_refuters()) {
        Budget share = budget.part(effort);
        if (!is_refuted_by(*refuter, catalogue_.region(key.region), key.pattern, catalogue_.radii(),
                           catalogue_.tolerance(), ++users_calls_, share))
            continue;
        if (store_.verdict(key.region, key.pattern, budget) == Verdict::fits)
            throw bap::PluginError("refuter " + refuter->name() + " refutes a pattern that has a packing");
        std::erase(kept_, &proof);
        proof = {.work = proof.work, .forecast = 0, .is_complete = true};
        return true;
    }
    return false;
}

void Proofs::open(const RegionPattern& key, Proof& proof) {
    std::erase(kept_, &proof);
    if (!proof.prover)
        proof = {.prover = std::make_unique<Prover>(catalogue_.region(key.region), key.pattern,
                                                    catalogue_.radii(), catalogue_.tolerance()),
                 .users_effort = proof.users_effort};
}

void Proofs::take_stock(const RegionPattern& key, Proof& proof, Budget& budget) {
    switch (proof.prover->state()) {
    case Prover::State::refuted:
        proof = {.work = proof.work, .forecast = 0, .is_complete = true};
        return;
    case Prover::State::hopeless:
        if (std::vector<Circle> circles = proof.prover->near_packing();
            !circles.empty() && finish(catalogue_.site(key.region), circles, budget))
            store_.add_packing(key.region, Packing::of(std::move(circles), catalogue_.radii()), budget);
        if (catalogue_.users_refuters().empty())
            proof = {.work = bap::unlimited, .forecast = bap::unlimited};
        else
            proof = {.work = proof.work,
                     .forecast = std::max(2 * proof.work, least_forecast),
                     .users_effort = proof.users_effort,
                     .is_beyond_our_prover = true};
        return;
    case Prover::State::open:
        proof.forecast = std::max(caution * proof.work * (1 / std::max(proof.prover->progress(), 1e-30) - 1),
                                  least_forecast);
        kept_.push_back(&proof);
        if (kept_.size() > kept_provers) {
            const auto cheapest =
                std::ranges::min_element(kept_.begin(), kept_.end() - kept_provers / 2, {}, &Proof::work);
            (*cheapest)->prover.reset();
            kept_.erase(cheapest);
        }
    }
}

} // namespace rcpp
