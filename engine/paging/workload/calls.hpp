#pragma once

#include <optional>
#include <string_view>

#include "paging/instance.hpp"

namespace hindsight::paging {

/// The calls that describe a long run: `misses`, `missSizes`, `lruMisses`, `missesOverTime`, `reuse` and `slice`.
/// Nothing for any other name.
std::optional<Answer> answerWorkloadCall(std::string_view name, const Instance& instance, const Scenario& scenario,
                                         const Fields& arguments);

} // namespace hindsight::paging
