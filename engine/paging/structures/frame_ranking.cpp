#include "paging/structures/frame_ranking.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace hindsight::paging {

FrameRanking::FrameRanking(Frame frames, std::string_view ties) : place_(frames) {
  if (ties == "lru") ties_ = Ties::lru;
  if (ties == "slot") ties_ = Ties::slot;
}

void FrameRanking::rank(Frame frame, std::uint32_t score, std::uint32_t tie) {
  const std::uint64_t key = std::uint64_t{score} << 32U | tie;
  std::uint32_t hole = place_[frame];
  const auto fillFrom = [&](std::uint32_t from) {
    heap_[hole] = heap_[from];
    place_[heap_[hole].frame] = hole;
    hole = from;
  };
  while (hole > 0 && key < heap_[(hole - 1) / 2].key) fillFrom((hole - 1) / 2);
  for (std::uint32_t child = 2 * hole + 1; child < heap_.size(); child = 2 * hole + 1) {
    if (child + 1 < heap_.size() && heap_[child + 1].key < heap_[child].key) ++child;
    if (key < heap_[child].key) break;
    fillFrom(child);
  }
  heap_[hole] = {key, frame};
  place_[frame] = hole;
}

std::vector<Frame> FrameRanking::tied() const {
  std::vector<Frame> frames{lowest()};
  for (std::size_t i = 0; i < frames.size() && frames.size() <= CacheView::mostNamed; ++i) {
    for (const std::uint32_t child : {2 * place_[frames[i]] + 1, 2 * place_[frames[i]] + 2}) {
      if (child < heap_.size() && score(heap_[child].frame) == score(lowest())) frames.push_back(heap_[child].frame);
    }
  }
  std::sort(frames.begin(), frames.end());
  return frames;
}

std::string FrameRanking::tieBreak(const CacheView& view) const {
  return format("{} {} {}", view.label(lowest()), ties_ == Ties::slot ? "is" : "was",
                tieChoices[static_cast<std::size_t>(ties_)].label);
}

std::vector<Frame> FrameRanking::inTieOrder() const {
  std::vector<Frame> frames(heap_.size());
  for (const Entry& entry : heap_) {
    const auto earlier = std::count_if(heap_.begin(), heap_.end(), [&](const Entry& other) {
      return static_cast<std::uint32_t>(other.key) < static_cast<std::uint32_t>(entry.key);
    });
    frames[static_cast<std::size_t>(earlier)] = entry.frame;
  }
  return frames;
}

} // namespace hindsight::paging
