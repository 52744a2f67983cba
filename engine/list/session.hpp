#pragma once

#include "core/problem.hpp"
#include "list/contest.hpp"

namespace hindsight::list {

class ListSession final : public Session {
public:
  ListSession(const Scenario& scenario, Notes& notes);

  std::size_t length() const override { return contest_.length(); }
  JsonObject run() override { return runWith(false); }
  JsonArray steps(StepWindow window) override;
  Answer call(std::string_view name, const Fields& arguments) override;

  /// In a hurry, an OPT that is slow to find gives way to bounds, and the answer says `provisional`.
  JsonObject runWith(bool hurry);

private:
  Contest contest_;
  /// Steps go with the last run: after a hurried one they do not wait for OPT either.
  bool hurried_ = false;
};

} // namespace hindsight::list
