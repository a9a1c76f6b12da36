cmake_minimum_required(VERSION 3.25)
project(akshara VERSION 0.1.0 DESCRIPTION "Hindi pronunciation lexicons" LANGUAGES CXX)
include(GNUInstallDirs)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_package(doctest QUIET)
option(AKSHARA_TESTS "Build the tests" ${doctest_FOUND})
option(AKSHARA_WERROR "Treat compiler warnings as errors" OFF)
option(AKSHARA_FUZZ "Build the libFuzzer program; needs Clang" OFF)
option(AKSHARA_UNITY "Compile each folder's sources as one file" ON)

find_package(absl REQUIRED)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(LibXml2 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(minizip REQUIRED IMPORTED_TARGET minizip)
pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
find_package(pugixml REQUIRED)
find_package(SQLite3 3.37 REQUIRED)
find_package(Threads REQUIRED)
find_package(tsl-robin-map REQUIRED)
find_package(ZLIB REQUIRED)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
  -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 sees an overlap in every "literal" + std::string (its bug 105329).
  add_compile_options(-Wno-restrict)
endif()
add_link_options(-Wl,--as-needed)

include(cmake/embed.cmake)
include(cmake/unity.cmake)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
  lexicon/* exceptions/* schemas/* src/web/page/*)
akshara_embed(${PROJECT_BINARY_DIR}/embedded.cpp ${resources})

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS src/*.cpp)
list(FILTER core_sources EXCLUDE REGEX "/src/(cli|api|web)/[^/]*$")
add_library(akshara_core STATIC ${core_sources} ${PROJECT_BINARY_DIR}/embedded.cpp)
target_include_directories(akshara_core PUBLIC src)
target_compile_definitions(akshara_core PUBLIC AKSHARA_VERSION="${PROJECT_VERSION}")
target_link_libraries(akshara_core
  PUBLIC absl::inlined_vector fmt::fmt
    nlohmann_json::nlohmann_json tsl::robin_map Threads::Threads
  PRIVATE absl::flat_hash_map absl::strings ICU::i18n ICU::uc LibXml2::LibXml2 PkgConfig::minizip pugixml::pugixml
    SQLite::SQLite3 ZLIB::ZLIB)
akshara_unity(akshara_core)

file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.cpp src/web/*.cpp)
add_executable(akshara ${cli_sources})
target_link_libraries(akshara PRIVATE akshara_core CLI11::CLI11 PkgConfig::httplib)
target_link_options(akshara PRIVATE $<$<CONFIG:Release>:-s>)
akshara_unity(akshara)

file(GLOB api_sources CONFIGURE_DEPENDS src/api/*.cpp)
add_library(akshara_library SHARED ${api_sources})
target_include_directories(akshara_library PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(akshara_library INTERFACE cxx_std_17)
target_link_libraries(akshara_library PRIVATE akshara_core)
target_link_options(akshara_library PRIVATE -Wl,--exclude-libs,ALL)
set_target_properties(akshara_library PROPERTIES
  OUTPUT_NAME akshara EXPORT_NAME akshara VERSION ${PROJECT_VERSION} SOVERSION 0)

file(GLOB training_sources CONFIGURE_DEPENDS training/*.cpp)
add_executable(train_built_in EXCLUDE_FROM_ALL ${training_sources})
target_link_libraries(train_built_in PRIVATE akshara_core)

include(cmake/install.cmake)

if(AKSHARA_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

if(AKSHARA_WERROR)
  set_target_properties(akshara_core akshara akshara_library PROPERTIES COMPILE_WARNING_AS_ERROR ON)
endif()
