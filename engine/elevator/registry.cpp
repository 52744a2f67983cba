#include <array>

#include "elevator/policies/bltn.hpp"
#include "elevator/policies/elevator.hpp"
#include "elevator/policies/stairs.hpp"
#include "elevator/policies/wait.hpp"

namespace hindsight::elevator {
namespace {

template <class Rule> constexpr Policy entry() { return {Rule::info, Rule::patience, Rule::formula}; }

} // namespace

std::span<const Policy> registry() {
  using namespace policies;
  static constexpr std::array all{entry<Bltn>(), entry<Wait>(), entry<Stairs>(), entry<Elevator>()};
  return all;
}

} // namespace hindsight::elevator
