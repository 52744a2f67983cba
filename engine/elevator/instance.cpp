#include "elevator/instance.hpp"

#include "core/text.hpp"

namespace hindsight::elevator {
namespace {

Amount readArrival(std::string_view text) {
  if (lowerCase(text) == "never" || lowerCase(text) == "infinity" || text == "∞") return never;
  const double seconds = parseNumber(text).value_or(-1);
  const std::optional<Amount> arrives = ski::amountOf(seconds);
  if (arrives && seconds >= 0 && seconds <= longestTime) return *arrives;
  refuse("arrives", format("The arrival cannot be {}. Use never, or seconds from 0 to {} with at most four decimals.",
                           text.empty() ? "empty" : inQuotes(text), longestTime));
}

} // namespace

Instance::Instance(const Scenario& scenario)
    : times{ski::readAmount(scenario.keys, "stairs"), ski::readAmount(scenario.keys, "ride")},
      arrives(readArrival(trimmed(scenario.keys.text("arrives")))) {
  for (const PolicyChoice& choice : scenario.policies) {
    const Policy& policy = registry()[choice.index];
    lanes.push_back({choice, policy, policy.patience(times, choice.options)});
  }
}

} // namespace hindsight::elevator
