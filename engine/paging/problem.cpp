#include "paging/problem.hpp"

#include <array>

#include "paging/curve.hpp"
#include "paging/practice/calls.hpp"
#include "paging/results.hpp"
#include "paging/steps.hpp"
#include "paging/theory/calls.hpp"
#include "paging/theory/trap.hpp"
#include "paging/workload/calls.hpp"
#include "sequence/generators.hpp"

namespace hindsight::paging {
namespace {

constexpr std::array costChoices{Choice{"faults", "every fault"}, Choice{"evictions", "evictions only"}};

constexpr std::array pagingKeys{
    wholeSetting("k", "Frames", "3", 1, limits::frames),
    wholeSetting("h", "OPT's frames", "", 1, limits::frames),
    choiceSetting("count", "Cost counts", costChoices),
    textSetting("start", "Cached at the start"),
    textSetting("sizes", "Cache sizes"),
    textSetting("seq", "Requests"),
};

constexpr std::array pagingGenerators{uniformGenerator, zipfGenerator, localityGenerator, adversaryGenerator,
                                      trapGenerator};

class PagingSession final : public Session {
public:
  PagingSession(const Scenario& scenario, Notes& notes) : scenario_(scenario), instance_(scenario, notes) {
    readSizes(scenario.keys.source("sizes"), scenario, &notes);
  }

  std::size_t length() const override { return instance_.requests.size(); }

  JsonObject run() override {
    return describeResults(instance_, scenario_.policies.size(), attacksIn(scenario_, instance_));
  }

  JsonArray steps(StepWindow window) override {
    while (timelines_.size() < instance_.lanes.size())
      timelines_.emplace_back(instance_, instance_.lanes[timelines_.size()]);
    return describeSteps(instance_, timelines_, window);
  }

  Answer call(std::string_view name, const Fields& arguments) override {
    if (name == "costs") return describeCosts(instance_);
    if (name == "curve") return describeCurve(instance_, scenario_);
    if (auto answer = answerPracticeCall(name, instance_, arguments)) return *answer;
    if (auto answer = answerTheory(name, arguments, instance_, scenario_)) return std::move(*answer);
    if (auto answer = answerWorkloadCall(name, instance_, scenario_, arguments)) return *answer;
    refuseCall(name);
  }

private:
  const Scenario& scenario_;
  Instance instance_;
  std::vector<Timeline> timelines_;
};

} // namespace

std::span<const Generator> generators() { return pagingGenerators; }

Problem problem() {
  return {
      .id = "paging",
      .name = "Paging",
      .statement =
          "A cache holds k pages. A request for any other page is a fault and costs 1; if the cache is full, a "
          "page must leave. An online policy chooses without seeing the future. OPT sees all of it.",
      .keys = pagingKeys,
      .defaultPolicies = "fifo,lru",
      .policies = policyInfos(registry()),
      .generators = generators(),
      .open = openSession<PagingSession>,
  };
}

} // namespace hindsight::paging
