pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

# Oracles, generators and helpers that the tests share.
file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_compile_definitions(test_support PUBLIC PROJECT_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC marker PkgConfig::CMOCKA)

# Each file is one program.
file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.c)
foreach(source ${unit_sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE test_support)
  add_test(NAME ${name} COMMAND ${name})
endforeach()

add_subdirectory(fuzz)

add_executable(bench_provers bench/provers.c)
target_link_libraries(bench_provers PRIVATE test_support)

# Each file is one end-to-end case; README.md describes the format.
# The system's own Python starts several times as fast as a version manager's wrapper.
find_program(Python3_EXECUTABLE python3 HINTS /usr/bin)
find_package(Python3 3.8 REQUIRED COMPONENTS Interpreter)
file(GLOB cases CONFIGURE_DEPENDS e2e/cases/*.case)
foreach(case ${cases})
  get_filename_component(name ${case} NAME_WE)
  add_test(NAME e2e/${name}
           COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/e2e/run.py
                   $<TARGET_FILE:automark> ${case})
endforeach()

# Each file is one program that drives Chromium. `make test` installs what they need.
file(GLOB browser_tests CONFIGURE_DEPENDS browser/*.test.js)
foreach(script ${browser_tests})
  get_filename_component(name ${script} NAME_WE)
  add_test(NAME browser/${name}
           COMMAND ${CMAKE_COMMAND} -E env AUTOMARK=$<TARGET_FILE:automark> node ${script})
  set_tests_properties(browser/${name} PROPERTIES COST 100) # the longest, so they start first
endforeach()

# libfa is a peer in the benchmarks, and no part of automark.
find_library(LIBFA fa)
if(LIBFA)
  foreach(name loop race)
    add_executable(bench_libfa_${name} EXCLUDE_FROM_ALL bench/libfa/${name}.c bench/libfa/peer.c)
    target_include_directories(bench_libfa_${name} PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(bench_libfa_${name} PRIVATE ${LIBFA})
  endforeach()
  target_link_libraries(bench_libfa_race PRIVATE marker)
endif()
