#pragma once

#include <nlohmann/json.hpp>

namespace rcpp::page {

using Json = nlohmann::json;

} // namespace rcpp::page
