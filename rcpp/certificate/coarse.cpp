#include "rcpp/certificate/coarse.hpp"

#include "rcpp/bounds/size_classes.hpp"
#include "rcpp/certificate/leaves.hpp"
#include "rcpp/model/limits.hpp"

#include <fmt/format.h>

#include <algorithm>

// Take a plan of the instance. Thin each ring's wall to that of its class, and take out the rings of no
// class, whose contents stay where they are. That is a plan of the coarse instance. docs/size-classes.md has
// the proof.

namespace rcpp {

Instance coarse_instance(const Instance& instance, std::span<const Certificate::Class> classes) {
    Instance coarse{instance.name, instance.containers, {}, instance.rules};
    if (coarse.rules.max_nesting != 1)
        coarse.rules.max_nesting.reset();
    const double wall = least_class_wall(instance);
    std::vector<bool> has_class(instance.types.size());
    for (const auto& [inner, outer, members] : classes) {
        if (!(outer - inner >= wall))
            throw CertificateFault(
                fmt::format("class {} of the certificate has no wall", coarse.types.size()));
        std::int64_t demand = 0;
        for (const std::size_t member : members) {
            if (member >= has_class.size() || has_class[member])
                throw CertificateFault(fmt::format(
                    "the certificate's classes name type {} twice, or it does not exist", member));
            has_class[member] = true;
            const RingType& type = instance.types[member];
            if (inner < type.inner_radius || outer > type.outer_radius)
                throw CertificateFault(
                    fmt::format("the wall of class {} of the certificate does not lie within that of type {}",
                                coarse.types.size(), member));
            demand = std::min(demand + type.demand, limits::demand);
        }
        coarse.types.push_back({demand, inner, outer});
    }
    const bool has_clearance = instance.rules.clearance > 0 || instance.rules.nesting_clearance > 0 ||
                               instance.rules.nesting_share > 0;
    for (std::size_t index = 0; index < has_class.size(); ++index)
        if (const RingType& type = instance.types[index]; has_clearance && !has_class[index] &&
                                                          type.demand > 0 &&
                                                          type.outer_radius - type.inner_radius < wall)
            throw CertificateFault(
                fmt::format("the certificate's classes leave out type {}, which has no wall", index));
    if (const std::optional<std::string> fault = find_fault(coarse))
        throw CertificateFault("the certificate's classes make a faulty instance: " + *fault);
    return coarse;
}

} // namespace rcpp
