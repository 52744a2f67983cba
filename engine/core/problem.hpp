#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "core/error.hpp"
#include "core/json.hpp"
#include "core/policy.hpp"
#include "core/settings.hpp"

namespace hindsight {

struct Generator;
struct Trace;

/// A scenario whose keys and policies have passed their checks. It outlives the session made from it.
struct Scenario {
  Settings keys;
  std::vector<PolicyChoice> policies;
  std::uint64_t seed = 1;
  /// A file's requests, which stand in for the key `seq`.
  std::shared_ptr<Trace> trace = nullptr;
};

/// Steps `first` to `last`, both included. Step 0 is the state before the first request.
struct StepWindow {
  std::size_t first = 0;
  std::size_t last = 0;
};

/// One scenario, read and ready for questions. It lives until the scenario changes, so it may keep what it works out.
class Session {
public:
  virtual ~Session() = default;

  /// The number of steps.
  virtual std::size_t length() const = 0;

  /// `opt`, `optimum` and `policies`. The engine adds the fields that are the same for all problems.
  virtual JsonObject run() = 0;

  /// One object for each step: `step`, `request` and `lanes`.
  virtual JsonArray steps(StepWindow window) = 0;

  /// Set before each call. In a hurry, an OPT that is slow to find may give way to bounds; `run` then says
  /// `provisional`.
  bool hurry = false;

  /// The problem's own calls.
  virtual Answer call(std::string_view name, const Fields& /*arguments*/) { refuseCall(name); }

protected:
  [[noreturn]] static void refuseCall(std::string_view name);
};

struct Problem {
  std::string_view id;
  std::string_view name;
  /// A few sentences: the task, and what costs what.
  std::string_view statement;
  std::span<const Setting> keys;
  std::string_view defaultPolicies;
  std::vector<PolicyInfo> policies;
  std::span<const Generator> generators = {};
  std::unique_ptr<Session> (*open)(const Scenario&, Notes&) = nullptr;
};

/// `Problem::open` for a session class that is built from the same arguments.
template <class ProblemSession> std::unique_ptr<Session> openSession(const Scenario& scenario, Notes& notes) {
  return std::make_unique<ProblemSession>(scenario, notes);
}

} // namespace hindsight
