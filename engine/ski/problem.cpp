#include "ski/problem.hpp"

#include <array>

#include "core/limits.hpp"
#include "ski/play.hpp"
#include "ski/results.hpp"
#include "ski/risk.hpp"
#include "ski/steps.hpp"
#include "ski/yao.hpp"

namespace hindsight::ski {
namespace {

constexpr std::array skiKeys{
    numberSetting("rent", "Rent", "50", plain(1), 1e9),
    numberSetting("buy", "Buy", "500", plain(1), 1e9),
    wholeSetting("days", "Days", "14", 0, limits::requests),
    numberSetting("gamma", "γ", "", 1, 1e6),
    textSetting("tail", "Tail bounds"),
    textSetting("daymix", "Mix of days", "even"),
    textSetting("seasonmix", "Mix of seasons", "even"),
};

class SkiSession final : public Session {
public:
  SkiSession(const Scenario& scenario, Notes& /*notes*/) : scenario_(scenario), instance_(scenario) {}

  std::size_t length() const override { return indexOf(instance_.days); }
  JsonObject run() override { return describeResults(instance_); }
  JsonArray steps(StepWindow window) override { return describeSteps(instance_, window); }

  Answer call(std::string_view name, const Fields& arguments) override {
    if (name == "seasons") return describeSeasons(instance_);
    if (name == "buyingDays") return describeBuyingDays(instance_.prices);
    if (name == "randomization") return describeRandomization(instance_);
    if (name == "tail") return describeTail(instance_);
    if (name == "yao") return describeYao(instance_.prices, scenario_.keys);
    if (name == "play") return describePlay(instance_, scenario_.seed, arguments);
    refuseCall(name);
  }

private:
  const Scenario& scenario_;
  Instance instance_;
};

} // namespace

Problem problem() {
  return {
      .id = "ski",
      .name = "Ski rental",
      .statement =
          "On each day of snow you rent skis, or buy them and never pay again. An online policy learns that the "
          "season is over only when the snow is gone. OPT knows its length, so it buys at once or not at all.",
      .keys = skiKeys,
      .defaultPolicies = "bltn,buy,rent",
      .policies = policyInfos(registry()),
      .open = openSession<SkiSession>,
  };
}

} // namespace hindsight::ski
