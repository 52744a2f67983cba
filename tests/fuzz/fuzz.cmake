# Each tests/fuzz/<name>_fuzzer.cpp becomes a libFuzzer program. It needs Clang.
set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
target_compile_options(engine PUBLIC ${sanitizers} -fsanitize=fuzzer-no-link -gline-tables-only)
target_compile_definitions(engine PUBLIC _GLIBCXX_ASSERTIONS FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
target_precompile_headers(engine PRIVATE <algorithm> <array> <cmath> <memory> <optional> <span> <string> <vector>)

file(GLOB fuzzers CONFIGURE_DEPENDS tests/fuzz/*_fuzzer.cpp)
foreach(source ${fuzzers})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE engine)
  target_link_options(${name} PRIVATE ${sanitizers} -fsanitize=fuzzer)
endforeach()
