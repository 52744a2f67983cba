#include "knapsack/problem.hpp"

#include <array>

#include "knapsack/studies.hpp"

namespace hindsight::knapsack {
namespace {

constexpr std::array knapsackKeys{
    wholeSetting("capacity", "Capacity", "100", 1, mostCapacity),
    textSetting("seq", "Weights"),
};

class KnapsackSession final : public Session {
public:
  KnapsackSession(const Scenario& scenario, Notes& notes) : contest_(scenario, notes) {}

  std::size_t length() const override { return contest_.items.weights.size(); }
  JsonObject run() override { return describeResults(contest_); }
  JsonArray steps(StepWindow window) override { return describeSteps(contest_, window); }

  Answer call(std::string_view name, const Fields& /*arguments*/) override {
    if (name == "tradeoff") return describeTradeoff(contest_);
    if (name == "traps") return describeTraps(contest_.items.capacity);
    refuseCall(name);
  }

private:
  Contest contest_;
};

} // namespace

Problem problem() {
  return {
      .id = "knapsack",
      .name = "Knapsack",
      .statement = "Fill a sack of capacity W; the gain is the weight packed. An offline policy sees all the items but "
                   "is short of time. An online one must take or leave each item as it comes.",
      .keys = knapsackKeys,
      .defaultPolicies = "greedy,first-fit,one-bit",
      .policies = policyInfos(registry()),
      .generators = generators(),
      .open = openSession<KnapsackSession>,
  };
}

} // namespace hindsight::knapsack
