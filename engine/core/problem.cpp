#include "core/problem.hpp"

#include "core/text.hpp"

namespace hindsight {

void Session::refuseCall(std::string_view name) {
  refuse("problem",
         format("This problem has no call {}. Check the call's name and the key “problem”.", inQuotes(name)));
}

} // namespace hindsight
