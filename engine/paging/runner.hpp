#pragma once

#include <memory>
#include <stdexcept>
#include <utility>

#include "paging/cache.hpp"
#include "paging/policy.hpp"

namespace hindsight::paging {

/// The one request loop. It asks the policy, checks the answer, moves the pages and counts.
template <Policy P> class Runner final : public Cache {
public:
  Runner(const Setup& setup, P policy) : Cache(setup), policy_(std::move(policy)) {}

  std::unique_ptr<Cache> clone() const override { return std::make_unique<Runner>(*this); }

  void preload(Page page) override { place({page, used_++, 0}); }

  void serveAll(std::span<const Page> requests) override {
    for (const Page page : requests) step(page, nullptr);
  }

  Outcome serve(Page page, EvictionObserver* observer) override { return step(page, observer); }

  std::vector<FrameState> state() const override {
    if constexpr (requires { policy_.state(used_); }) return policy_.state(used_);
    else return {};
  }

  std::string reason(const CacheView& view, Frame victim) const override { return policy_.reason(view, victim); }

  std::string onHit(const CacheView& view, Frame frame) const override {
    if constexpr (requires { policy_.onHit(view, frame); }) return policy_.onHit(view, frame);
    else return {};
  }

  Badge badge(const CacheView& view, Frame frame) const override { return policy_.badge(view, frame); }

private:
  /// Inlined, so that the observer's branch vanishes from `serveAll`.
  [[gnu::always_inline]] Outcome step(Page page, EvictionObserver* observer) {
    ++time_;
    if (const Frame frame = frameOf_[page]; frame != noFrame) {
      policy_.hit({page, frame, time_});
      return {true, frame, noFrame};
    }
    ++tally_.faults;
    Frame victim = noFrame;
    if (full()) {
      victim = policy_.victim(page);
      if (victim >= used_ && victim != allFrames) throw std::logic_error("A policy chose a frame that does not exist.");
      if (observer != nullptr) observer->evicting(*this, victim);
      if (victim != allFrames) evict(victim);
      else
        while (used_ > 0) evict(--used_);
    }
    const Frame frame = full() ? victim : used_++;
    place({page, frame, time_});
    return {false, frame, victim};
  }

  void evict(Frame frame) {
    frameOf_[pageIn_[frame]] = noFrame;
    ++tally_.evictions;
  }

  void place(const Access& access) {
    frameOf_[access.page] = access.frame;
    pageIn_[access.frame] = access.page;
    policy_.load(access);
  }

  P policy_;
};

} // namespace hindsight::paging
