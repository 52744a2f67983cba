#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <array>
#include <string>

#include "core/progress.hpp"
#include "engine.hpp"

namespace {

using emscripten::val;

/// From a flat array: name, value, name, value, …
hindsight::Fields toFields(const val& flat) {
  hindsight::Fields fields;
  const auto length = flat["length"].as<unsigned>();
  for (unsigned i = 0; i + 1 < length; i += 2)
    fields.push_back({flat[i].as<std::string>(), flat[i + 1].as<std::string>()});
  return fields;
}

hindsight::Engine engine;
hindsight::traces::Loader* file = nullptr;
/// JavaScript copies each chunk of a file here. Embind would pass it a byte at a time.
std::array<char, 1U << 18U> chunk;

std::string call(const std::string& name, const val& scenario, const val& arguments, bool onTrace) {
  hindsight::progressListener() = [](double fraction) { val::module_property("onProgress")(fraction); };
  return engine.call(name, toFields(scenario), toFields(arguments), onTrace);
}

void openFile(const std::string& name, const val& scenario, double knownBytes) {
  file = &engine.openFile(name, toFields(scenario));
  file->expect(knownBytes);
}

val chunkBuffer() { return val(emscripten::typed_memory_view(chunk.size(), chunk.data())); }

bool feedFile(unsigned length) { return file->feed({chunk.data(), length}); }

std::string closeFile() {
  file->finish();
  return file->describe().text();
}

} // namespace

EMSCRIPTEN_BINDINGS(hindsight) {
  emscripten::function("call", &call);
  emscripten::function("openFile", &openFile);
  emscripten::function("chunkBuffer", &chunkBuffer);
  emscripten::function("feedFile", &feedFile);
  emscripten::function("closeFile", &closeFile);
}
