#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace hindsight::traces {

using Cells = std::vector<std::string_view>;

/// Stands for any run of spaces and tabs.
inline constexpr char spaces = ' ';
/// The line is one cell.
inline constexpr char noDelimiter = '\n';

/// Cuts a line into cells, without their padding and quotation marks. False if a quotation is still open at its end.
bool splitCells(std::string_view line, char delimiter, Cells& cells);
Cells cellsOf(std::string_view line, char delimiter);

/// The digits, if the text is hex digits with or without `0x`.
std::optional<std::string_view> hexDigits(std::string_view text);
/// Its value, if it is hex and fits 64 bits.
std::optional<std::uint64_t> parseHex(std::string_view text);
/// Digits, perhaps after a minus sign.
bool isInteger(std::string_view text);

} // namespace hindsight::traces
