#include <emscripten/bind.h>
#include <emscripten/val.h>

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

std::string call(const std::string& name, const val& scenario, const val& arguments) {
  static hindsight::Engine engine;
  hindsight::progressListener() = [](double fraction) { val::module_property("onProgress")(fraction); };
  return engine.call(name, toFields(scenario), toFields(arguments));
}

} // namespace

EMSCRIPTEN_BINDINGS(hindsight) { emscripten::function("call", &call); }
