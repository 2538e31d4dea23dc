#pragma once

#include "rcpp/certificate.hpp"
#include "rcpp/planner/appraiser.hpp"
#include "rcpp/planner/obstacles.hpp"
#include "rcpp/planner/pattern_lp.hpp"

#include <optional>
#include <span>
#include <vector>

namespace rcpp {

/// Plans the proof of the next bound before it pays for it; docs/planner.md has the method.
///
/// A pattern whose proof is forecast to be cheap is presumed not to fit. Any other is a column of the
/// planner's LP. Forecasts only steer: a certificate rests on proven cores alone.
class Planner {
public:
    /// The instance and the oracle must outlive the planner.
    Planner(const Instance& instance, Oracle& oracle);

    /// Returns a certificate for more than this bound, or nothing if the budget runs out or the planner gives
    /// up. Another call goes on from there.
    std::optional<Certificate> exceed(ScaledCost bound, Budget& budget);

    /// Whether the patterns that fit, or that no proof can refute, leave no room for a higher bound.
    [[nodiscard]] bool has_given_up() const { return has_given_up_; }
    void give_up() { has_given_up_ = true; }

    /// The greatest forecast at which a pattern is presumed not to fit. It grows as the bounds get harder.
    [[nodiscard]] double allowance() const { return allowance_; }

private:
    /// Slot prices, and by region a limit on what a pattern that fits may be worth at them.
    struct Aim {
        Prices prices;
        std::vector<double> limits;
    };

    [[nodiscard]] double target_above(double bound, double value) const;
    [[nodiscard]] Aim aim_at(double target, const PatternLp::Solution& solution) const;
    [[nodiscard]] Certificate certify(const Aim& aim) const;
    void afford_more(std::span<const PatternLp::Use> columns, Budget& budget);
    bool presume_all(const Aim& aim, RegionId region, Budget& budget);
    bool prove_all(const Aim& aim, RegionId region, Budget& budget);
    std::optional<Quote> cheap_quote(const RegionPattern& obstacle, Budget& budget);
    void accept(const Quote& quote, std::span<const Size> sizes, Budget& budget);
    [[nodiscard]] std::vector<Pattern> cores_with(std::span<const Quote> unproven, RegionId region) const;

    const Instance& instance_;
    Oracle& oracle_;
    const Catalogue& catalogue_;
    Appraiser appraiser_;
    PatternLp lp_;
    std::vector<Quote> presumed_;
    double allowance_;
    bool has_given_up_ = false;
};

} // namespace rcpp
