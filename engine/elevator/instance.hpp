#pragma once

#include <vector>

#include "core/problem.hpp"
#include "elevator/policy.hpp"

namespace hindsight::elevator {

struct Lane {
  const PolicyChoice& choice;
  const Policy& policy;
  Patience patience;
};

/// A scenario with each policy's decision made.
struct Instance {
  explicit Instance(const Scenario& scenario);

  Trip tripOf(const Lane& lane) const { return times.trip(lane.patience, arrives); }

  Times times;
  Amount arrives;
  std::vector<Lane> lanes;
};

} // namespace hindsight::elevator
