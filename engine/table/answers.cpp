#include "table/answers.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "table/registry.hpp"

namespace hindsight::table {
namespace {

std::string sentenceOn(const Table& before, const Table& after, const Outcome& outcome, const Policy& policy) {
  const std::string slots = counted(static_cast<double>(after.capacity), "slot");
  const std::string copied = counted(static_cast<double>(outcome.copied), "item");
  if (after.capacity > before.capacity)
    return format("The table is full, so it grows to {} and copies {} first.", slots, copied);
  if (after.capacity < before.capacity)
    return format("It is now at most {} full, so it shrinks to {} and copies {}.", policy.shrinksAt(), slots, copied);
  if (after.size > before.size) return format("Slot {} is free, so nothing is copied.", after.size);
  return format("Slot {} is emptied, and the table keeps its {}.", before.size, slots);
}

JsonObject describeTable(std::string_view id, const Table& table, const Table& before, const Outcome& outcome) {
  JsonObject lane;
  lane.add("id", id).add("cost", table.cost()).add("average", table.average());
  lane.add("size", table.size).add("capacity", table.capacity).add("capacityBefore", before.capacity);
  lane.add("copied", outcome.copied).add("potential", table.potential()).add("change", outcome.change);
  lane.add("state", format("{} of {}", table.size, counted(static_cast<double>(table.capacity), "slot")));
  return lane;
}

JsonObject nextStep(std::string_view id, Table& table, Operation operation, const Policy& policy) {
  const Table before = table;
  const Outcome outcome = table.apply(operation, policy);
  JsonObject lane = describeTable(id, table, before, outcome);
  lane.add("stepCost", outcome.cost()).add("amortized", outcome.amortized());
  lane.add("event", format(outcome.copied == 0 ? "pays 1" : "pays 1 + {}", outcome.copied));
  return lane.add("sentence", sentenceOn(before, table, outcome, policy));
}

JsonObject openingStep(std::string_view id) {
  JsonObject lane = describeTable(id, {}, {}, {});
  return lane.add("stepCost", 0)
      .add("amortized", 0)
      .add("event", "")
      .add("sentence", "The table starts with 1 empty slot.");
}

} // namespace

JsonObject describeResults(const Runs& runs) {
  JsonArray policies;
  for (std::size_t i = 0; i < runs.choices.size(); ++i) {
    const RegisteredPolicy& policy = registry()[runs.choices[i].index];
    const Table table = runs.histories[i].at(runs.operations.size());
    const Peaks& peaks = runs.histories[i].peaks();
    JsonObject row = resultRow(runs.choices[i], policy.info, policy.guarantee);
    row.add("cost", table.cost()).add("ratio", nullptr).add("average", table.average()).add("dearest", peaks.cost);
    row.add("copies", table.copies).add("resizes", table.resizes).add("largestCapacity", peaks.capacity);
    policies.add(row.add("legend", policy.legend).add("worstAverage", policy.amortized));
  }
  return JsonObject().add("opt", nullptr).add("optimum", nullptr).add("policies", policies);
}

JsonArray describeSteps(const Runs& runs, StepWindow window) {
  std::vector<Table> tables;
  for (const History& history : runs.histories)
    tables.push_back(history.at(std::max<std::size_t>(window.first, 1) - 1));
  JsonArray steps;
  for (std::size_t step = window.first; step <= window.last; ++step) {
    JsonArray lanes;
    for (std::size_t i = 0; i < tables.size(); ++i) {
      const std::string& id = runs.choices[i].id;
      lanes.add(step == 0 ? openingStep(id)
                          : nextStep(id, tables[i], runs.operations[step - 1], runs.histories[i].policy()));
    }
    const char* request = "";
    if (step > 0) request = runs.operations[step - 1] == Operation::insert ? "i" : "d";
    steps.add(JsonObject().add("step", step).add("request", request).add("lanes", lanes));
  }
  return steps;
}

JsonObject describeHistory(const Runs& runs) {
  JsonArray steps;
  JsonArray lanes;
  for (std::size_t i = 0; i < runs.choices.size(); ++i) {
    JsonArray costs;
    JsonArray amortized;
    JsonArray averages;
    JsonArray potentials;
    for (const auto& [end, peaks] : runs.histories[i].stretches()) {
      if (i == 0) steps.add(end.operations);
      costs.add(peaks.cost);
      amortized.add(peaks.amortized);
      averages.add(end.average());
      potentials.add(end.potential());
    }
    JsonObject lane;
    lane.add("id", runs.choices[i].id).add("costs", costs).add("amortized", amortized);
    lanes.add(lane.add("averages", averages).add("potentials", potentials));
  }
  return JsonObject().add("steps", steps).add("lanes", lanes);
}

} // namespace hindsight::table
