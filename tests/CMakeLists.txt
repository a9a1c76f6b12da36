find_package(doctest REQUIRED)
include(${doctest_DIR}/doctest.cmake)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp fuzz/targets.cpp)
add_executable(akshara_tests ${test_sources})
target_include_directories(akshara_tests PRIVATE .)
target_link_libraries(akshara_tests PRIVATE
  akshara_library akshara_core doctest::doctest)
target_compile_definitions(akshara_tests PRIVATE
  AKSHARA_PROGRAM="$<TARGET_FILE:akshara>" AKSHARA_SOURCE="${PROJECT_SOURCE_DIR}")
# The tests spend their time in the library, so they are compiled for a quick build.
target_compile_options(akshara_tests PRIVATE -O0)
set_target_properties(akshara_tests PROPERTIES COMPILE_WARNING_AS_ERROR ${AKSHARA_WERROR})
add_dependencies(akshara_tests akshara)
akshara_unity(akshara_tests)

doctest_discover_tests(akshara_tests PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED: " TIMEOUT 300)

add_executable(espeak_peer EXCLUDE_FROM_ALL bench/espeak_peer.cpp)
target_link_libraries(espeak_peer PRIVATE espeak-ng)

if(AKSHARA_FUZZ)
  add_executable(akshara_fuzz fuzz/main.cpp fuzz/targets.cpp)
  target_include_directories(akshara_fuzz PRIVATE .)
  target_link_libraries(akshara_fuzz PRIVATE akshara_core)
  target_link_options(akshara_fuzz PRIVATE -fsanitize=fuzzer)
endif()

add_test(NAME "install: package" COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/check.sh package ${PROJECT_BINARY_DIR})
add_test(NAME "install: clone" COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/check.sh clone)
set_tests_properties("install: package" "install: clone" PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900)

# Debian's Python is the one that has its selenium package.
find_program(python python3 HINTS /usr/bin)
if(python)
  foreach(suite Server Page WholePath Accessibility)
    add_test(NAME "web: ${suite}"
      COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/web/page_test.py $<TARGET_FILE:akshara> ${suite})
    set_tests_properties("web: ${suite}" PROPERTIES SKIP_REGULAR_EXPRESSION "OK \\(skipped" TIMEOUT 300)
  endforeach()
endif()
