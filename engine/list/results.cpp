#include "list/results.hpp"

#include <algorithm>

#include "core/progress.hpp"
#include "core/statistics.hpp"

namespace hindsight::list {
namespace {

/// `judged` is the figure that the ratio is taken of.
void addFigures(JsonObject& row, const Tally& tally, double judged, const Rival& rival) {
  row.add("cost", tally.cost()).add("searches", tally.searches);
  row.add("freeSwaps", tally.freeSwaps).add("paidSwaps", tally.paidSwaps);
  const double high = ratioOf(judged, static_cast<double>(rival.least));
  if (rival.exact) {
    row.add("ratio", high);
    return;
  }
  const double low = std::max(1.0, ratioOf(judged, static_cast<double>(rival.schedule.tally.cost())));
  row.add("ratio", nullptr).add("ratioBounds", JsonArray().add(low).add(high));
}

JsonObject onlineRow(const Instance& instance, const PolicyChoice& choice, const Tally& tally, const Rival& rival) {
  const RegisteredPolicy& policy = registry()[choice.index];
  const bool randomized = policy.expectedCost != nullptr;
  JsonObject row = resultRow(choice, policy.info, policy.guarantee, randomized);
  row.add("legend", policy.legend);
  auto judged = static_cast<double>(tally.cost());
  // An expectation over fresh coins would hide an attack on these ones.
  if (randomized &&
      std::find(instance.exposed.begin(), instance.exposed.end(), policy.info.id) == instance.exposed.end()) {
    judged = policy.expectedCost(instance.items(), instance.requests);
    row.add("expected", judged).add("exact", true);
  }
  addFigures(row, tally, judged, rival);
  return row;
}

JsonObject rivalRow(const Contest& contest, const Rival& rival) {
  PolicyChoice choice;
  choice.id = contest.idOf(rival);
  choice.name = rival.name();
  JsonObject row = resultRow(choice, optInfo, {rival.exact ? Guarantee::Kind::optimal : Guarantee::Kind::unknown});
  row.add("legend", rival.exact ? "sees the future" : "OPT pays no more");
  addFigures(row, rival.schedule.tally, static_cast<double>(rival.schedule.tally.cost()), rival);
  return row;
}

void reportLane(const Contest& contest, const Lane& lane, std::span<const Lane> lanes) {
  if (contest.length() > 10'000)
    reportProgress(static_cast<double>(&lane - lanes.data()), static_cast<double>(lanes.size()));
}

} // namespace

JsonObject describeResults(Contest& contest, bool hurry) {
  const Rival& rival = contest.rival(hurry);
  const JsonObject offline = rivalRow(contest, rival);
  JsonArray policies;
  Lane* lane = contest.onlineLanes().data();
  for (const PolicyChoice& choice : contest.scenario().policies) {
    if (isOnline(choice)) {
      reportLane(contest, *lane, contest.onlineLanes());
      const Tally& tally = (lane++)->timeline.seek(contest.length()).list().tally();
      policies.add(onlineRow(contest.instance(), choice, tally, rival));
    } else if (rival.exact) {
      policies.add(offline);
    }
  }
  JsonObject json;
  json.add("policies", policies).add("items", contest.instance().items());
  if (rival.exact) return json.add("opt", rival.least).add("optimum", offline);
  json.add("opt", nullptr).add("optimum", nullptr).add("best", offline);
  json.add("optBounds", JsonArray().add(rival.least).add(rival.schedule.tally.cost()));
  if (contest.optInReach()) json.add("provisional", true);
  return json;
}

JsonObject describeCosts(Contest& contest) {
  const std::size_t points = std::min<std::size_t>(contest.length(), 500);
  std::vector<std::size_t> steps{0};
  for (std::size_t i = 1; i <= points; ++i) steps.push_back(i * contest.length() / points);
  const std::span<Lane> lanes = contest.lanes(false);
  const auto costAt = [](Lane& lane, std::size_t step) {
    return static_cast<double>(lane.timeline.seek(step).list().tally().cost());
  };
  std::vector<double> rivalCosts;
  for (const std::size_t step : steps) rivalCosts.push_back(costAt(lanes.back(), step));
  JsonArray all;
  for (Lane& lane : lanes) {
    reportLane(contest, lane, lanes);
    JsonArray costs;
    JsonArray ratios;
    for (std::size_t i = 0; i < steps.size(); ++i) {
      const double cost = costAt(lane, steps[i]);
      costs.add(cost);
      if (contest.optInReach()) ratios.add(ratioOf(cost, rivalCosts[i]));
    }
    all.add(JsonObject().add("id", lane.id).add("costs", costs).add("ratios", ratios));
  }
  return JsonObject().add("steps", jsonArrayOf(steps)).add("lanes", all);
}

} // namespace hindsight::list
