#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "paging/instance.hpp"
#include "paging/problem.hpp"
#include "support.hpp"

// Slow and obvious versions of paging, which share no code with the engine's.
namespace hindsight::test {

using Pages = std::vector<paging::Page>;

inline paging::Instance instanceOf(const Fields& keys, std::string_view policies = "", std::uint64_t seed = 1) {
  Notes notes;
  return {scenarioOf(paging::problem(), keys, policies, seed), notes};
}

/// A random cache size, start and sequence.
inline Fields randomPagingKeys(Random& random, std::uint32_t mostFrames, std::uint32_t mostRequests) {
  const std::uint32_t k = 1 + random.below(mostFrames);
  const std::uint32_t pages = k + random.below(4);
  std::string start;
  for (std::uint32_t page = random.below(k + 1); page > 0; --page) start += std::to_string(page) + " ";
  std::string seq;
  for (std::uint32_t left = random.below(mostRequests + 1); left > 0; --left)
    seq += std::to_string(1 + random.below(pages)) + " ";
  return {{"k", std::to_string(k)}, {"start", start}, {"seq", seq}};
}

/// The fewest faults of any schedule, by trying every victim.
inline std::uint32_t fewestFaults(std::size_t k, std::span<const paging::Page> start, const Pages& requests) {
  std::map<std::set<paging::Page>, std::uint32_t> reached{{{start.begin(), start.end()}, 0}};
  for (const paging::Page page : requests) {
    decltype(reached) next;
    for (const auto& [cache, faults] : reached) {
      std::vector<paging::Page> victims{paging::noPage};
      if (!cache.contains(page) && cache.size() == k) victims.assign(cache.begin(), cache.end());
      for (const paging::Page victim : victims) {
        std::set<paging::Page> after = cache;
        after.erase(victim);
        const std::uint32_t cost = faults + (after.insert(page).second ? 1 : 0);
        std::uint32_t& best = next.try_emplace(after, cost).first->second;
        best = std::min(best, cost);
      }
    }
    reached = next;
  }
  std::uint32_t best = ~0U;
  for (const auto& entry : reached) best = std::min(best, entry.second);
  return best;
}

/// Every deterministic policy, by a scan of the frames.
class NaiveCache {
public:
  struct Slot {
    paging::Page page;
    long loaded;
    long used;
    bool bit;
  };

  NaiveCache(const paging::Instance& instance, const PolicyChoice& lane)
      : id_(paging::policyOf(lane).info.id), options_(lane.options), k_(instance.k), requests_(instance.requests) {
    for (const paging::Page page : instance.start) {
      const long time = static_cast<long>(slots.size()) - static_cast<long>(instance.start.size());
      slots.push_back({page, time, time, id_ == "marking" && options_.is("start", "marked")});
    }
  }

  void serve(long time) {
    const paging::Page page = requests_[time];
    ++counts_[page];
    for (Slot& slot : slots) {
      if (slot.page != page) continue;
      slot.used = time;
      slot.bit = true;
      return;
    }
    ++tally.faults;
    if ((id_ == "lfu" || id_ == "mfu") && options_.is("counts", "resident")) counts_[page] = 1;
    const Slot loaded{page, time, time, id_ != "clock" || options_.is("load", "1")};
    if (slots.size() == k_ && id_ == "fwf") {
      tally.evictions += k_;
      slots.clear();
    }
    if (slots.size() < k_) {
      slots.push_back(loaded);
    } else {
      ++tally.evictions;
      slots[victim(time)] = loaded;
    }
  }

  Pages pages() const {
    Pages all;
    for (const Slot& slot : slots) all.push_back(slot.page);
    return all;
  }

  std::vector<Slot> slots;
  paging::Tally tally;

private:
  std::size_t victim(long time) {
    if (id_ == "clock") {
      for (; slots[hand_ % k_].bit; ++hand_) slots[hand_ % k_].bit = false;
      return hand_++ % k_;
    }
    if (id_ == "marking" && std::all_of(slots.begin(), slots.end(), [](const Slot& slot) { return slot.bit; })) {
      for (Slot& slot : slots) slot.bit = false;
    }
    const auto lower = [&](const Slot& a, const Slot& b) { return rank(a, time) < rank(b, time); };
    return std::min_element(slots.begin(), slots.end(), lower) - slots.begin();
  }

  std::pair<long, long> rank(const Slot& slot, long time) {
    const auto by = [&](std::string_view rule) {
      if (rule == "slot") return 0L;
      return rule == "fifo" ? slot.loaded : slot.used;
    };
    if (id_ == "fifo" || id_ == "lru") return {by(id_), 0};
    if (id_ == "lifo") return {-slot.loaded, 0};
    if (id_ == "mru") return {-slot.used, 0};
    if (id_ == "marking") return {slot.bit ? 1 : 0, by(options_.text("pick"))};
    if (id_ == "lookahead") {
      const long next = std::find(requests_.begin() + time, requests_.end(), slot.page) - requests_.begin();
      const bool seen =
          next < static_cast<long>(requests_.size()) && next <= time + static_cast<long>(options_.whole("l"));
      return seen ? std::pair{1L, -next} : std::pair{0L, slot.used};
    }
    if (id_ == "opt")
      return {requests_.begin() - std::find(requests_.begin() + time, requests_.end(), slot.page),
              by(options_.text("ties"))};
    return {id_ == "lfu" ? counts_[slot.page] : -counts_[slot.page], by(options_.text("ties"))};
  }

  std::string_view id_;
  Settings options_;
  std::uint32_t k_;
  Pages requests_;
  std::map<paging::Page, long> counts_;
  std::size_t hand_ = 0;
};

} // namespace hindsight::test
