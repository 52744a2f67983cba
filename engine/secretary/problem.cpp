#include "secretary/problem.hpp"

#include <array>

#include "secretary/chances.hpp"
#include "secretary/googol.hpp"

namespace hindsight::secretary {
namespace {

constexpr std::array secretaryKeys{
    wholeSetting("n", "Candidates", "", 1, mostCandidates),
    textSetting("seq", "Scores"),
};

class SecretarySession final : public Session {
public:
  SecretarySession(const Scenario& scenario, Notes& notes)
      : seed_(scenario.seed), candidates_(scenario, notes), lanes_(runLanes(scenario, candidates_)) {}

  std::size_t length() const override { return candidates_.size(); }
  JsonObject run() override { return describeResults(candidates_, lanes_); }
  JsonArray steps(StepWindow window) override { return describeSteps(candidates_, lanes_, window); }

  Answer call(std::string_view name, const Fields& arguments) override {
    if (name == "curve") return describeCurve(length());
    if (name == "simulation") return describeSimulation(length(), {lanes_.data(), lanes_.size() - 1}, seed_);
    if (name == "orders") return describeOrders(length(), arguments);
    if (name != "play") refuseCall(name);
    const std::string* moves = findField(arguments, "moves");
    return playGoogol(candidates_, seed_, moves != nullptr ? std::string_view(*moves) : "");
  }

private:
  std::uint64_t seed_;
  Candidates candidates_;
  std::vector<Lane> lanes_;
};

} // namespace

Problem problem() {
  return {
      .id = "secretary",
      .name = "Secretary",
      .statement = "Candidates come one by one, in random order. Each must be hired on the spot or let go for good. "
                   "Hiring the very best gains 1, and anyone else 0. OPT knows who the best is.",
      .keys = secretaryKeys,
      .defaultPolicies = "leap,first",
      .policies = policyInfos(registry()),
      .open = openSession<SecretarySession>,
  };
}

} // namespace hindsight::secretary
