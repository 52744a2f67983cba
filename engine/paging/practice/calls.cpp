#include "paging/practice/calls.hpp"

#include "paging/practice/check.hpp"
#include "paging/practice/play.hpp"
#include "paging/practice/predict.hpp"
#include "paging/practice/variants.hpp"

namespace hindsight::paging {

std::optional<Answer> answerPracticeCall(std::string_view name, const Instance& instance, const Fields& arguments) {
  static constexpr std::array declared{textSetting("moves", "Moves"), textSetting("lane", "Policy"),
                                       textSetting("answer", "Answer")};
  const Settings asked(declared, arguments);
  if (name == "predict") return toJson(judgePredictions(instance, asked.text("moves")));
  if (name == "play") return describePlay(instance, asked.text("moves"));
  if (name == "check")
    return toJson(checkAnswer(instance, laneNamed(instance, asked.text("lane")), asked.text("answer")));
  return std::nullopt;
}

} // namespace hindsight::paging
