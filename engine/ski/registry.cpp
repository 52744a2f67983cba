#include <array>

#include "ski/policies/bltn.hpp"
#include "ski/policies/buy.hpp"
#include "ski/policies/day.hpp"
#include "ski/policies/kmmo.hpp"
#include "ski/policies/late.hpp"
#include "ski/policies/rent.hpp"
#include "ski/policies/tail.hpp"

namespace hindsight::ski {
namespace {

template <class Rule> constexpr Policy entry() { return {Rule::info, Rule::plan, Rule::reason, Rule::formula}; }

} // namespace

std::span<const Policy> registry() {
  using namespace policies;
  static constexpr std::array all{
      entry<Bltn>(), entry<Late>(), entry<Buy>(), entry<Rent>(), entry<FixedDay>(), entry<Kmmo>(), entry<Tail>(),
  };
  return all;
}

} // namespace hindsight::ski
