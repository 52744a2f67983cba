#include "elevator/problem.hpp"

#include <array>

#include "elevator/play.hpp"
#include "elevator/results.hpp"
#include "elevator/steps.hpp"

namespace hindsight::elevator {
namespace {

constexpr std::array elevatorKeys{
    numberSetting("stairs", "Stairs", "45", plain(1), longestTime),
    numberSetting("ride", "Ride", "15", 0, longestTime),
    textSetting("arrives", "Arrives", "40"),
};

class ElevatorSession final : public Session {
public:
  ElevatorSession(const Scenario& scenario, Notes& notes)
      : seed_(scenario.seed), instance_(scenario), moments_(momentsOf(instance_)) {
    if (!instance_.times.breakEven()) notes.add("The ride is no faster than the stairs, so waiting never pays.");
  }

  std::size_t length() const override { return moments_.size(); }
  JsonObject run() override { return describeResults(instance_); }
  JsonArray steps(StepWindow window) override { return describeSteps(instance_, moments_, window); }

  Answer call(std::string_view name, const Fields& arguments) override {
    if (name == "arrivals") return describeArrivals(instance_);
    if (name == "waits") return describeWaits(instance_.times);
    if (name == "play") return describePlay(instance_, seed_, arguments);
    refuseCall(name);
  }

private:
  std::uint64_t seed_;
  Instance instance_;
  std::vector<Amount> moments_;
};

} // namespace

Problem problem() {
  return {
      .id = "elevator",
      .name = "Elevator",
      .statement = "You have called the elevator, and cannot tell when it will come. At any moment you may give up and "
                   "take the slower stairs. The cost is the time until you are upstairs. OPT knows when it comes.",
      .keys = elevatorKeys,
      .defaultPolicies = "bltn",
      .policies = policyInfos(registry()),
      .open = openSession<ElevatorSession>,
  };
}

} // namespace hindsight::elevator
