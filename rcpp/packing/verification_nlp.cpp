#include "rcpp/packing/verification_nlp.hpp"

#include "rcpp/geometry/close_pairs.hpp"

#include <IpIpoptApplication.hpp>
#include <IpTNLP.hpp>

#include <algorithm>
#include <mutex>
#include <utility>

namespace rcpp {
namespace {

using Ipopt::Index;

constexpr double freedom = 0.1; ///< How far a coordinate may move, in radii of the smallest circle.
constexpr int most_iterations = 60;
constexpr double no_bound = 1e20;
constexpr double work_per_call = 2.5;
constexpr double work_per_iteration = 0.38;
constexpr double work_per_iteration_and_constraint = 5e-3;

/// Writes a sparse matrix's positions or its values, whichever Ipopt has asked for, or just counts.
struct Triplets {
    Index* rows = nullptr;
    Index* columns = nullptr;
    double* values = nullptr;
    Index count = 0;

    void add(Index row, Index column, double value) {
        if (values != nullptr) {
            values[count] = value;
        } else if (rows != nullptr) {
            rows[count] = row;
            columns[count] = column;
        }
        ++count;
    }
};

/// The variables are each centre's x and y, then the slack, all in radii of the smallest circle. A pair's
/// constraint is (d² − S²) / 2S ≥ slack, and a wall's is distance − radius ≥ slack.
class VerificationNlp final : public Ipopt::TNLP {
public:
    VerificationNlp(const Region& region, std::vector<Circle>& circles, Budget& budget)
        : region_(region), circles_(circles), budget_(budget),
          unit_(std::ranges::min(circles, {}, &Circle::radius).radius), slack_(x_of(circles.size())) {
        const double reach = 3 * freedom * unit_;
        for_each_close_pair(circles, reach, [&](std::size_t a, std::size_t b) {
            pairs_.emplace_back(std::max(a, b), std::min(a, b));
            return true;
        });
        for (std::size_t circle = 0; circle < circles.size(); ++circle) {
            for (int wall = 0; wall < region.wall_count(); ++wall)
                if (region.wall(wall, circles[circle].centre).distance < circles[circle].radius + reach)
                    walls_.emplace_back(circle, wall);
            start_.insert(start_.end(), {circles[circle].centre.x / unit_, circles[circle].centre.y / unit_});
        }
        start_.push_back(0);
    }

    bool get_nlp_info(Index& variables, Index& constraints, Index& jacobian_entries, Index& hessian_entries,
                      IndexStyleEnum& style) override {
        variables = slack_ + 1;
        constraints = constraint_count();
        jacobian_entries = jacobian(start_.data(), {});
        hessian_entries = hessian(start_.data(), nullptr, {});
        style = C_STYLE;
        return true;
    }

    bool get_bounds_info(Index variables, double* lower, double* upper, Index constraints, double* least,
                         double* most) override {
        for (Index variable = 0; variable < variables; ++variable) {
            lower[variable] = start_[static_cast<std::size_t>(variable)] - freedom;
            upper[variable] = start_[static_cast<std::size_t>(variable)] + freedom;
        }
        lower[slack_] = -no_bound;
        std::fill_n(least, constraints, 0.0);
        std::fill_n(most, constraints, no_bound);
        return true;
    }

    bool get_starting_point(Index /*variables*/, bool /*wants_x*/, double* x, bool /*wants_z*/,
                            double* /*z_lower*/, double* /*z_upper*/, Index /*constraints*/,
                            bool /*wants_multipliers*/, double* /*multipliers*/) override {
        std::ranges::copy(start_, x);
        return true;
    }

    bool eval_f(Index /*variables*/, const double* x, bool /*is_new*/, double& objective) override {
        objective = -x[slack_];
        return true;
    }

    bool eval_grad_f(Index variables, const double* /*x*/, bool /*is_new*/, double* gradient) override {
        std::fill_n(gradient, variables, 0.0);
        gradient[slack_] = -1;
        return true;
    }

    bool eval_g(Index /*variables*/, const double* x, bool /*is_new*/, Index /*constraints*/,
                double* values) override {
        for (const auto& [a, b] : pairs_)
            *values++ =
                (squared_length(centre(x, a) - centre(x, b)) - squared(reach(a, b))) / (2 * reach(a, b)) -
                x[slack_];
        for (const auto& [circle, index] : walls_)
            *values++ = (wall(x, circle, index).distance - circles_[circle].radius) / unit_ - x[slack_];
        return true;
    }

    bool eval_jac_g(Index /*variables*/, const double* x, bool /*is_new*/, Index /*constraints*/,
                    Index /*entries*/, Index* rows, Index* columns, double* values) override {
        jacobian(values == nullptr ? start_.data() : x, {rows, columns, values});
        return true;
    }

    bool eval_h(Index /*variables*/, const double* x, bool /*is_new*/, double /*objective_factor*/,
                Index /*constraints*/, const double* multipliers, bool /*are_new*/, Index /*entries*/,
                Index* rows, Index* columns, double* values) override {
        hessian(values == nullptr ? start_.data() : x, multipliers, {rows, columns, values});
        return true;
    }

    bool intermediate_callback(Ipopt::AlgorithmMode /*mode*/, Index /*iteration*/, double /*objective*/,
                               double /*primal_error*/, double /*dual_error*/, double /*barrier*/,
                               double /*step_norm*/, double /*regularisation*/, double /*dual_step*/,
                               double /*primal_step*/, Index /*trials*/, const Ipopt::IpoptData* /*data*/,
                               Ipopt::IpoptCalculatedQuantities* /*quantities*/) override {
        budget_.spend(work_per_iteration + work_per_iteration_and_constraint * constraint_count());
        return !budget_.deadline().passed();
    }

