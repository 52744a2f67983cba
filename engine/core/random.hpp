#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <utility>

namespace hindsight {

/// SplitMix64 (Steele, Lea and Flood, 2014), with draws defined here because the standard's distributions differ
/// between libraries. Stored links replay these exact numbers: nothing in this class may ever change.
class Random {
public:
  explicit Random(std::uint64_t state) : state_(state) {}

  /// A stream of its own for each name, so that one user of a seed never disturbs another.
  Random(std::uint64_t seed, std::string_view stream) : state_(seed) {
    for (const char byte : stream) state_ = next() ^ static_cast<unsigned char>(byte);
    state_ = next();
  }

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15U;
    z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9U;
    z = (z ^ (z >> 27U)) * 0x94D049BB133111EBU;
    return z ^ (z >> 31U);
  }

  /// Uniform on 0 … bound−1, without bias (Lemire, 2019).
  std::uint32_t below(std::uint32_t bound) {
    for (;;) {
      const std::uint64_t product = (next() >> 32U) * bound;
      const auto low = static_cast<std::uint32_t>(product);
      if (low >= bound || low >= (0U - bound) % bound) return static_cast<std::uint32_t>(product >> 32U);
    }
  }

  /// Uniform on [0, 1).
  double unit() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

  template <class Item> void shuffle(std::span<Item> items) {
    for (std::size_t size = items.size(); size > 1; --size) {
      std::swap(items[size - 1], items[below(static_cast<std::uint32_t>(size))]);
    }
  }

private:
  std::uint64_t state_;
};

} // namespace hindsight
