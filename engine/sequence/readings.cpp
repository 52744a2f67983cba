#include "sequence/readings.hpp"

#include <algorithm>
#include <vector>

#include "core/text.hpp"
#include "sequence/range.hpp"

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
      if (heading != "σ")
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
  if (characters < 4 || isHexNumber(word) || word.find('_') != std::string_view::npos) return {};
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

void noteLoneHyphen(Lexer lexer, const Source& source, Notes& notes) {
  const std::vector<Token> tokens = unwrapped(lexer, 4);
  if (tokens.size() != 3 || tokens[1].kind != Token::Kind::hyphen) return;
  const std::string_view first = tokens[0].text;
  const std::string_view last = tokens[2].text;
  const auto from = Ordinal::of(first);
  const auto to = Ordinal::of(last);
  if (!from || !to || !from->sameFamily(*to)) return;
  const std::string_view whole = stretch(first, last);
  const std::string range = format("{}..{}", first, last);
  notes.add(format("{} was read as two labels. For a range, write {}.", inQuotes(whole), range),
            source.replacing(whole, range));
}

void noteLetterTimes(const Token& label, const Token& next, const Source& source, Notes& notes) {
  if (label.text[0] != 'x' && label.text[0] != 'X') return;
  if (!parseWhole(label.text.size() == 1 ? next.text : label.text.substr(1))) return;
  constexpr std::string_view note = "The x after a bracket was read as a label. To repeat the bracket, write * or ×.";
  if (std::find(notes.messages.begin(), notes.messages.end(), note) != notes.messages.end()) return;
  notes.add(note, source.replacing(label.text.substr(0, 1), "*"));
}

void noteTightComma(std::string_view pair, Notes& notes) {
  notes.add(
      format("{} was read as two numbers. Write decimals with a point, and thousands with no comma.", inQuotes(pair)));
}

} // namespace hindsight
