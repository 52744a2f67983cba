#include "traces/collector.hpp"

#include <bit>

#include "core/limits.hpp"
#include "core/text.hpp"

namespace hindsight::traces {

void Collector::expect(std::uint64_t count) const {
  if (count <= limits::requests - trace_.requests.size()) return;
  refuse("trace", format("The file has more than the limit of {} requests. Use a part of it.", limits::requests));
}

Item Collector::intern(std::uint64_t number) {
  constexpr std::uint64_t smallNumbers = 1U << 21U;
  const Item item = trace_.labels.intern(number);
  if (number >= smallNumbers) return item;
  const auto index = static_cast<std::size_t>(number);
  if (index >= small_.size()) small_.resize(std::bit_ceil(index + 1), unseen);
  small_[index] = item;
  return item;
}

void Collector::makeRoom() {
  expect(1);
  // WebAssembly never gives back the blocks that doubling leaves behind, while room that is not written costs nothing.
  const std::size_t size = trace_.requests.size();
  trace_.requests.reserve(size < 1'000'000 ? 4 * size + 1024 : limits::requests);
}

} // namespace hindsight::traces
