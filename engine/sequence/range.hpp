#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "sequence/labels.hpp"

namespace hindsight {

/// A label that can end a range: a number (`7`, `-2`), a letter (`c`) or a numbered word (`p3`, `p03`).
struct Ordinal {
  enum class Kind { number, lowerLetter, upperLetter };

  static std::optional<Ordinal> of(std::string_view label);

  bool sameFamily(const Ordinal& other) const { return kind == other.kind && prefix == other.prefix; }
  /// The label of this family that has `member` for its value.
  Item intern(std::int64_t member, Labels& labels) const;

  Kind kind = Kind::number;
  std::string_view prefix;
  std::int64_t value = 0;
  /// The digits to pad to, if it was written with leading zeros.
  std::size_t width = 0;
};

} // namespace hindsight
