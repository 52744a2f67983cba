#include <cstdint>

#include "require.hpp"
#include "sequence/parser.hpp"

using namespace hindsight;

namespace {

void checkLabels(std::string_view text) {
  const SequenceText sequence{{"seq", text}, Dialect::labels, standardGenerators};
  Labels labels;
  Notes notes;
  const std::vector<Item> items = readSequence(sequence, {}, labels, notes);
  SequenceListener nobody;
  require(parseSequence(sequence, nobody, notes) == items.size(),
          "the length that was checked is the length that is made");

  // The repeat keeps a lone label from being read a character at a time.
  std::string written = "()*1";
  for (const Item item : items) written += " " + labels.text(item);
  Labels again;
  try {
    require(readSequence({{"seq", written}}, {}, again, notes) == items, "labels read back as themselves");
  } catch (const ScenarioError&) {
    require(false, "labels can be read back");
  }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  for (const Dialect dialect : {Dialect::labels, Dialect::numbers}) {
    try {
      Notes notes;
      if (dialect == Dialect::labels) checkLabels(text);
      else readNumbers({{"seq", text}, dialect, standardGenerators}, {}, notes);
    } catch (const ScenarioError& error) {
      require(error.place && error.place->position + error.place->length <= 2 * size, "an error points into the text");
    }
  }
  return 0;
}
