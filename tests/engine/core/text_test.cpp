#include "core/text.hpp"

#include "core/json.hpp"
#include "support.hpp"

using namespace hindsight;

TEST_CASE("numbers read well in a sentence") {
  CHECK(readable(9999) == "9,999");
  CHECK(readable(-20'000'000) == "-20,000,000");
  CHECK(readable(12345.5) == "12,345.5");
  CHECK(readable(2.0 / 3) == "0.6667");
  CHECK(readable(1.99999) == "2");
  CHECK(readable(0.00002) == "2e-05");
}

TEST_CASE("format leaves braces in its arguments alone") { CHECK(format("{} and {}", "{}", 2) == "{} and 2"); }

TEST_CASE("only plain decimal text is a number") {
  CHECK(parseNumber("2.5e1") == 25);
  for (const char* text : {"", "three", "0x10", "inf", "nan", "1e999", "1.2.3", "1 ", "-"})
    CHECK_FALSE(parseNumber(text));
}

TEST_CASE("the nearest word is offered only when it is near") {
  const std::vector<std::string> known{"fifo", "lru", "marking"};
  CHECK(nearest("lur", known) == "lru");
  CHECK(nearest("Markng", known) == "marking");
  CHECK_FALSE(nearest("banana", known));
}

TEST_CASE("JSON escapes text and keeps every digit") {
  const JsonArray list = JsonArray().add(0.1 + 0.2).add(nullptr).add(true).add(std::numeric_limits<double>::infinity());
  CHECK(JsonObject().add("a", "\"\\\n").add("b", list).text() ==
        R"({"a":"\u0022\u005c\u000a","b":[0.30000000000000004,null,true,1e999]})");
}
