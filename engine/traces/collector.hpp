#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "traces/trace.hpp"

namespace hindsight::traces {

/// Maps the ids that a reader finds to dense items, and holds the trace to its limit.
class Collector {
public:
  explicit Collector(Trace& trace) : trace_(trace) {}

  void add(std::uint64_t number) {
    const bool known = number < small_.size() && small_[static_cast<std::size_t>(number)] != unseen;
    append(known ? small_[static_cast<std::size_t>(number)] : intern(number));
  }
  void add(std::string_view label) { append(trace_.labels.intern(label)); }

  /// Refuses now if `count` more requests would pass the limit.
  void expect(std::uint64_t count) const;

  Trace& trace() const { return trace_; }

private:
  void append(Item item) {
    if (trace_.requests.size() == trace_.requests.capacity()) makeRoom();
    trace_.requests.push_back(item);
  }
  Item intern(std::uint64_t number);
  void makeRoom();

  static constexpr Item unseen = ~Item{0};
  Trace& trace_;
  /// The item of each small number, which spares most traces the hashing.
  std::vector<Item> small_;
};

} // namespace hindsight::traces
