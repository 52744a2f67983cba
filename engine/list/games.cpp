#include "list/games.hpp"

#include <algorithm>

#include "list/results.hpp"
#include "list/steps.hpp"

namespace hindsight::list {
namespace {

constexpr std::size_t mostGameRequests = 200;

void checkPlayable(const Instance& instance) {
  if (instance.items() < 2 || instance.items() > itemsShown)
    refuse("start", format("A game needs a list of 2 to {} items, and this one has {}.", itemsShown, instance.items()));
}

std::vector<std::string_view> movesIn(std::string_view text) {
  return text.empty() ? std::vector<std::string_view>() : split(text, ",");
}

[[noreturn]] void refuseMove(std::size_t index, std::string_view move, std::string_view fault) {
  refuse("moves", format("Move {}, {}, {}. Mend it in the link, or start again.", index + 1, inQuotes(move), fault));
}

/// The requests up to `last`, for the tape.
JsonArray describeTape(const Instance& instance, std::size_t last) {
  JsonArray tape;
  for (std::size_t step = 0; step <= last; ++step) tape.add(describeRequest(instance, step));
  return tape;
}

/// The viewer's list, and the last thing that she did to it.
struct Player {
  explicit Player(const Instance& played)
      : instance(played), list(played.items()), told(atRest(list, "Your list starts like the others.")) {}

  void make(std::size_t index, std::string_view move) {
    if (served == instance.requests.size()) refuseMove(index, move, "comes after the last request");
    const bool paid = move.starts_with('s');
    const std::uint64_t position = parseWhole(move.substr(paid ? 1 : 0)).value_or(0);
    const Item item = instance.requests[served];
    const std::size_t found = list.find(item);
    const std::size_t most = paid ? instance.items() - 1 : found + 1;
    if (position < 1 || position > most) refuseMove(index, move, format("needs a position from 1 to {}", most));
    const auto at = static_cast<std::size_t>(position - 1);
    if (paid) {
      list.swap(at);
      told = atRest(list, format("You paid 1 to swap {} and {}.", instance.names[list.order()[at + 1]],
                                 instance.names[list.order()[at]]));
      return;
    }
    told = atRest(list, format(at == found ? "{} was at position {}. You left it there."
                                           : "{} was at position {}. You moved it to position {}.",
                               instance.names[item], found + 1, position));
    told.outcome = list.serve(found, moveTo(at));
    ++served;
  }

  const Instance& instance;
  List list;
  ToldStep told;
  std::size_t served = 0;
};

} // namespace

JsonObject describePlay(Contest& contest, std::string_view moves) {
  const Instance& instance = contest.instance();
  checkPlayable(instance);
  if (contest.length() == 0 || contest.length() > mostGameRequests)
    refuse("seq", format("A game needs 1 to {} requests, and this one has {}.", mostGameRequests, contest.length()));
  Player player(instance);
  std::size_t index = 0;
  for (const std::string_view move : movesIn(moves)) player.make(index++, move);
  const std::size_t served = player.served;
  const bool over = served == contest.length();
  JsonObject json;
  json.add("you", describeLane("you", player.list, player.told, nullptr, instance.names));
  json.add("steps",
           describeSteps(instance, over ? contest.lanes(false) : contest.onlineLanes(), false, {served, served}));
  json.add("tape", describeTape(instance, over ? served : served + 1));
  if (over) return json.add("run", describeResults(contest, false));
  return json.add("waitingAt", player.list.find(instance.requests[served]) + 1);
}

JsonObject describeAttack(const Contest& contest, std::string_view moves) {
  const std::vector<std::string>& names = contest.instance().names;
  checkPlayable(contest.instance());
  std::vector<Item> requests;
  for (const std::string_view move : movesIn(moves)) {
    if (requests.size() == mostGameRequests)
      refuseMove(requests.size(), move, format("is past the limit of {} requests", mostGameRequests));
    const auto found = std::find(names.begin(), names.end(), move);
    if (found == names.end()) refuseMove(requests.size(), move, "is not in the list");
    requests.push_back(static_cast<Item>(found - names.begin()));
  }
  const std::size_t length = requests.size();
  Contest attack(contest.scenario(), {names, std::move(requests)});
  JsonObject json;
  json.add("run", describeResults(attack, false)).add("labels", jsonArrayOf(names));
  json.add("steps", describeSteps(attack.instance(), attack.lanes(false), attack.optInReach(), {length, length}));
  return json.add("tape", describeTape(attack.instance(), length)).add("full", length == mostGameRequests);
}

} // namespace hindsight::list
