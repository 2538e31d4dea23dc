#include "rcpp/certificate/cores.hpp"

namespace rcpp {

Certificate certify_cores(const Instance& instance, const Catalogue& catalogue, const DominanceStore& store) {
    Certificate certificate = Certificate::blank(instance);
    for (const auto& [region, pattern] : store.proven_cores()) {
        Certificate::Patterns& core = certificate.cores.emplace_back(all_patterns_of(region, catalogue));
        for (Size size{0}; size < pattern.sizes(); ++size)
            if (pattern.count(size) > 0)
                core.counts.push_back({catalogue.input_type_of(size), pattern.count(size)});
    }
    return certificate;
}

Certificate::Patterns all_patterns_of(RegionId region, const Catalogue& catalogue) {
    return {catalogue.input_type_of(region), {}, catalogue.is_container(region) ? region : RegionId{0}};
}

} // namespace rcpp
