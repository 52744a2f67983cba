#pragma once

#include <span>
#include <vector>

#include "core/problem.hpp"
#include "table/history.hpp"

namespace hindsight::table {

/// The operations, and what each chosen policy made of them.
struct Runs {
  std::span<const PolicyChoice> choices;
  std::vector<Operation> operations;
  std::vector<History> histories;
};

JsonObject describeResults(const Runs& runs);
JsonArray describeSteps(const Runs& runs, StepWindow window);

/// The answer to `history`. Where a point stands for several operations, its costs are the highest among them.
JsonObject describeHistory(const Runs& runs);

} // namespace hindsight::table
