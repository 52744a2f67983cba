#include "paging/naive.hpp"
#include "paging/results.hpp"
#include "paging/runner.hpp"

#include "paging/policies/fifo.hpp"

using namespace hindsight;
using namespace hindsight::paging;
using namespace hindsight::test;

TEST_CASE("each deterministic policy holds the same frames as its naive version, step by step") {
  std::vector<std::string> policies{"fifo", "lifo", "lru", "mru", "fwf", "clock", "clock:load=0"};
  for (const char* ties : {"fifo", "lru", "slot"}) {
    for (const char* policy : {"opt", "lfu", "mfu", "lfu:counts=resident", "mfu:counts=resident"}) {
      policies.push_back(format("{}:ties={}", policy, ties));
    }
  }
  for (const char* pick : {"fifo", "lru"}) {
    for (const char* start : {"marked", "unmarked"})
      policies.push_back(format("marking:pick={}:start={}", pick, start));
  }
  for (const int reach : {0, 1, 3, 100}) policies.push_back(format("lookahead:l={}", reach));
  Random random(1, "naive");
  for (const std::string& policy : policies) {
    CAPTURE(policy);
    for (int round = 0; round < 40; ++round) {
      const Instance instance = instanceOf(randomPagingKeys(random, 9, 60), policy);
      const auto cache = instance.makeCache(instance.lanes[0], instance.k);
      NaiveCache naive(instance, instance.lanes[0]);
      for (const Page page : instance.requests) {
        naive.serve(cache->time());
        cache->serve(page, nullptr);
        REQUIRE(Pages(cache->pages().begin(), cache->pages().end()) == naive.pages());
      }
      const Tally unwatched = simulate(instance, instance.lanes[0], instance.k);
      REQUIRE(unwatched.faults == naive.tally.faults);
      REQUIRE(unwatched.evictions == naive.tally.evictions);
    }
  }
}

TEST_CASE("OPT equals exhaustive search") {
  Random random(2, "exhaustive");
  for (int round = 0; round < 200; ++round) {
    const Instance instance = instanceOf(randomPagingKeys(random, 4, 14));
    const Frame h = 1 + random.below(instance.k);
    REQUIRE(simulate(instance, instance.opt(), h).faults == fewestFaults(h, instance.startOf(h), instance.requests));
  }
}

TEST_CASE("MARKING never evicts a page that is marked") {
  Random random(3, "marks");
  for (int round = 0; round < 100; ++round) {
    const Instance instance = instanceOf(randomPagingKeys(random, 6, 60), "marking", round);
    const auto cache = instance.makeCache(instance.lanes[0], instance.k);
    std::set<Page> marked(instance.start.begin(), instance.start.end());
    for (const Page page : instance.requests) {
      if (!marked.contains(page) && marked.size() == instance.k) marked.clear();
      marked.insert(page);
      cache->serve(page, nullptr);
      REQUIRE(std::all_of(marked.begin(), marked.end(), [&](Page kept) { return cache->holds(kept); }));
    }
  }
}

TEST_CASE("RANDOM draws evenly from all pages, and MARKING from the unmarked") {
  const Instance instance =
      instanceOf({{"k", "4"}, {"start", "a b c d"}, {"seq", "b e"}}, "random,marking:start=unmarked");
  const std::vector<std::vector<int>> expected{{600, 600, 600, 600}, {800, 0, 800, 800}};
  for (std::size_t lane = 0; lane < 2; ++lane) {
    std::vector<int> victims(4);
    for (int seed = 0; seed < 2400; ++seed) {
      const auto cache = instance.makeCache(instance.lanes[lane], 4, Random(seed, "coins"));
      cache->serve(instance.requests[0], nullptr);
      ++victims[cache->serve(instance.requests[1], nullptr).emptied];
    }
    for (std::size_t frame = 0; frame < 4; ++frame)
      CHECK(std::abs(victims[frame] - expected[lane][frame]) <= expected[lane][frame] / 8);
  }
}

TEST_CASE("every registered policy keeps the contract") {
  Random random(4, "contract");
  for (const RegisteredPolicy& policy : registry()) {
    CAPTURE(policy.info.id);
    for (int round = 0; round < 20; ++round) {
      const Instance instance = instanceOf(randomPagingKeys(random, 6, 50), policy.info.id);
      const auto cache = instance.makeCache(instance.lanes[0], instance.k);
      for (const Page page : instance.requests) {
        const bool held = cache->holds(page);
        const auto twin = cache->clone();
        const Outcome outcome = cache->serve(page, nullptr);
        REQUIRE(outcome.hit == held);
        REQUIRE(cache->pages()[outcome.frame] == page);
        REQUIRE(twin->serve(page, nullptr).frame == outcome.frame);
      }
      REQUIRE(simulate(instance, instance.lanes[0], instance.k).faults == cache->tally().faults);
      REQUIRE(cache->tally().faults >= simulate(instance, instance.opt(), instance.k).faults);
    }
  }
}

TEST_CASE("the runner refuses a frame that does not exist") {
  struct Wayward : Fifo {
    using Fifo::Fifo;
    static Frame victim(Page /*incoming*/) { return 7; }
  };
  const Settings none;
  const Setup setup{1, 2, none, Random(1)};
  Runner<Wayward> runner(setup, Wayward(setup));
  runner.serve(0, nullptr);
  CHECK_THROWS_AS(runner.serve(1, nullptr), std::logic_error);
}
