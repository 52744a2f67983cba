# The page has a size budget, so only the files with inner loops are compiled for speed.
set(hot_sources
  engine/core/json.cpp
  engine/core/portable_math.cpp
  engine/paging/instance.cpp
  engine/paging/registry.cpp
  engine/paging/structures/frame_ranking.cpp
  engine/paging/timeline.cpp
  engine/sequence/generators.cpp
  engine/sequence/labels.cpp
  engine/sequence/lexer.cpp
)
file(GLOB_RECURSE hot_lists CONFIGURE_DEPENDS engine/hot.cmake)
foreach(hot_list ${hot_lists})
  include(${hot_list})
endforeach()
target_compile_options(engine PUBLIC -Oz -fwasm-exceptions)
set_source_files_properties(${hot_sources} PROPERTIES COMPILE_OPTIONS -O2)

add_executable(hindsight-wasm bindings/embind.cpp)
target_link_libraries(hindsight-wasm PRIVATE engine)
target_link_options(hindsight-wasm PRIVATE
  --bind --no-entry -fwasm-exceptions
  $<IF:$<BOOL:${HINDSIGHT_QUICK_LINK}>,-O1,-Os>
  -sMODULARIZE -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=wasmBinary
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sASSERTIONS=0
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB
  # Newer releases default to 64 KB; they still accept this older name.
  -sTOTAL_STACK=1MB
)
