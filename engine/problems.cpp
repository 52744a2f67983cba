#include "problems.hpp"

#include <array>

#include "elevator/problem.hpp"
#include "knapsack/problem.hpp"
#include "list/problem.hpp"
#include "paging/problem.hpp"
#include "secretary/problem.hpp"
#include "sequence/generators.hpp"
#include "ski/problem.hpp"
#include "table/problem.hpp"

namespace hindsight {

std::span<const Problem> problems() {
  static const std::array all{
      paging::problem(), //
      ski::problem(),    elevator::problem(), secretary::problem(),
      list::problem(),   table::problem(),    knapsack::problem(),
  };
  return all;
}

JsonObject catalogue() {
  JsonArray all;
  for (const Problem& problem : problems()) {
    JsonArray policies;
    for (const PolicyInfo& policy : problem.policies) {
      JsonObject json;
      json.add("id", policy.id).add("name", policy.name).add("rule", policy.rule).add("offline", policy.offline);
      policies.add(json.add("options", toJson(policy.options)));
    }
    JsonArray generators;
    for (const Generator& generator : problem.generators) {
      JsonObject json;
      json.add("id", generator.id).add("summary", generator.summary);
      generators.add(json.add("arguments", toJson(generator.arguments)));
    }
    JsonObject json;
    json.add("id", problem.id).add("name", problem.name).add("statement", problem.statement);
    json.add("keys", toJson(problem.keys)).add("defaultPolicies", problem.defaultPolicies);
    all.add(json.add("policies", policies).add("generators", generators));
  }
  return JsonObject().add("problems", all);
}

} // namespace hindsight
