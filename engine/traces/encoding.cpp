#include "traces/encoding.hpp"

#include <algorithm>
#include <bit>

#include "core/error.hpp"
#include "core/text.hpp"

namespace hindsight::traces {
namespace {

void appendCharacter(std::string& out, std::uint32_t code) {
  if (code < 0x80) {
    out += static_cast<char>(code);
    return;
  }
  unsigned following = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  out += static_cast<char>((0xFF80U >> following) | (code >> (6 * following)));
  while (following-- > 0) out += static_cast<char>(0x80U | ((code >> (6 * following)) & 0x3FU));
}

/// Wide text has no control characters, and either a byte-order mark or mostly ASCII.
bool isWideText(std::string_view head, std::size_t width, bool bigEndian) {
  const std::size_t units = std::min<std::size_t>(head.size() / width, 1024);
  std::size_t ascii = 0;
  bool marked = false;
  for (std::size_t i = 0; i < units; ++i) {
    std::uint32_t unit = 0;
    for (std::size_t byte = 0; byte < width; ++byte)
      unit = unit << 8U | static_cast<unsigned char>(head[i * width + (bigEndian ? byte : width - 1 - byte)]);
    if (unit < '\t' || unit > 0x10FFFF) return false;
    marked = marked || (i == 0 && unit == 0xFEFF);
    ascii += unit < 0x80 ? 1 : 0;
  }
  return marked || 3 * ascii > 2 * units;
}

bool isUtf8(std::string_view text) {
  int owed = 0;
  for (const char byte : text) {
    const int ones = std::countl_one(static_cast<unsigned char>(byte));
    if ((ones == 1) != (owed > 0) || ones > 4) return false;
    owed = ones > 1 ? ones - 1 : owed - ones;
  }
  return owed == 0;
}

/// Old Windows programs end a file with Ctrl-Z.
bool isBlankByte(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r') || byte == '\x1A'; }

} // namespace

Decoder::Decoder(std::string_view head) {
  for (const std::size_t width : {4U, 2U}) {
    for (const bool bigEndian : {false, true}) {
      if (width_ > 1 || !isWideText(head, width, bigEndian)) continue;
      width_ = width;
      bigEndian_ = bigEndian;
    }
  }
}

std::string_view Decoder::decode(std::string_view bytes) {
  if (width_ == 1) return bytes;
  text_.clear();
  for (const char byte : bytes) {
    unit_ |= std::uint32_t{static_cast<unsigned char>(byte)} << (8 * (bigEndian_ ? width_ - 1 - filled_ : filled_));
    if (++filled_ < width_) continue;
    take(unit_);
    unit_ = 0;
    filled_ = 0;
  }
  return text_;
}

void Decoder::take(std::uint32_t unit) {
  const bool low = unit >= 0xDC00 && unit < 0xE000;
  if (low != (highSurrogate_ != 0) || unit > 0x10FFFF)
    refuse("trace", format("The file starts as {}, but holds a broken character. Save it again as UTF-8.", name()));
  const std::uint32_t code = low ? 0x10000 + ((highSurrogate_ - 0xD800) << 10U) + (unit - 0xDC00) : unit;
  highSurrogate_ = unit >= 0xD800 && unit < 0xDC00 ? unit : 0;
  if (highSurrogate_ == 0) appendCharacter(text_, code);
}

void Decoder::finish() const {
  if (filled_ > 0 || highSurrogate_ != 0)
    refuse("trace", format("The file ends inside a {} character, so it is cut off. Copy or save it again.", name()));
}

std::string_view Decoder::name() const {
  if (width_ == 1) return "UTF-8";
  return width_ == 2 ? "UTF-16" : "UTF-32";
}

bool looksBinary(std::string_view head) {
  std::size_t odd = 0;
  for (const char byte : head) odd += (static_cast<unsigned char>(byte) < ' ' && !isBlankByte(byte)) ? 1 : 0;
  return odd > 1 && 16 * odd > head.size();
}

std::string asUtf8(std::string_view text) {
  if (isUtf8(text)) return std::string(text);
  std::string converted;
  for (const char byte : text) appendCharacter(converted, static_cast<unsigned char>(byte));
  return converted;
}

std::string_view stripped(std::string_view text) {
  for (;;) {
    while (!text.empty() && isBlankByte(text.front())) text.remove_prefix(1);
    while (!text.empty() && isBlankByte(text.back())) text.remove_suffix(1);
    if (text.empty() || static_cast<unsigned char>(text.front() | text.back()) < 0x80) return text;
    const std::size_t before = text.size();
    for (const std::string_view space : {"\uFEFF", "\u00A0", "\u200B"}) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
    if (text.size() == before) return text;
  }
}

std::string quotedText(std::string_view text) { return inQuotes(asUtf8(text)); }

} // namespace hindsight::traces
