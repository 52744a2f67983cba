#pragma once

#include "core/json.hpp"
#include "list/contest.hpp"

namespace hindsight::list {

/// The answer to `run`.
JsonObject describeResults(Contest& contest, bool hurry);

/// The answer to `costs`: each lane's cost so far, and its ratio to OPT's, at up to 500 steps.
JsonObject describeCosts(Contest& contest);

} // namespace hindsight::list
