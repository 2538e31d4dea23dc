#include "rcpp/stowing/reshuffle.hpp"
namespace rcpp {
void reshuffle(Stowed&, const Yard&, Budget&) {}
} // namespace rcpp
