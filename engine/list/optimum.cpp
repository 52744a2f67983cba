// A dynamic programme over all n! orders. Going backward, it finds for each order the cost of serving the requests that
// are left. Going forward, it picks a move that keeps to that cost. Only subset transfers need be tried: some of the
// items ahead of the requested one go to just behind it, in their order (Reingold and Westbrook, "Off-line algorithms
// for the list update problem", 1996).
#include "list/optimum.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "core/progress.hpp"

namespace hindsight::list {
namespace {

constexpr std::array<std::size_t, mostExactItems + 1> factorial{1, 1, 2, 6, 24, 120, 720, 5040, 40320};

/// For each order, by lexicographic rank, its cost from here on less that of the best order. No two orders are more
/// than 28 swaps apart, so a byte is enough.
using CostRow = std::vector<std::uint8_t>;

class CostTable {
public:
  explicit CostTable(std::size_t items) : items_(items), orders_(factorial[items]), positions_(items * orders_) {
    Order order = startingOrder(items);
    for (std::size_t rank = 0; rank < orders_; ++rank) {
      for (std::size_t at = 0; at < items; ++at) positions_[order[at] * orders_ + rank] = static_cast<std::uint8_t>(at);
      std::next_permutation(order.begin(), order.end());
    }
  }

  /// Turns the row for after a request into the row for before it. A free swap after the search costs as much as a
  /// paid one before it, which shortens the search by one, so here all swaps are paid.
  void prepend(Item request, CostRow& row) const {
    std::uint8_t* const costs = row.data();
    const std::uint8_t* const positions = &positions_[request * orders_];
    const std::size_t orders = orders_;
    std::uint8_t least = UINT8_MAX;
    for (std::size_t rank = 0; rank < orders; ++rank) least = std::min(least, costs[rank] += positions[rank]);
    for (std::size_t rank = 0; rank < orders; ++rank) costs[rank] -= least;
    // These are the comparisons of a bubble sort, so they hold a shortest way between any two orders.
    for (std::size_t end = items_; end > 1; --end) {
      for (std::size_t at = 0; at + 1 < end; ++at) offerSwap(at, costs);
    }
  }

private:
  /// Lets each order take the cost of its twin with `at` and the next position swapped, plus 1. In factorial base the
  /// twins' ranks differ in those two digits alone, so they lie in runs.
  void offerSwap(std::size_t at, std::uint8_t* costs) const {
    const std::size_t digits = items_ - at - 1;
    const std::size_t run = factorial[digits - 1];
    const std::uint8_t* const end = costs + orders_;
    for (std::uint8_t* block = costs; block < end; block += factorial[digits + 1]) {
      for (std::size_t high = 0; high < digits; ++high) {
        for (std::size_t low = 0; low <= high; ++low) {
          std::uint8_t* const ones = block + (low * digits + high) * run;
          std::uint8_t* const twins = block + ((high + 1) * digits + low) * run;
          for (std::size_t i = 0; i < run; ++i) {
            const unsigned one = ones[i];
            const unsigned twin = twins[i];
            ones[i] = static_cast<std::uint8_t>(std::min(one, twin + 1));
            twins[i] = static_cast<std::uint8_t>(std::min(twin, one + 1));
          }
        }
      }
    }
  }

  std::size_t items_;
  std::size_t orders_;
  /// Each item's position in each order.
  std::vector<std::uint8_t> positions_;
};

std::size_t rankOf(std::span<const Item> order) {
  std::size_t rank = 0;
  unsigned used = 0;
  for (std::size_t at = 0; at < order.size(); ++at) {
    const unsigned bit = 1U << order[at];
    rank = rank * (order.size() - at) + static_cast<std::size_t>(std::popcount(~used & (bit - 1)));
    used |= bit;
  }
  return rank;
}

/// The subset transfer with the least cost from here on; of those, one with the fewest paid and then free swaps.
Move bestTransfer(const List& list, std::size_t position, const CostRow& after) {
  Move best;
  std::size_t bestScore = SIZE_MAX;
  List trial = list;
  for (unsigned subset = 0; subset < 1U << position; ++subset) {
    const auto passed = static_cast<std::size_t>(std::popcount(subset));
    Move move{static_cast<std::uint16_t>(position - passed), static_cast<std::uint8_t>(subset)};
    trial = list;
    const std::size_t paid = trial.serve(position, move).paidSwaps;
    const std::size_t score = (paid + after[rankOf(trial.order())]) << 16U | paid << 8U | passed;
    if (score >= bestScore) continue;
    if (paid == 0) move.sinking = 0;
    best = move;
    bestScore = score;
  }
  return best;
}

} // namespace

std::size_t mostExactRequests(std::size_t items) {
  if (items > mostExactItems) return 0;
  if (items == 8) return 10'000;
  return items == 7 ? 100'000 : SIZE_MAX;
}

bool optimumIsQuick(std::size_t items, std::size_t requests) {
  return items <= mostExactItems && requests <= 15'000'000 / (300 + factorial[items] * items * items / 4);
}

Schedule optimalSchedule(std::size_t items, std::span<const Item> requests, std::size_t memory) {
  const CostTable table(items);
  const std::size_t length = requests.size();
  const std::size_t blockLength = std::max<std::size_t>(1, memory / (factorial[items] + 32));
  const std::size_t work = 2 * length - std::min(length, blockLength);
  std::size_t done = 0;
  const auto prepend = [&](std::size_t time, CostRow& row) {
    if (++done % (1 + 500'000 / factorial[items]) == 0)
      reportProgress(static_cast<double>(done), static_cast<double>(work));
    table.prepend(requests[time], row);
  };

  // The row at the end of each block, the first block's last.
  std::vector<CostRow> blockEnds;
  CostRow row(factorial[items]);
  blockEnds.push_back(row);
  for (std::size_t time = length; time-- > blockLength;) {
    prepend(time, row);
    if (time % blockLength == 0) blockEnds.push_back(row);
  }

  Schedule schedule;
  List list(items);
  std::vector<CostRow> after(std::min(length, blockLength));
  for (std::size_t first = 0; first < length; first += blockLength) {
    const std::size_t count = std::min(blockLength, length - first);
    after[count - 1] = blockEnds.back();
    blockEnds.pop_back();
    for (std::size_t i = count - 1; i > 0; --i) prepend(first + i, after[i - 1] = after[i]);
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t position = list.find(requests[first + i]);
      schedule.moves.push_back(bestTransfer(list, position, after[i]));
      list.serve(position, schedule.moves.back());
    }
  }
  schedule.tally = list.tally();
  return schedule;
}

} // namespace hindsight::list
