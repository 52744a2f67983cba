#include "paging/theory/duel.hpp"

#include <algorithm>

#include "paging/results.hpp"
#include "paging/steps.hpp"
#include "paging/theory/guarantee.hpp"
#include "paging/theory/page_pool.hpp"
#include "paging/theory/variant.hpp"

namespace hindsight::paging {
namespace {

constexpr std::size_t mostMoves = 1000;

/// The viewer chooses among the pages of `start` and the lowest numbers, k+2 pages in all.
Instance arenaFor(const Scenario& scenario, std::string_view moves) {
  if (scenario.keys.whole("k") > Timeline::framesShown)
    refuse("k", format("The limit for an attack by hand is {} frames. Lower Frames.", Timeline::framesShown));
  Instance instance = variantOf(scenario, {keyFrom(scenario, "k"), keyFrom(scenario, "h"), keyFrom(scenario, "count"),
                                           keyFrom(scenario, "start")});
  for (std::uint64_t number = 0; instance.labels.size() < instance.k + 2;) unusedPage(instance.labels, number);
  for (const std::string_view move : split(moves, ",")) {
    if (move.empty()) continue;
    if (instance.requests.size() == mostMoves) refuse("moves", format("The limit is {} moves. Undo some.", mostMoves));
    const std::optional<Page> page = instance.labels.find(move);
    if (!page) {
      refuse("moves", format("Move {} asks for {}, which is not among the {} pages on offer. Start again.",
                             instance.requests.size() + 1, inQuotes(move), instance.labels.size()));
    }
    instance.requests.push_back(*page);
  }
  return instance;
}

} // namespace

JsonObject describeDuel(const Scenario& scenario, std::string_view moves) {
  const Instance instance = arenaFor(scenario, moves);
  const std::size_t length = instance.requests.size();
  std::vector<Timeline> timelines;
  JsonArray guarantees;
  for (const PolicyChoice& lane : instance.lanes) {
    timelines.emplace_back(instance, lane);
    // The viewer sees the caches, and so is an adaptive adversary.
    guarantees.add(toJson(guaranteeOn(instance, lane, true)).add("id", lane.id));
  }
  JsonObject json;
  json.add("steps", describeSteps(instance, timelines, {length - std::min<std::size_t>(length, 32), length}));
  JsonArray pages;
  for (Page page = 0; page < instance.labels.size(); ++page)
    pages.add(JsonObject().add("page", page).add("label", instance.labels.text(page)));
  return json.add("pages", pages).add("guarantees", guarantees).add("costs", describeCosts(instance));
}

} // namespace hindsight::paging
