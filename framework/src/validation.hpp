#pragma once

#include "bap/decision.hpp"
#include "bap/model.hpp"

namespace bap {

// Each throws `std::invalid_argument`, naming the cause.
void require_moderate(double number, const char* name);
void validate(const Model& model);
void validate(const Column& column, const Model& model);
void validate_form(const Column& column, const Model& model); ///< All but its least cost.
void validate(const Decision& decision, const Model& model);

} // namespace bap
