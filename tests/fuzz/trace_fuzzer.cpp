// An input is a file. Its last byte picks the keys, so that each reader also meets files that are not its own.
#include <array>
#include <cstdint>

#include "require.hpp"
#include "traces/loader.hpp"

using namespace hindsight;

namespace {

/// The file's ids, or nothing if it is refused.
std::optional<std::string> idsOf(std::string_view file, const Fields& keys, std::size_t chunk) {
  try {
    traces::Loader loader("trace", keys);
    for (std::size_t at = 0; at < file.size(); at += chunk) loader.feed(file.substr(at, chunk));
    loader.finish();
    loader.describe();
    const std::shared_ptr<Trace> trace = loader.trace();
    std::string ids;
    for (const Item item : trace->requests) ids += trace->labels.text(item) + "\n";
    return ids;
  } catch (const ScenarioError&) {
    return std::nullopt;
  }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  constexpr std::array formats{"plain", "sequence", "csv", "hex", "lackey", "lis", "oracleGeneral"};
  if (size == 0) return 0;
  const std::string_view file(reinterpret_cast<const char*>(data), size - 1);
  const std::size_t choice = data[size - 1];
  Fields keys;
  if (choice >= 128) keys.push_back({"format", formats[choice % formats.size()]});
  if (choice % 64 >= 48) keys.push_back({"column", std::to_string(1 + choice % 3)});
  if (choice % 32 >= 28) keys.push_back({"page", "64"});
  require(idsOf(file, keys, size) == idsOf(file, keys, 1 + choice % 7), "the chunks do not change the reading");
  return 0;
}
