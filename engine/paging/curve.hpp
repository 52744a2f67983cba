#pragma once

#include "core/json.hpp"
#include "paging/instance.hpp"

namespace hindsight::paging {

/// The answer to `curve`: each policy's cost, and OPT's, at the cache sizes of the key `sizes`.
JsonObject describeCurve(const Instance& instance, const Scenario& scenario);

} // namespace hindsight::paging
