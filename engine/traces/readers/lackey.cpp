// valgrind --tool=lackey --trace-mem=yes: `I  0401ab70,3` is one request, for the page of its first byte.
#include "traces/encoding.hpp"
#include "traces/line_reader.hpp"
#include "traces/readers/formats.hpp"

namespace hindsight::traces {
namespace {

std::optional<std::uint64_t> lackeyAddress(std::string_view line) {
  line = stripped(line);
  const std::size_t comma = line.find(',');
  if (comma == std::string_view::npos || comma < 3 || (line[1] != ' ' && line[1] != '\t')) return std::nullopt;
  if (std::string_view("ILSMilsm").find(line[0]) == std::string_view::npos) return std::nullopt;
  return isInteger(stripped(line.substr(comma + 1))) ? parseHex(stripped(line.substr(1, comma - 1))) : std::nullopt;
}

bool isValgrindRemark(std::string_view line) { return line.starts_with("==") || line.starts_with("--"); }

class LackeyReader final : public LineReader {
public:
  explicit LackeyReader(const Job& job) : LineReader(job) { usePages(job.overrides, "valgrind lackey output"); }

private:
  void readLine(std::string_view line) override {
    if (const auto address = lackeyAddress(line)) addAddress(*address);
    else if (isValgrindRemark(line)) skip(line);
    else skipOrRefuse(line, "a lackey access, such as “I  0401ab70,3” (valgrind’s --log-file keeps other output out)");
  }
};

bool isLackey(const Sample& sample, const Overrides& /*overrides*/) {
  return sample.mostly([](std::string_view line) { return lackeyAddress(line) || line.starts_with("=="); });
}

} // namespace

const Format lackeyFormat{"lackey", "valgrind", isLackey, openReader<LackeyReader>};

} // namespace hindsight::traces
