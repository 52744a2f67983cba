#include "list/session.hpp"

#include <algorithm>

#include "list/adversary.hpp"
#include "list/games.hpp"
#include "list/potential.hpp"
#include "list/predict.hpp"
#include "list/results.hpp"
#include "list/steps.hpp"

namespace hindsight::list {

ListSession::ListSession(const Scenario& scenario, Notes& notes) : contest_(scenario, readInstance(scenario, notes)) {
  if (!contest_.optInReach() && !std::all_of(scenario.policies.begin(), scenario.policies.end(), isOnline))
    notes.add("OPT is out of reach here, so the policy opt has no result. Bounds stand in for it.");
  for (const std::string& id : contest_.instance().exposed) {
    const RegisteredPolicy& policy = policyNamed(id);
    if (policy.expectedCost == nullptr) continue;
    notes.add(
        format("The adversary saw the coins of {}, so this run is judged, not the expectation. The guarantee does "
               "not cover such an adversary.",
               policy.info.name));
  }
}

JsonObject ListSession::run() { return describeResults(contest_, hurry); }

JsonArray ListSession::steps(StepWindow window) {
  const bool exact = contest_.rival(hurry).exact;
  return describeSteps(contest_.instance(), contest_.lanes(hurry), exact, window);
}

Answer ListSession::call(std::string_view name, const Fields& arguments) {
  const std::string* given = findField(arguments, "moves");
  const std::string_view moves = given != nullptr ? *given : std::string_view();
  if (name == "costs") return describeCosts(contest_);
  if (name == "potential") return describePotential(contest_, arguments);
  if (name == "inversions") return describeInversions(contest_.scenario(), arguments);
  if (name == "growth") return describeGrowth(contest_.scenario());
  if (name == "play") return describePlay(contest_, moves);
  if (name == "attack") return describeAttack(contest_, moves);
  if (name == "predict") return toJson(judgePredictions(contest_, moves));
  refuseCall(name);
}

} // namespace hindsight::list
