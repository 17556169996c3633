cmake_minimum_required(VERSION 3.18)
project(automark VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "A marker for courses on automata and formal languages")

option(BUILD_TESTING "Build the tests (needs cmocka)" ON)
option(AUTOMARK_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(AUTOMARK_GRAPHVIZ "Draw state diagrams, if Graphviz's libgvc is found" ON)
option(AUTOMARK_STATIC "Also build automark-static, for any Linux" OFF)
option(AUTOMARK_WERROR "Treat warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
include(GNUInstallDirs)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes
                    -Wmissing-prototypes -Wvla -Wno-missing-field-initializers)
if(AUTOMARK_WERROR)
  add_compile_options(-Werror)
endif()
if(AUTOMARK_SANITIZE)
  add_compile_definitions(AUTOMARK_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(LIBRARIES REQUIRED IMPORTED_TARGET yaml-0.1 libxml-2.0 jansson libutf8proc libarchive)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.c)
add_library(core STATIC ${core_sources})
target_include_directories(core PUBLIC ${PROJECT_SOURCE_DIR})

# All of the command but main(), so that tests can link it.
file(GLOB_RECURSE marker_sources CONFIGURE_DEPENDS marker/*.c)
list(FILTER marker_sources EXCLUDE REGEX "marker/cli/main\\.c$")
list(FILTER marker_sources EXCLUDE REGEX "marker/packaging/(manual/)?[^/]*$")
add_library(marker STATIC ${marker_sources})
target_compile_definitions(marker PUBLIC _XOPEN_SOURCE=700 _DEFAULT_SOURCE _DARWIN_C_SOURCE
                                         AUTOMARK_VERSION="${PROJECT_VERSION}")
target_link_libraries(marker PUBLIC core PkgConfig::LIBRARIES Threads::Threads)

if(AUTOMARK_GRAPHVIZ)
  pkg_check_modules(GRAPHVIZ IMPORTED_TARGET libgvc)
  if(GRAPHVIZ_FOUND)
    target_compile_definitions(marker PUBLIC AUTOMARK_GRAPHVIZ)
    target_link_libraries(marker PUBLIC PkgConfig::GRAPHVIZ)
  else()
    message(WARNING "libgvc is not here, so pages will show tables in place of state diagrams.")
  endif()
endif()

include(marker/packaging/embed.cmake)
file(GLOB page_assets CONFIGURE_DEPENDS marker/report/html/*.css marker/report/html/*.js)
embed_assets(marker ${page_assets})
embed_assets(marker marker/publish/gradescope/setup.sh marker/publish/gradescope/run_autograder)
file(GLOB course_template CONFIGURE_DEPENDS rubrics/template/*)
embed_assets(marker ${course_template})

add_executable(automark marker/cli/main.c)
target_link_libraries(automark PRIVATE marker)
include(marker/packaging/install.cmake)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
