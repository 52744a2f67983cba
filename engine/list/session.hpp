#pragma once

#include "core/problem.hpp"
#include "list/contest.hpp"

namespace hindsight::list {

class ListSession final : public Session {
public:
  ListSession(const Scenario& scenario, Notes& notes);

  std::size_t length() const override { return contest_.length(); }
  JsonObject run() override;
  JsonArray steps(StepWindow window) override;
  Answer call(std::string_view name, const Fields& arguments) override;

private:
  Contest contest_;
};

} // namespace hindsight::list
