#include "paging/timeline.hpp"

#include "paging/naive.hpp"

using namespace hindsight;
using namespace hindsight::paging;
using namespace hindsight::test;

TEST_CASE("a jump to any step tells what playing through would") {
  Random random(5, "jumps");
  for (const RegisteredPolicy& policy : registry()) {
    CAPTURE(policy.info.id);
    const Instance instance = instanceOf({{"k", "5"}, {"seq", "uniform(pages=9,n=2500)"}}, policy.info.id);
    Timeline played(instance, instance.lanes[0]);
    std::vector<std::string> sentences;
    while (sentences.size() < instance.requests.size()) sentences.push_back(played.advance().sentence);
    Timeline jumping(instance, instance.lanes[0]);
    for (const Time time : {2048U, 1024U, 1023U, 0U, 2499U, random.below(2500), random.below(2500)}) {
      jumping.seek(time);
      REQUIRE(jumping.advance().sentence == sentences[time]);
    }
  }
}

TEST_CASE("a sentence says why the page left, and names a tie") {
  const auto last = [](const std::string& seq, std::string_view policy) {
    const Instance instance = instanceOf({{"seq", seq}}, policy);
    Timeline timeline(instance, instance.lanes[0]);
    timeline.seek(static_cast<Time>(instance.requests.size() - 1));
    return timeline.advance().sentence;
  };
  CHECK(last("a b c a d", "lru") == "d is absent. b was last used at step 2, longest ago, so it leaves.");
  CHECK(last("a b c a d", "lfu") == "d is absent. b and c tie at 1 use, the fewest; b was loaded first, so it leaves.");
  CHECK(last("a b c a d", "mfu") == "d is absent. a has 2 uses, the most, so it leaves.");
  CHECK(last("a b c a d", "clock:load=0") == "d is absent. The hand clears a, then finds b with bit 0, so it leaves.");
  CHECK(last("a b c a d", "opt:ties=lru") ==
        "d is absent. a, b and c tie, never needed again; b was used longest ago, so it leaves.");
}
