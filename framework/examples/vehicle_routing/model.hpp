#pragma once

#include "vehicle_routing/network.hpp"

#include <bap/model.hpp>

namespace vehicle_routing {

/// A row per customer, and a column per route. Costs are in tenths.
bap::Model make_model(const Network& network);

} // namespace vehicle_routing
