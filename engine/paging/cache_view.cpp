#include "paging/cache_view.hpp"

#include <vector>

#include "core/text.hpp"

namespace hindsight::paging {

std::string CacheView::named(std::span<const Frame> frames) const {
  std::vector<std::string> names;
  for (const Frame frame : frames) {
    names.push_back(names.size() == mostNamed ? "others" : label(frame));
    if (names.size() > mostNamed) break;
  }
  return listed(names);
}

std::string when(Time time) { return time == 0 ? "before the start" : format("at step {}", time); }

std::string stepBadge(Time time) { return time == 0 ? "–" : std::to_string(time); }

} // namespace hindsight::paging
