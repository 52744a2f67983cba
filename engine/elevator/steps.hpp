#pragma once

#include "elevator/instance.hpp"

namespace hindsight::elevator {

/// The time of each step from 1 on: a regular beat, and every moment at which something happens. If someone never
/// gets there, the last is `never`.
std::vector<Amount> momentsOf(const Instance& instance);

/// Where a trip has got to by `now`. A negative time is before the start.
JsonObject describeTrip(std::string_view id, const Trip& trip, Amount now);

JsonArray describeSteps(const Instance& instance, std::span<const Amount> moments, StepWindow window);

} // namespace hindsight::elevator
