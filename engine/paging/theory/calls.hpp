#pragma once

#include <optional>
#include <string_view>

#include "core/json.hpp"
#include "paging/instance.hpp"

namespace hindsight::paging {

/// Answers the calls about phases, coins, adversaries and worst cases. It is empty for any other name.
std::optional<Answer> answerTheory(std::string_view name, const Fields& arguments, const Instance& instance,
                                   const Scenario& scenario);

} // namespace hindsight::paging
