#pragma once

#include <optional>
#include <string_view>

#include "paging/instance.hpp"

namespace hindsight::paging {

/// `predict`, `play` and `check`; nothing for any other name.
std::optional<Answer> answerPracticeCall(std::string_view name, const Instance& instance, const Fields& arguments);

} // namespace hindsight::paging
