#include "traces/reader.hpp"

#include "core/text.hpp"
#include "traces/encoding.hpp"

namespace hindsight::traces {

void addPreview(Reading& reading, std::size_t place, std::string_view text, std::string_view requests) {
  constexpr std::size_t longest = 100;
  std::string shown = asUtf8(text);
  if (shown.size() > longest) {
    std::size_t end = longest;
    while (continuesCharacter(shown[end])) --end;
    shown = shown.substr(0, end) + "…";
  }
  reading.preview.add(JsonObject().add("line", place).add("text", shown).add("requests", requests));
}

} // namespace hindsight::traces
