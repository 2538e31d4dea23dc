#pragma once

#include "rcpp/packing/joint_search.hpp"
#include "rcpp/problem/packing_use.hpp"
#include "rcpp/support/workers.hpp"

#include <optional>
#include <vector>

namespace rcpp {

/// Takes a container out of a plan, and squeezes its rings into other containers and into holes. A ring that
/// moves takes its contents along. It knows no coupling rule.
class Squeeze {
public:
    /// `plan` must have a slot for each ring and no more. The catalogue and the workers must outlive this.
    Squeeze(const Catalogue& catalogue, std::vector<PackingUse> plan, const Workers& workers, Random random);

    /// Returns the plan with a container less, if it finds one. A later call goes on from there.
    [[nodiscard]] std::optional<std::vector<PackingUse>> run(Budget& budget);

private:
    /// A search on some of the plan's containers and holes. Each worker has its own.
    struct Try {
        std::vector<std::size_t> sources; ///< The uses that the bins are from, and last the container's.
        std::optional<JointSearch> search;
        double work_left = 0;
        bool has_succeeded = false;
    };

    void begin(Try& next);
    [[nodiscard]] std::vector<std::size_t> draw_uses(bool of_containers, std::size_t most,
                                                     std::vector<std::int64_t>& left);
    [[nodiscard]] std::vector<PackingUse> plan_after(const Try& success) const;

    const Catalogue& catalogue_;
    std::vector<PackingUse> plan_;
    std::vector<double> free_areas_; ///< By use.
    const Workers& workers_;
    Random random_;
    std::vector<Try> tries_;
    double descents_; ///< For each circle of the next try.
};

} // namespace rcpp
