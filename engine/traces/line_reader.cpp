#include "traces/line_reader.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "traces/encoding.hpp"

namespace hindsight::traces {

void LineReader::feed(std::string_view chunk) {
  while (!chunk.empty()) {
    if (afterReturn_ && chunk[0] == '\n') chunk.remove_prefix(1);
    afterReturn_ = false;
    if (begun_.empty() && previewed_ == previewedRequests) lines_ += readQuickly(chunk);
    std::size_t end = 0;
    while (end < chunk.size() && chunk[end] != '\n' && chunk[end] != '\r') ++end;
    if (begun_.size() + end > limits::lineBytes) {
      ++lines_;
      refuseLine(format("It is longer than the limit of {} bytes. Put one request on each line.", limits::lineBytes));
    }
    if (end == chunk.size() || !begun_.empty()) begun_ += chunk.substr(0, end);
    if (end == chunk.size()) return;
    take(begun_.empty() ? chunk.substr(0, end) : begun_);
    begun_.clear();
    afterReturn_ = chunk[end] == '\r';
    chunk.remove_prefix(end + 1);
  }
}

void LineReader::finish() {
  if (!begun_.empty()) take(begun_);
  if (skipped_ == 1) reading_.notes.add(format("One line is not a request and was left out: {}.", firstSkipped_));
  if (skipped_ > 1)
    reading_.notes.add(
        format("{} lines are not requests and were left out. The first is {}.", skipped_, firstSkipped_));
}

void LineReader::take(std::string_view line) {
  ++lines_;
  line = contentOf(line);
  if (line.empty()) return;
  const std::size_t before = requests_.trace().requests.size();
  readLine(line);
  if (previewed_ < previewedRequests && requests_.trace().requests.size() > before) preview(line, before);
}

void LineReader::preview(std::string_view line, std::size_t firstRequest) {
  const Trace& trace = requests_.trace();
  std::string ids = trace.labels.text(trace.requests[firstRequest]);
  if (trace.requests.size() > firstRequest + 1) ids += " to " + trace.labels.text(trace.requests.back());
  addPreview(reading_, lines_, line, ids);
  ++previewed_;
}

void LineReader::skip(std::string_view line) {
  if (++skipped_ == 1) firstSkipped_ = format("line {}, {}", lines_, quotedText(line));
  if (skipped_ <= 2 && previewed_ < previewedRequests) addPreview(reading_, lines_, line, "");
}

void LineReader::skipOrRefuse(std::string_view line, std::string_view expected) {
  constexpr std::size_t mostTitles = 8;
  const std::string_view text = stripped(line);
  const bool title = previewed_ == 0 && skipped_ < mostTitles && !isDigit(text[0]);
  if (!isComment(text) && !title)
    refuseLine(format("{} is not {}. Mend or remove the line, or choose another format.", quotedText(text), expected));
  skip(line);
}

void LineReader::refuseLine(std::string_view message) const { refuse("trace", format("Line {}: {}", lines_, message)); }

void LineReader::usePages(const Overrides& overrides, std::string_view what) {
  reading_.pageSize = overrides.pageSize > 0 ? overrides.pageSize : 4096;
  reading_.summary = format("{}, in pages of {}", what, counted(static_cast<double>(reading_.pageSize), "byte"));
  requests_.trace().labels.showInHex();
}

} // namespace hindsight::traces
