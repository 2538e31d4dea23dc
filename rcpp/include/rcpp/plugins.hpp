#pragma once

#include "bap/budget.hpp"
#include "rcpp/counting_rule.hpp"
#include "rcpp/region.hpp"
#include "rcpp/verdict.hpp"

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

// What you can plug into `solve`, `load` and `ship`. A plug-in sees containers and holes alike as regions, in
// the solver's own unit and position, with all clearances already applied. Its problem is valid during the
// call only.
//
// Return soon after `budget.exhausted()`, and `spend` about 1 per millisecond. Packers and refuters are
// called from several threads at once. An exception passes through to your own call.

namespace rcpp {

/// Do these circles fit into this region?
struct PackingProblem {
    const Region& region;
    std::span<const double> radii; ///< One per circle, largest first.
    double tolerance = 0;          ///< By how much a packing may violate each distance.
    std::uint64_t seed = 0;        ///< Another for each try. Draw from it alone, and runs can be repeated.

    std::span<const Circle> model = {}; ///< A packing of a similar pattern, or none.

    /// If set, other circles would do as well. Given your present ones and a seed, it draws such radii, or
    /// none.
    std::function<std::vector<double>(std::span<const Circle>, std::uint64_t)> vary = {};
};

/// Tries to pack. The solver checks each answer and ignores a wrong one, so a packer cannot make a plan
/// wrong.
class Packer {
public:
    virtual ~Packer() = default;
    [[nodiscard]] virtual std::string name() const = 0;

    /// A circle for each radius, in any order, or none. A hard problem comes back with a larger budget.
    [[nodiscard]] virtual std::vector<Circle> pack(const PackingProblem& problem,
                                                   bap::Budget& budget) const = 0;
};

/// Says that circles do not fit. The solver believes it, so **a wrong refuter makes the bound false**. The
/// certificate then names it, and `confirm_bound` confirms only what it can prove without it.
///
/// The radii that it gets are shrunk by the tolerance already, with some slack for rounding, so it may
/// reason about them exactly. Override either function.
class Refuter {
public:
    virtual ~Refuter() = default;
    [[nodiscard]] virtual std::string name() const = 0;

    /// Rules for circles of these radii, which fall. They also bound the pricing problem. It is called
    /// for each new pattern, so be quick.
    [[nodiscard]] virtual std::vector<CountingRule> rules(const Region& /*region*/,
                                                          std::span<const double> /*radii*/) const {
        return {};
    }

    /// True only if you have proven that there is no packing. A hard problem comes back with a larger budget.
    [[nodiscard]] virtual bool refutes(const PackingProblem& /*problem*/, bap::Budget& /*budget*/) const {
        return false;
    }
};

/// How many circles of each of an oracle's radii.
using PatternCounts = std::vector<int>;

struct OracleAnswer {
    Verdict verdict = Verdict::unknown;
    std::vector<Circle> packing = {}; ///< If it fits. Largest first.
    PatternCounts core =
        {}; ///< If not: as many or fewer circles, as large or smaller, that do not fit either.
};

/// Decides which patterns fit one region, and remembers all that it has learnt. It belongs to one thread.
/// Do not derive from it: it may gain functions.
class PatternOracle {
public:
    virtual ~PatternOracle() = default;

    [[nodiscard]] virtual const Region& region() const = 0;
    [[nodiscard]] virtual std::span<const double> radii() const = 0; ///< They fall.

    /// Search and proof take turns, and go on where they stopped. With no work left, it says what it knows.
    /// Throws `std::invalid_argument` unless there is a count for each radius, and from 0 to a million
    /// circles.
    virtual OracleAnswer ask(const PatternCounts& pattern, bap::Budget& budget) = 0;

    /// Tells it a packing of your own. Returns false, and ignores it, if it is none or has another radius.
    virtual bool add(std::vector<Circle> packing) = 0;

    /// The highest patterns that are known to fit.
    [[nodiscard]] virtual std::vector<PatternCounts> known() const = 0;
};

/// Which pattern that fits the oracle's region is worth most?
struct PatternProblem {
    PatternOracle& oracle;
    std::span<const double> prices; ///< Of one circle, by radius.
    std::span<const int> most;      ///< By radius: more circles are of no use.
    double to_beat = 0;             ///< A pattern that is worth more improves the master.
    std::uint64_t seed = 0;
};

/// Proposes valuable patterns. Only those that the oracle packs are used, so a pricer cannot make a plan
/// wrong.
class PatternPricer {
public:
    virtual ~PatternPricer() = default;
    [[nodiscard]] virtual std::string name() const = 0;

    /// Patterns for the oracle to try, the most promising first. What you have made it pack counts anyway.
    [[nodiscard]] virtual std::vector<PatternCounts> price(const PatternProblem& problem,
                                                           bap::Budget& budget) const = 0;
};

// Ours.
[[nodiscard]] std::shared_ptr<const Packer> basin_hopping();
[[nodiscard]] std::shared_ptr<const PatternPricer> circle_exchange();
[[nodiscard]] std::shared_ptr<const Refuter> counting_and_pruning();

/// A problem that a run has met, in the instance's unit.
struct RecordedProblem {
    SharedRegion region;
    std::vector<double> radii;       ///< They fall.
    PatternCounts counts;            ///< The pattern to verify, or in pricing the most of each radius.
    std::vector<double> prices = {}; ///< Empty for a verification.
    double to_beat = 0;
};

/// Add yours to join ours, or assign to replace them. Lattices, the greedy and the bound by area always take
/// part.
struct Plugins {
    std::vector<std::shared_ptr<const Packer>> packers = {
        basin_hopping()}; ///< Asked in order, until one succeeds.
    std::vector<std::shared_ptr<const PatternPricer>> pricers = {circle_exchange()}; ///< They share the work.
    std::vector<std::shared_ptr<const Refuter>> refuters = {counting_and_pruning()};

    /// Gets each pricing problem, and each verification that is not known at once. `replay.hpp` has a use for
    /// them.
    std::function<void(RecordedProblem)> on_problem = {};
};

/// An oracle of your own, in the coordinates of the region. It keeps its packers and refuters.
/// Throws `std::invalid_argument` for a faulty region, or radii that do not fall.
[[nodiscard]] std::unique_ptr<PatternOracle> make_oracle(SharedRegion region, std::vector<double> radii,
                                                         const Plugins& plugins = {}, std::uint64_t seed = 0);

// The contract tests. Each asks the plug-in about packings that are known to be loose, tight or impossible,
// and names the first promise that it breaks. Passing is no proof.
[[nodiscard]] std::optional<std::string> find_fault(const Packer& packer);
[[nodiscard]] std::optional<std::string> find_fault(const PatternPricer& pricer);
[[nodiscard]] std::optional<std::string> find_fault(const Refuter& refuter);

} // namespace rcpp
