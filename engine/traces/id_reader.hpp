#pragma once

#include <string>
#include <string_view>

#include "traces/line_reader.hpp"

namespace hindsight::traces {

/// A reader whose ids may be decimal, hex or any text. The first ids show which, and the rest must follow them.
class IdReader : public LineReader {
public:
  using LineReader::LineReader;

protected:
  /// Call it once `summary` is written, which it adds to.
  void learnIds(const Job& job, const Layout& layout, std::size_t column);
  /// Skips a title, the header or a comment, and says whether the line was one.
  bool passesOver(std::string_view line);
  void addId(std::string_view id);

  bool plainDecimals() const { return kind_ == Kind::decimal && reading_.pageSize == 0; }

private:
  enum class Kind { decimal, hex, text };

  void addText(std::string_view id);

  Kind kind_ = Kind::text;
  /// The user has named the format, so a word among numbers is meant as an id.
  bool lenient_ = false;
  std::size_t firstLine_ = 1;
  std::size_t headerLine_ = 0;
  std::string header_;
};

} // namespace hindsight::traces
