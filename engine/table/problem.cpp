#include "table/problem.hpp"

#include <array>

#include "core/progress.hpp"
#include "table/answers.hpp"
#include "table/registry.hpp"

namespace hindsight::table {
namespace {

constexpr std::array tableKeys{textSetting("seq", "Operations")};

class TableSession final : public Session {
public:
  TableSession(const Scenario& scenario, Notes& notes) : runs_{scenario.policies, readOperations(scenario, notes), {}} {
    for (const PolicyChoice& choice : runs_.choices) {
      if (length() > 100'000)
        reportProgress(static_cast<double>(runs_.histories.size()), static_cast<double>(runs_.choices.size()));
      runs_.histories.emplace_back(choice, runs_.operations);
    }
  }

  std::size_t length() const override { return runs_.operations.size(); }
  JsonObject run() override { return describeResults(runs_); }
  JsonArray steps(StepWindow window) override { return describeSteps(runs_, window); }

  Answer call(std::string_view name, const Fields& /*arguments*/) override {
    if (name == "history") return describeHistory(runs_);
    refuseCall(name);
  }

private:
  Runs runs_;
};

} // namespace

Problem problem() {
  return {
      .id = "table",
      .name = "Growing table",
      .statement = "A table starts with one slot. An insert (i) or a delete (d) costs 1, and a resize costs 1 more for "
                   "each item that it copies. One operation can be dear; amortized analysis asks what they cost on "
                   "average, over any sequence.",
      .keys = tableKeys,
      .defaultPolicies = "double,eager,step",
      .policies = policyInfos(registry()),
      .open = openSession<TableSession>,
  };
}

} // namespace hindsight::table
