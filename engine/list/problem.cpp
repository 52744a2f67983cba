#include "list/problem.hpp"

#include <array>

#include "list/adversary.hpp"
#include "list/session.hpp"

namespace hindsight::list {
namespace {

constexpr std::array listKeys{textSetting("start", "Starting list"), textSetting("seq", "Requests")};

} // namespace

Problem problem() {
  std::vector<PolicyInfo> policies = policyInfos(registry());
  policies.push_back(optInfo);
  return {
      .id = "list",
      .name = "List update",
      .statement = "A list is searched from the front, so the item at position i costs i. Once found, it may move "
                   "forward for free; any other swap of neighbours costs 1. An online policy cannot see the requests "
                   "to come. OPT can.",
      .keys = listKeys,
      .defaultPolicies = "mtf,transpose",
      .policies = std::move(policies),
      .generators = generators(),
      .open = openSession<ListSession>,
  };
}

} // namespace hindsight::list
