#include "traces/id_reader.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "traces/encoding.hpp"

namespace hindsight::traces {
namespace {

/// Short labels such as `a1` are not taken for hex, as their case may matter.
bool looksHex(std::string_view id) {
  return hexDigits(id) && (id.size() >= 4 || hexDigits(id) != id) && !isInteger(id);
}

/// A spreadsheet writes long numbers as 4.29E+17, and so merges different ids.
bool isRounded(std::string_view id) {
  const std::size_t mark = id.find('+');
  return mark < id.size() && mark > 1 && isDigit(id[0]) && (id[mark - 1] == 'E' || id[mark - 1] == 'e') &&
         isInteger(id.substr(mark + 1));
}

} // namespace

void IdReader::learnIds(const Job& job, const Layout& layout, std::size_t column) {
  firstLine_ = layout.firstLine;
  headerLine_ = layout.headerLine;
  lenient_ = !job.overrides.format.empty();
  const Cells ids = layout.column(column);
  std::size_t decimal = 0;
  std::size_t hex = 0;
  bool digits = false;
  for (const std::string_view id : ids) {
    decimal += isInteger(id) ? 1 : 0;
    hex += looksHex(id) ? 1 : 0;
    digits = digits || std::any_of(id.begin(), id.end(), isDigit);
  }
  // One stray "12ab" among many numbers is more likely a slip than hex.
  if (digits && 20 * hex > ids.size() && 10 * (hex + decimal) > 7 * ids.size()) kind_ = Kind::hex;
  else if (2 * decimal > ids.size()) kind_ = Kind::decimal;
  if (job.overrides.pageSize > 0) {
    if (kind_ == Kind::text) refuse("page", "The ids are not numbers, so they have no pages. Leave the page size out.");
    reading_.pageSize = job.overrides.pageSize;
    reading_.summary +=
        format(", as addresses in pages of {}", counted(static_cast<double>(reading_.pageSize), "byte"));
  }
  if (kind_ != Kind::hex) return;
  requests_.trace().labels.showInHex();
  if (reading_.pageSize == 0)
    reading_.notes.add("Each hex id counts as a page. If they are addresses, set a page size.");
}

bool IdReader::passesOver(std::string_view line) {
  if (lineNumber() == headerLine_) {
    addPreview(reading_, headerLine_, line, "");
    header_ = line;
    return true;
  }
  const bool comment = isComment(line) && (kind_ != Kind::text || line.size() == 1 || line[1] == ' ');
  // Files that were joined repeat their header.
  if (lineNumber() >= firstLine_ && !comment && line != "*" && line != header_) return false;
  skip(line);
  return true;
}

void IdReader::addId(std::string_view id) {
  if (kind_ == Kind::text) {
    addText(id);
    return;
  }
  if (const auto number = kind_ == Kind::hex ? parseHex(id) : parseWhole(id)) {
    if (reading_.pageSize > 0) addAddress(*number);
    else requests_.add(*number);
    return;
  }
  if (reading_.pageSize > 0) refuseLine(format("{} is not an address of 64 bits. Mend or remove it.", quotedText(id)));
  if (kind_ == Kind::hex && hexDigits(id)) addText(lowerCase(id));
  else if (isInteger(id) || isRounded(id) || lenient_) addText(id);
  else {
    refuseLine(format("{} is not a {} number, as the other ids are. Mend or remove it, or set the format to {} to "
                      "take any text as an id.",
                      quotedText(id), kind_ == Kind::hex ? "hex" : "whole", reading_.format));
  }
}

void IdReader::addText(std::string_view id) {
  if (id.size() > limits::labelBytes)
    refuseLine(
        format("The id {} is longer than the limit of {} bytes. Shorten it.", quotedText(id), limits::labelBytes));
  if (isRounded(id))
    refuseLine(
        format("{} has an exponent, so it may be a rounded id. Export the ids in full, as whole numbers or text.",
               quotedText(id)));
  bool ascii = true;
  for (const char c : id) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < '\t' || (byte > '\r' && byte < ' ')) refuseLine("The id holds a control character. Mend or remove it.");
    ascii = ascii && byte < 0x80;
  }
  if (ascii) {
    requests_.add(id);
    return;
  }
  const std::string label = asUtf8(id);
  if (label != id)
    reading_.notes.add("Some ids are not UTF-8, and are shown as Latin-1. The counts do not depend on it.");
  requests_.add(label);
}

} // namespace hindsight::traces
