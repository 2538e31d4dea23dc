#include "rcpp/certificate/confirm.hpp"

// Two unit circles do not fit a square of 3.2, although their area would. So a price of 1 a ring proves 5
// containers for 5 rings, and cannot prove 6.
int main() {
    using namespace rcpp;
    const Instance instance{"", {rectangle(3.2, 3.2)}, {{5, 0, 1}}};
    Certificate certificate = Certificate::blank(instance);
    certificate.cores.push_back({std::nullopt, {{0, 2}}});
    certificate.tree.emplace_back(Certificate::Leaf{{1}, {0}, {1}, {}});
    const auto outcome_for = [&](double bound) {
        Budget budget(1000);
        return confirm({instance.containers, {}, bound, certificate}, instance, Workers(1), budget).outcome;
    };
    return outcome_for(5) == BoundCheck::Outcome::confirmed && outcome_for(6) == BoundCheck::Outcome::rejected
               ? 0
               : 1;
}
