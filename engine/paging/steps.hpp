#pragma once

#include <span>

#include "core/json.hpp"
#include "core/problem.hpp"
#include "paging/timeline.hpp"

namespace hindsight::paging {

/// The answer to `steps`. There is a timeline for each lane of the instance.
JsonArray describeSteps(const Instance& instance, std::span<Timeline> timelines, StepWindow window);

} // namespace hindsight::paging
