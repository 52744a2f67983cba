#include "sequence/readings.hpp"

#include <algorithm>
#include <vector>

#include "core/text.hpp"

namespace hindsight {
namespace {

/// The first few tokens that are not brackets, quotation marks or a full stop.
std::vector<Token> unwrapped(Lexer& lexer, std::size_t most) {
  using enum Token::Kind;
  std::vector<Token> tokens;
  for (Token token = lexer.next(); token.kind != end; token = lexer.next()) {
    if (token.kind != open && token.kind != close && token.kind != quote && token.kind != stop) tokens.push_back(token);
    if (tokens.size() == most) break;
  }
  return tokens;
}

bool isHexNumber(std::string_view word) {
  return (word.starts_with("0x") || word.starts_with("0X")) &&
         word.find_first_not_of("0123456789abcdefABCDEF", 2) == std::string_view::npos;
}

} // namespace

void skipHeading(Lexer& lexer, Notes& notes) {
  constexpr int mostWords = 12;
  Lexer ahead = lexer;
  std::string heading;
  for (int words = 0; words <= mostWords; ++words) {
    const Token token = ahead.next();
    if (token.gap.find_first_of(",;|") != std::string_view::npos) return;
    if (token.kind == Token::Kind::naming && words > 0) {
      if (heading != "σ" && heading != "\\sigma")
        notes.add(format("{} was read as the sequence's name, not as part of it.", inQuotes(heading)));
      lexer = ahead;
      return;
    }
    if (token.kind != Token::Kind::label || isDigit(token.text[0])) return;
    heading += format("{}{}", words > 0 ? " " : "", token.text);
  }
}

std::string_view findRunTogether(Lexer lexer, const Source& source, Notes& notes) {
  const std::vector<Token> tokens = unwrapped(lexer, 2);
  if (tokens.size() != 1 || tokens[0].kind != Token::Kind::label) return {};
  const std::string_view word = tokens[0].text;
  const auto after = static_cast<std::size_t>(word.data() - source.text.data()) + word.size();
  if (trimmed(source.text.substr(after)).starts_with('(')) return {}; // A generator with its defaults: zipf().
  const auto characters = std::count_if(word.begin(), word.end(), [](char byte) { return !continuesCharacter(byte); });
  if (characters < 4 || isHexNumber(word) || word.find_first_of("_\\") != std::string_view::npos) return {};
  const std::string note =
      format("{} has no separators, so each of its {} characters counts as one.", inQuotes(word), characters);
  if (characters > 8) {
    notes.add(note);
  } else {
    Suggestion whole = source.replacing(word, format("{}*1", word));
    whole.label = "Read it as one label";
    notes.add(note, whole);
  }
  return word;
}

} // namespace hindsight
