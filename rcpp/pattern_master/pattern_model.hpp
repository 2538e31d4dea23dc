#pragma once

#include "bap/solve.hpp"
#include "rcpp/pattern_master/formulation.hpp"
#include "rcpp/pattern_master/safe_pricer.hpp"
#include "rcpp/oracle/oracle.hpp"
#include "rcpp/plan.hpp"

namespace rcpp {

/// What `solve` and `load` share: an instance's oracle, its plug-ins, and the way from a solution of the
/// master back to layouts. One budget covers it all.
class EngineRun {
public:
    /// Every type in demand must have room in a container. All arguments must outlive the run.
    EngineRun(const Instance& instance, const Workers& workers, Random random, Budget& budget);

    [[nodiscard]] const Catalogue& catalogue() const { return catalogue_; }
    [[nodiscard]] Oracle& oracle() { return oracle_; }
    [[nodiscard]] Random split_random() { return random_.split(); }

    /// Every size in containers of its own, and nothing nested. It may take more than are available.
    [[nodiscard]] const bap::Solution& lattice_solution() const { return lattice_solution_; }

    /// The same, unless it does.
    [[nodiscard]] std::optional<bap::Solution> lattice_start() const;

    /// The formulation's skeleton, with the plug-ins and the known patterns.
    [[nodiscard]] bap::Model model_of(const Formulation& formulation, std::optional<bap::Solution> start,
                                      SafePricer::Scope scope = SafePricer::Scope::all_regions);

    /// Solves within this share of the time and the work that are left. Of `options`, it takes the limits as
    /// those of the whole budget.
    bap::Result solve(const bap::Model& model, const bap::Options& options, double share = 1);

    [[nodiscard]] std::vector<Layout> layouts_of(const bap::Solution& solution,
                                                 const Formulation& formulation) const;

    /// For a formulation of one level.
    [[nodiscard]] std::vector<Layout> layouts_of(const bap::Solution& solution) const {
        return layouts_of(solution, Formulation(catalogue_));
    }

private:
    Catalogue catalogue_;
    Random random_;
    Budget& budget_;
    Oracle oracle_;
    bap::Solution lattice_solution_;
};

} // namespace rcpp
