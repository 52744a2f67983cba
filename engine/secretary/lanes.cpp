#include "secretary/lanes.hpp"

#include <algorithm>

#include "core/statistics.hpp"
#include "secretary/odds.hpp"

namespace hindsight::secretary {
namespace {

JsonObject startRow(const Lane& lane) {
  if (lane.policy == nullptr) return optimumRow();
  const char* formula = lane.policy->randomized ? "n" : "random order: 1/success";
  return resultRow(*lane.choice, lane.policy->info, {Guarantee::Kind::strict, 1 / lane.success, formula, true},
                   lane.policy->randomized);
}

JsonObject describeRow(const Candidates& candidates, const Lane& lane) {
  JsonObject row = startRow(lane);
  double gain = candidates.gainOf(lane.hired);
  row.add("gain", gain).add("hired", lane.hired).add("score", candidates.score(lane.hired));
  row.add("skip", lane.plan.skip).add("choosy", lane.plan.choosy).add("success", lane.success);
  if (lane.policy != nullptr && lane.policy->randomized) {
    const auto tops =
        std::count(candidates.scores.begin(), candidates.scores.end(), candidates.score(candidates.best()));
    gain = static_cast<double>(tops) / static_cast<double>(candidates.size());
    row.add("expected", gain).add("exact", true);
  }
  row.add("ratio", ratioOf(1, gain));
  return row;
}

} // namespace

std::vector<Lane> runLanes(const Scenario& scenario, const Candidates& candidates) {
  const std::size_t n = candidates.size();
  std::vector<Lane> lanes(scenario.policies.size() + 1);
  for (std::size_t i = 0; i < scenario.policies.size(); ++i) {
    const PolicyChoice& choice = scenario.policies[i];
    const Policy& policy = registry()[choice.index];
    Random coins(scenario.seed, choice.canonical);
    const Plan plan = policy.plan(n, choice.options, coins);
    if (plan.skip >= n) {
      refuse("policy", format("{} leaves nobody to hire among {}. Skip at most {}, or clear skip to get the best one.",
                              inQuotes(choice.id), counted(static_cast<double>(n), "candidate"), n - 1));
    }
    lanes[i] = {&choice, &policy, plan, hire(plan, candidates.records, n), leapSuccess(n, plan.choosy ? plan.skip : 0)};
  }
  lanes.back().plan.skip = candidates.best() - 1;
  lanes.back().hired = candidates.best();
  return lanes;
}

JsonObject describeResults(const Candidates& candidates, std::span<const Lane> lanes) {
  JsonArray policies;
  for (const Lane& lane : lanes.first(lanes.size() - 1)) policies.add(describeRow(candidates, lane));
  JsonObject json;
  json.add("opt", 1).add("optimum", describeRow(candidates, lanes.back())).add("policies", policies);
  json.add("bestSkip", bestSkip(candidates.size()));
  json.add("lowest", *std::min_element(candidates.scores.begin(), candidates.scores.end()));
  return json;
}

} // namespace hindsight::secretary
