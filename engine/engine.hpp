#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "core/problem.hpp"

namespace hindsight {

/// The engine's one door: a call's name and a scenario in, JSON out. It keeps the last scenario open, so that
/// stepping through a long run does not start from scratch each time.
class Engine {
public:
  /// `{"value": …}`, or `{"error": …}` for bad input.
  std::string call(std::string_view name, const Fields& scenario, const Fields& arguments = {});

private:
  struct Open {
    const Problem* problem = nullptr;
    std::string policyText;
    Scenario scenario;
    Notes notes;
    std::unique_ptr<Session> session;
  };

  Answer answer(std::string_view name, const Fields& scenario, const Fields& arguments);
  void open(const Fields& scenario);
  JsonObject run(const Fields& scenario) const;
  JsonArray steps(const Fields& arguments) const;

  std::unique_ptr<Open> open_;
};

} // namespace hindsight
