#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "secretary/candidates.hpp"

namespace hindsight::secretary {

/// One policy's plan, and what comes of it.
struct Lane {
  /// Both are null for OPT.
  const PolicyChoice* choice = nullptr;
  const Policy* policy = nullptr;
  Plan plan;
  std::size_t hired = 0;
  /// Its chance of hiring the best from a random order.
  double success = 1;
};

/// A lane for each policy, then OPT's.
std::vector<Lane> runLanes(const Scenario& scenario, const Candidates& candidates);

JsonObject describeResults(const Candidates& candidates, std::span<const Lane> lanes);
JsonArray describeSteps(const Candidates& candidates, std::span<const Lane> lanes, StepWindow window);

} // namespace hindsight::secretary
