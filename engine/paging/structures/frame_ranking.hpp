#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/settings.hpp"
#include "paging/cache_view.hpp"
#include "paging/types.hpp"

namespace hindsight::paging {

inline constexpr std::array tieChoices{Choice{"fifo", "loaded first"}, Choice{"lru", "used longest ago"},
                                       Choice{"slot", "in the first frame"}};
inline constexpr Setting tiesOption = choiceSetting("ties", "On a tie, evict the page", tieChoices);

/// The used frames in a binary heap, lowest score first. Equal scores are ordered by a rule of `tieChoices`.
class FrameRanking {
public:
  FrameRanking(Frame frames, std::string_view ties);

  Frame lowest() const { return heap_[0].frame; }
  std::uint32_t score(Frame frame) const { return static_cast<std::uint32_t>(heap_[place_[frame]].key >> 32U); }

  void load(Frame frame, std::uint32_t score) {
    if (frame == heap_.size()) {
      place_[frame] = frame;
      heap_.push_back({0, frame});
    }
    rank(frame, score, ties_ == Ties::slot ? frame : ++clock_);
  }

  void hit(Frame frame, std::uint32_t score) {
    if (ties_ == Ties::lru) rank(frame, score, ++clock_);
    else rescore(frame, score);
  }

  /// Changes a score without counting as a use.
  void rescore(Frame frame, std::uint32_t score) {
    rank(frame, score, static_cast<std::uint32_t>(heap_[place_[frame]].key));
  }

  /// The first few frames that share the lowest score, in frame order.
  std::vector<Frame> tied() const;

  /// "2 was loaded first": why the lowest frame lost its tie.
  std::string tieBreak(const CacheView& view) const;

  /// The used frames in the order of the tie rule alone.
  std::vector<Frame> inTieOrder() const;

private:
  enum class Ties { fifo, lru, slot };
  struct Entry {
    std::uint64_t key;
    Frame frame;
  };

  void rank(Frame frame, std::uint32_t score, std::uint32_t tie);

  std::vector<Entry> heap_;
  std::vector<std::uint32_t> place_;
  Ties ties_ = Ties::fifo;
  std::uint32_t clock_ = 0;
};

} // namespace hindsight::paging
