#include "sequence/range.hpp"

#include <string>

#include "core/text.hpp"
#include "sequence/lexer.hpp"

namespace hindsight {

std::optional<Ordinal> Ordinal::of(std::string_view label) {
  if (label.size() == 1 && isLetter(label[0])) {
    return Ordinal{label[0] >= 'a' ? Kind::lowerLetter : Kind::upperLetter, {}, label[0], 0};
  }
  const std::string_view digits = label.substr(label.find_last_not_of("0123456789") + 1);
  const std::string_view prefix = label.substr(0, label.size() - digits.size());
  const auto number = parseWhole(digits);
  if (!number || *number > 1'000'000'000'000'000'000U) return std::nullopt;
  const auto value = static_cast<std::int64_t>(*number);
  if (isMinus(prefix)) return Ordinal{Kind::number, {}, -value, 0};
  // Counting on in the last digits of 0x09 or 1.5 would not give what was meant.
  if (!prefix.empty() && (isDigit(prefix[0]) || prefix.back() == '.')) return std::nullopt;
  return Ordinal{Kind::number, prefix, value, digits[0] == '0' ? digits.size() : 0};
}

Item Ordinal::intern(std::int64_t member, Labels& labels) const {
  if (kind != Kind::number) return labels.intern(std::string(1, static_cast<char>(member)));
  if (prefix.empty() && member >= 0) return labels.intern(static_cast<std::uint64_t>(member));
  std::string label = std::to_string(member);
  if (member >= 0 && label.size() < width) label.insert(0, width - label.size(), '0');
  return labels.intern(label.insert(0, prefix));
}

} // namespace hindsight
