#include "paging/theory/calls.hpp"

#include <algorithm>
#include <array>

#include "core/limits.hpp"
#include "paging/theory/duel.hpp"
#include "paging/theory/expectation.hpp"
#include "paging/theory/experiments.hpp"
#include "paging/theory/phases.hpp"
#include "paging/theory/worst_case.hpp"

namespace hindsight::paging {
namespace {

/// `count` requests from `first` on, as far as there are any.
StepWindow requestWindow(const Fields& arguments, const Instance& instance) {
  static constexpr std::array declared{wholeSetting("first", "First step", "1", 1, 1e9),
                                       wholeSetting("count", "Steps", "100", 0, limits::stepsPerCall)};
  const Settings asked(declared, arguments);
  const std::size_t first = std::min(asked.whole("first"), instance.requests.size() + 1);
  return {first, std::min(first - 1 + asked.whole("count"), instance.requests.size())};
}

} // namespace

std::optional<Answer> answerTheory(std::string_view name, const Fields& arguments, const Instance& instance,
                                   const Scenario& scenario) {
  if (name == "phases") return describePhases(instance);
  if (name == "phaseSummary") return describePhaseSummary(instance);
  if (name == "phaseWindow") return describePhaseWindow(instance, requestWindow(arguments, instance));
  if (name == "chances") return describeChances(instance, requestWindow(arguments, instance));
  if (name == "spread") return describeSpread(instance);
  if (name == "yao") return describeYao(scenario);
  if (name == "augmentation") return describeAugmentation(instance, scenario);
  if (name == "worstCase") return describeWorstCase(instance);
  if (name != "attack") return std::nullopt;
  const std::string* moves = findField(arguments, "moves");
  return describeDuel(scenario, moves != nullptr ? *moves : "");
}

} // namespace hindsight::paging
