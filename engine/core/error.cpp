#include "core/error.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace hindsight {
namespace {

std::size_t utf16Length(std::string_view text) {
  std::size_t length = 0;
  for (const char byte : text) {
    if (!continuesCharacter(byte)) length += static_cast<unsigned char>(byte) >= 0xF0 ? 2 : 1;
  }
  return length;
}

std::string_view textBefore(std::string_view text, std::string_view part) {
  return text.substr(0, static_cast<std::size_t>(part.data() - text.data()));
}

} // namespace

ScenarioError::ScenarioError(std::string_view badKey, std::string_view explanation)
    : key(badKey), message(explanation) {}

void refuse(std::string_view key, std::string_view message) { throw ScenarioError(key, message); }

ScenarioError Source::errorAt(std::string_view part, std::string_view message) const {
  const std::string_view before = textBefore(text, part);
  const auto line = 1 + std::count(before.begin(), before.end(), '\n');
  const std::size_t column = 1 + utf16Length(before.substr(before.rfind('\n') + 1));
  const std::string where = line > 1 ? format("Line {}, character {}", line, column) : format("Character {}", column);
  ScenarioError error(key, format("{}: {}", where, message));
  error.place = Place{utf16Length(before), utf16Length(part)};
  return error;
}

void Source::refuseAt(std::string_view part, std::string_view message) const { throw errorAt(part, message); }

Suggestion Source::replacing(std::string_view part, std::string_view replacement) const {
  const std::string_view before = textBefore(text, part);
  return {std::string(key), format("{}{}{}", before, replacement, text.substr(before.size() + part.size())),
          format("Use {}", replacement)};
}

void Notes::add(std::string_view message) {
  constexpr std::size_t most = 8;
  if (messages.size() < most && std::find(messages.begin(), messages.end(), message) == messages.end()) {
    messages.emplace_back(message);
  }
}

void Notes::add(std::string_view message, const Suggestion& suggestion) {
  const std::size_t before = messages.size();
  add(message);
  if (messages.size() > before) suggestions.push_back(suggestion);
}

} // namespace hindsight
