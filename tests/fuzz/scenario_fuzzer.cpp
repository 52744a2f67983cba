// An input is key=value pairs with & between them. `call` names a call, and a key that starts with + is its option.
#include <cstdint>

#include "core/text.hpp"
#include "engine.hpp"
#include "require.hpp"

using namespace hindsight;

namespace {

/// Sizes in the thousands only make a run slow under the sanitizers. Absurd ones stay in, as they must be refused.
bool isMerelyLarge(std::string_view text) {
  std::size_t digits = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    if (at < text.size() && isDigit(text[at])) {
      ++digits;
      continue;
    }
    if (digits > 3 && digits < 10) return true;
    digits = 0;
  }
  return false;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  if (isMerelyLarge(text)) return -1;
  Fields scenario;
  Fields options;
  for (const std::string_view pair : split(text, "&")) {
    const std::size_t equals = pair.find('=');
    if (equals == std::string_view::npos) continue;
    const bool isOption = pair.starts_with('+');
    const std::string_view name = pair.substr(0, equals).substr(isOption ? 1 : 0);
    (isOption ? options : scenario).push_back({std::string(name), std::string(pair.substr(equals + 1))});
  }
  Engine engine;
  if (engine.call("run", scenario).starts_with("{\"error\"")) return 0;
  require(engine.call("steps", scenario, {{"last", "30"}}).starts_with("{\"value\""), "a scenario that runs has steps");
  if (const std::string* name = findField(scenario, "call")) engine.call(*name, scenario, options);
  return 0;
}
