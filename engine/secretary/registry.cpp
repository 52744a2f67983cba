#include <array>

#include "secretary/policies/first.hpp"
#include "secretary/policies/leap.hpp"
#include "secretary/policies/random.hpp"

namespace hindsight::secretary {

std::span<const Policy> registry() {
  static constexpr std::array registered{
      leap,       //
      firstComer, //
      randomPick, //
  };
  return registered;
}

} // namespace hindsight::secretary
