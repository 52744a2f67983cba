// native-call NAME key=value… [-- option=value…] prints the engine's reply.
#include <cstdio>

#include "engine.hpp"

int main(int count, char** words) {
  if (count < 2) return 2;
  hindsight::Fields scenario;
  hindsight::Fields options;
  hindsight::Fields* into = &scenario;
  for (int i = 2; i < count; ++i) {
    const std::string word = words[i];
    if (word == "--") into = &options;
    else into->push_back({word.substr(0, word.find('=')), word.substr(word.find('=') + 1)});
  }
  std::puts(hindsight::Engine().call(words[1], scenario, options).c_str());
}
