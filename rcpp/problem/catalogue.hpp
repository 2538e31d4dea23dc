#pragma once

#include "rcpp/geometry/frame.hpp"
#include "rcpp/geometry/pattern.hpp"
#include "rcpp/instance.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/packing/site.hpp"
#include "rcpp/plugins.hpp"
#include "rcpp/proof/cell_rules.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <vector>

namespace rcpp {

/// The types of container in input order, and after them the holes of the catalogue's types.
using RegionId = Index<struct RegionKind>;

/// A ring type's place in the catalogue. Its place in the instance is a plain number, `Type::input_index`.
using TypeId = Index<struct TypeKind>;

/// A cost as the masters count it. Only the catalogue converts between these and the instance's costs.
struct ScaledCost {
    double value = 0;
};

using Counts = std::vector<std::int64_t>; ///< By the catalogue's types, or in a shipment by the instance's.

/// For how many sizes the power cell rules have weights of their own. Fine rules are for coarse instances,
/// which have many holes but few sizes.
enum class RuleDetail { usual, fine };

/// An instance as the solver sees it: only the types in demand, largest first, with their sizes and regions.
/// Lengths are scaled by a power of two, which is exact, so that the largest container measures about 1.
///
/// Clearances are gone: every ring and every region is grown by half the clearance, and holes are shrunk by
/// half the nesting clearance. The sizes' radii fall strictly, and a ring that may hold another has an
/// earlier size.
class Catalogue {
public:
    struct Type {
        std::size_t input_index = 0;
        Size size{0};
        std::int64_t demand = 0;
        double inner_radius = 0;
        double weight = 0;
    };

    struct ContainerType {
        Frame frame;
        double cost = 1; ///< Scaled.
        std::optional<std::int64_t> available;
        double payload = std::numeric_limits<double>::infinity();

        // On either side of what the check accepts, so that rounding spoils neither a plan nor a bound.
        [[nodiscard]] double packing_payload() const { return payload * (1 + limits::payload_tolerance / 2); }
        [[nodiscard]] double proof_payload() const { return payload * (1 + 2 * limits::payload_tolerance); }
    };

    /// The instance must be free of faults.
    explicit Catalogue(const Instance& instance, RuleDetail detail = RuleDetail::usual,
                       std::span<const std::shared_ptr<const Refuter>> refuters = std::array{
                           counting_and_pruning()});

    [[nodiscard]] std::span<const Type> types() const { return types_; }
    [[nodiscard]] std::span<const ContainerType> containers() const { return containers_; }

    [[nodiscard]] bool is_container(RegionId id) const { return id < containers_.size(); }
    [[nodiscard]] RegionId hole_of(TypeId type) const { return RegionId{containers_.size() + type}; }
    [[nodiscard]] RegionId first_hole() const { return RegionId{containers_.size()}; }
    [[nodiscard]] TypeId type_of(RegionId hole) const {
        return TypeId{std::size_t{hole} - containers_.size()};
    }
    [[nodiscard]] const Type& owner(RegionId hole) const { return types_[type_of(hole)]; }

    /// The instance's type that a hole belongs to. Nothing for a container.
    [[nodiscard]] std::optional<std::size_t> input_type_of(RegionId id) const {
        return is_container(id) ? std::nullopt : std::optional(owner(id).input_index);
    }

    /// A certificate names a size by one of its types.
    [[nodiscard]] std::size_t input_type_of(Size size) const { return types_[last_types_[size]].input_index; }

    [[nodiscard]] std::span<const double> radii() const { return radii_; }
    [[nodiscard]] std::size_t sizes() const { return radii_.size(); }

    /// The demand for this size, as far as it could matter: no pattern needs more.
    [[nodiscard]] int most_wanted(Size size) const { return most_wanted_[size]; }

    [[nodiscard]] std::size_t regions() const { return regions_.size(); }
    [[nodiscard]] const Region& region(RegionId id) const { return *regions_[id]; }
    [[nodiscard]] Site site(RegionId id) const { return {region(id), packing_tolerances_[id]}; }

    /// The largest size that may go into the region. `sizes()` if there is none.
    [[nodiscard]] Size first_size(RegionId id) const { return first_sizes_[id]; }

    /// The counting rules for circles with these radii, largest first. Not for several threads at once.
    [[nodiscard]] std::vector<CountingRule> rules(RegionId id, std::span<const double> radii) const;

    [[nodiscard]] bool has_our_refuter() const { return has_our_refuter_; }
    [[nodiscard]] std::span<const std::shared_ptr<const Refuter>> users_refuters() const {
        return users_refuters_;
    }

    /// A shape in the instance's unit that takes the same patterns, or null if there is no name for one.
    [[nodiscard]] SharedRegion shape_of(RegionId id) const;

    /// Whether a packing of `inner` is, as it stands, also one of `outer`.
    [[nodiscard]] bool encloses(RegionId outer, RegionId inner) const;

    /// The greatest tolerance that the check grants in any container. Proofs have to allow for it.
    [[nodiscard]] double tolerance() const { return tolerance_; }

    /// The length in the instance that 1 stands for.
    [[nodiscard]] double unit() const { return unit_; }

    // Scaled costs are integers, if they then stay small enough for an LP. Otherwise the cheapest is 1.
    [[nodiscard]] double cost_of(ScaledCost cost) const { return cost_unit_ * cost.value; }
    [[nodiscard]] ScaledCost scaled(double cost) const { return {cost / cost_unit_}; }
    [[nodiscard]] bool has_integer_costs() const { return has_integer_costs_; }

    /// The limit on nesting, if it is above 1 and some rings could exceed it.
    [[nodiscard]] std::optional<std::size_t> depth_limit() const { return depth_limit_; }

    /// Whether some container might have room for more than its payload.
    [[nodiscard]] bool may_overload() const { return may_overload_; }

    /// Whether patterns that are allowed each on its own can make a container that is not.
    [[nodiscard]] bool couples_regions() const { return depth_limit_ || may_overload_; }

    // By type.
    [[nodiscard]] std::vector<std::int64_t> demands() const;
    [[nodiscard]] std::vector<double> weights() const;

private:
    void take_on(std::span<const std::shared_ptr<const Refuter>> refuters);
    void add_containers(std::span<const Container> containers, double growth);
    void find_couplings(const Rules& rules);
    void add_region(SharedRegion region, Size first);
    [[nodiscard]] std::size_t anchors_in(RegionId id) const;

    double unit_;
    RuleDetail detail_;
    double tolerance_ = 0;
    double cost_unit_ = 1;
    bool has_integer_costs_ = true;
    bool may_overload_ = false;
    std::optional<std::size_t> depth_limit_;
    std::vector<ContainerType> containers_;
    std::vector<double> packing_tolerances_; ///< By region.
    std::vector<Type> types_;
    std::vector<double> radii_;
    std::vector<int> most_wanted_;
    std::vector<std::size_t> last_types_; ///< By size.
    std::vector<SharedRegion> regions_;
    std::vector<SharedRegion> shapes_; ///< The containers' own. Null under a clearance.
    bool has_our_refuter_ = false;
    std::vector<std::shared_ptr<const Refuter>> users_refuters_;
    std::vector<Size> first_sizes_;
    mutable std::vector<std::optional<CellRules>> cell_rules_; ///< By region, made on first use.
};

} // namespace rcpp
