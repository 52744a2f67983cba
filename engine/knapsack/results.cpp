#include "core/statistics.hpp"
#include "knapsack/runner.hpp"

namespace hindsight::knapsack {
namespace {

JsonObject describeRow(const Lane& lane, const Optimum& optimum) {
  JsonObject row = lane.registered != nullptr
                       ? resultRow(lane.choice, lane.registered->info, lane.registered->guarantee(lane.choice.options),
                                   lane.outcomes.size() > 1)
                       : optimumRow();
  row.add("gain", lane.drawn().loads.back()).add("packed", lane.drawn().packed.size());
  lane.drawn().policy->report(row);
  if (lane.outcomes.size() > 1) {
    row.add("expected", lane.expected()).add("exact", true).add("coin", lane.tails ? "tails" : "heads");
    row.add("outcomes", JsonArray().add(lane.outcomes[0].loads.back()).add(lane.outcomes[1].loads.back()));
  }
  const double least = ratioOf(static_cast<double>(optimum.low), lane.expected());
  const double most = ratioOf(static_cast<double>(optimum.high), lane.expected());
  if (optimum.exact()) row.add("ratio", least);
  else row.add("ratio", nullptr).add("ratioBounds", JsonArray().add(least).add(most));
  return row;
}

} // namespace

JsonObject describeResults(const Contest& contest) {
  const Optimum& optimum = contest.optimum;
  JsonArray policies;
  for (const Lane& lane : contest.lanes) {
    if (lane.registered != nullptr) policies.add(describeRow(lane, optimum));
  }
  JsonObject json;
  json.add("policies", policies).add("capacity", contest.items.capacity);
  if (optimum.exact()) {
    json.add("opt", optimum.low).add("optimum", describeRow(contest.lanes.back(), optimum));
  } else {
    json.add("opt", nullptr).add("optimum", nullptr).add("optBounds", JsonArray().add(optimum.low).add(optimum.high));
  }
  return json;
}

} // namespace hindsight::knapsack
