#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "traces/reader.hpp"

namespace hindsight::traces {

/// What the text formats share: lines with any line end, their numbers, the preview, and an account of those skipped.
class LineReader : public Reader {
public:
  explicit LineReader(const Job& job) : requests_(job.requests), reading_(job.reading) {}

  void feed(std::string_view chunk) final;
  void finish() override;

protected:
  /// Takes a line that is not blank.
  virtual void readLine(std::string_view line) = 0;
  /// May take whole lines off the front of `chunk` by a faster way. Returns how many.
  virtual std::size_t readQuickly(std::string_view& /*chunk*/) { return 0; }

  /// Counts the line as one that holds no request.
  void skip(std::string_view line);
  /// Skips a comment, or a title above the first request. Any other line is refused for not being `expected`.
  void skipOrRefuse(std::string_view line, std::string_view expected);
  [[noreturn]] void refuseLine(std::string_view message) const;

  /// Takes the page size from the key `page`, for a format of addresses.
  void usePages(const Overrides& overrides, std::string_view what);
  void addAddress(std::uint64_t address) { requests_.add(address / reading_.pageSize); }

  std::size_t lineNumber() const { return lines_; }

  Collector& requests_;
  Reading& reading_;

private:
  void take(std::string_view line);
  void preview(std::string_view line, std::size_t firstRequest);

  /// The start of a line that the last chunk did not finish.
  std::string begun_;
  bool afterReturn_ = false;
  std::size_t lines_ = 0;
  std::size_t previewed_ = 0;
  std::size_t skipped_ = 0;
  std::string firstSkipped_;
};

} // namespace hindsight::traces