    void finalize_solution(Ipopt::SolverReturn /*status*/, Index /*variables*/, const double* x,
                           const double* /*z_lower*/, const double* /*z_upper*/, Index /*constraints*/,
                           const double* /*values*/, const double* /*multipliers*/, double /*objective*/,
                           const Ipopt::IpoptData* /*data*/,
                           Ipopt::IpoptCalculatedQuantities* /*quantities*/) override {
        if (std::all_of(x, x + slack_, [](double value) { return std::isfinite(value); }))
            for (std::size_t circle = 0; circle < circles_.size(); ++circle)
                circles_[circle].centre = unit_ * centre(x, circle);
    }

private:
    static Index x_of(std::size_t circle) { return 2 * static_cast<Index>(circle); }
    static Point centre(const double* x, std::size_t circle) {
        return {x[x_of(circle)], x[x_of(circle) + 1]};
    }

    [[nodiscard]] Index constraint_count() const { return static_cast<Index>(pairs_.size() + walls_.size()); }

    [[nodiscard]] double reach(std::size_t a, std::size_t b) const {
        return (circles_[a].radius + circles_[b].radius) / unit_;
    }

    [[nodiscard]] Wall wall(const double* x, std::size_t circle, int index) const {
        return region_.wall(index, unit_ * centre(x, circle));
    }

    /// The second derivative of the distance, along the wall. A block's centre of curvature lies behind it.
    [[nodiscard]] double bend_of(const Wall& wall, WallKind kind) const {
        if (kind == WallKind::block && wall.curvature != 0)
            return 1 / std::max(wall.distance - 1 / wall.curvature, 1e-6 * unit_);
        return -wall.curvature / std::max(1 - wall.curvature * wall.distance, 1e-6);
    }

    Index jacobian(const double* x, Triplets matrix) const {
        Index row = 0;
        const auto add = [&](std::size_t circle, Point slope) {
            matrix.add(row, x_of(circle), slope.x);
            matrix.add(row, x_of(circle) + 1, slope.y);
        };
        for (const auto& [a, b] : pairs_) {
            const Point slope = (1 / reach(a, b)) * (centre(x, a) - centre(x, b));
            add(a, slope);
            add(b, -1 * slope);
            matrix.add(row++, slack_, -1);
        }
        for (const auto& [circle, index] : walls_) {
            add(circle, wall(x, circle, index).inward);
            matrix.add(row++, slack_, -1);
        }
        return matrix.count;
    }

    /// The lower triangle. Ipopt sums repeated positions.
    Index hessian(const double* x, const double* multipliers, Triplets matrix) const {
        Index row = 0;
        const auto next_multiplier = [&] { return matrix.values == nullptr ? 0 : multipliers[row++]; };
        for (const auto& [a, b] : pairs_) {
            const double bend = next_multiplier() / reach(a, b);
            for (const Index axis : {0, 1}) {
                matrix.add(x_of(a) + axis, x_of(a) + axis, bend);
                matrix.add(x_of(b) + axis, x_of(b) + axis, bend);
                matrix.add(x_of(a) + axis, x_of(b) + axis, -bend);
            }
        }
        for (const auto& [circle, index] : walls_) {
            const Wall near = wall(x, circle, index);
            const double bend = next_multiplier() * unit_ * bend_of(near, region_.wall_kind(index));
            const Point along = turned(near.inward);
            matrix.add(x_of(circle), x_of(circle), bend * along.x * along.x);
            matrix.add(x_of(circle) + 1, x_of(circle), bend * along.x * along.y);
            matrix.add(x_of(circle) + 1, x_of(circle) + 1, bend * along.y * along.y);
        }
        return matrix.count;
    }

    const Region& region_;
    std::vector<Circle>& circles_;
    Budget& budget_;
    double unit_;
    Index slack_;
    std::vector<double> start_;
    std::vector<std::pair<std::size_t, std::size_t>> pairs_; ///< The higher index first.
    std::vector<std::pair<std::size_t, int>> walls_;
};

} // namespace

void solve_verification_nlp(const Region& region, std::vector<Circle>& circles, Budget& budget) {
    static std::mutex turn; // Ipopt 3.11 and its MUMPS keep global state.
    const std::lock_guard lock(turn);
    if (circles.empty() || budget.deadline().passed())
        return;
    budget.spend(work_per_call);

    const Ipopt::SmartPtr<Ipopt::IpoptApplication> ipopt = new Ipopt::IpoptApplication(false); // silent
    ipopt->RethrowNonIpoptException(true); // those of a user's shape
    const Ipopt::SmartPtr<Ipopt::OptionsList> options = ipopt->Options();
    options->SetStringValue("sb", "yes");
    options->SetNumericValue("bound_relax_factor", 0); // by default, constraints may be missed by 1e-8
    options->SetNumericValue("tol", 1e-11);
    options->SetNumericValue("mu_init", 1e-5);
    options->SetNumericValue("bound_push", 1e-5);
    options->SetIntegerValue("max_iter", most_iterations);
    options->SetIntegerValue("mumps_pivot_order", 0);    // other orderings are randomised across calls
    if (ipopt->Initialize("") == Ipopt::Solve_Succeeded) // "": read no ipopt.opt
        ipopt->OptimizeTNLP(new VerificationNlp(region, circles, budget));
}

} // namespace rcpp
