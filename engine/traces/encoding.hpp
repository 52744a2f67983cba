#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace hindsight::traces {

/// Turns the chunks of a file into UTF-8.
class Decoder {
public:
  Decoder() = default;
  /// Finds UTF-16 and UTF-32, with or without a byte-order mark, from the first bytes.
  explicit Decoder(std::string_view head);

  /// The result lasts until the next call.
  std::string_view decode(std::string_view bytes);
  /// Refuses a file that ends inside a character.
  void finish() const;
  std::string_view name() const;

private:
  void take(std::uint32_t unit);

  std::size_t width_ = 1;
  bool bigEndian_ = false;
  std::uint32_t unit_ = 0;
  std::size_t filled_ = 0;
  std::uint32_t highSurrogate_ = 0;
  std::string text_;
};

bool looksBinary(std::string_view head);

/// `text` if it is UTF-8, and otherwise its reading as Latin-1, which keeps different ids different.
std::string asUtf8(std::string_view text);

/// Without the spaces, visible or not, and byte-order marks at its ends.
std::string_view stripped(std::string_view text);

/// A file's text in quotation marks, fit for a message.
std::string quotedText(std::string_view text);

} // namespace hindsight::traces
