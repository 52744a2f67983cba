#include "list/contest.hpp"

#include "list/bounds.hpp"
#include "list/optimum.hpp"

namespace hindsight::list {

Contest::Contest(const Scenario& scenario, Instance instance) : scenario_(scenario), instance_(std::move(instance)) {
  for (const PolicyChoice& choice : scenario.policies) {
    if (!isOnline(choice)) continue;
    lanes_.push_back({choice.id, {{instance_.items(), registry()[choice.index], scenario.seed}, instance_.requests}});
  }
  onlineCount_ = lanes_.size();
}

bool Contest::optInReach() const {
  return instance_.items() <= mostExactItems && length() <= mostExactRequests(instance_.items());
}

const Rival& Contest::rival(bool hurry) {
  const std::size_t items = instance_.items();
  const bool exact = optInReach() && (!hurry || optimumIsQuick(items, length()));
  if (rival_ && (rival_->exact || !exact)) return *rival_;
  Schedule schedule = exact ? optimalSchedule(items, instance_.requests) : goodSchedule(items, instance_.requests);
  const std::size_t least = exact ? schedule.tally.cost() : pairwiseBound(items, instance_.requests);
  if (rival_) lanes_.pop_back();
  rival_ = {std::move(schedule), exact, least};
  lanes_.push_back({idOf(*rival_), {follow(rival_->schedule, items), instance_.requests}});
  return *rival_;
}

std::string_view Contest::idOf(const Rival& rival) const {
  if (!rival.exact) return "best";
  for (const PolicyChoice& choice : scenario_.policies) {
    if (!isOnline(choice)) return choice.id;
  }
  return optInfo.id;
}

std::span<Lane> Contest::lanes(bool hurry) {
  rival(hurry);
  return lanes_;
}

} // namespace hindsight::list
