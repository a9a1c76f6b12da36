# The HTTP listener goes into the program either as plain code, or as a module that
# src/web/http/loader.cpp loads when it is needed.
if(NOT AKSHARA_QUICK_START OR NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_sources(akshara PRIVATE src/web/http/listener.cpp)
  target_link_libraries(akshara PRIVATE PkgConfig::httplib)
  return()
endif()

add_library(akshara_listener MODULE src/web/http/listener.cpp)
target_include_directories(akshara_listener PRIVATE src)
target_link_libraries(akshara_listener PRIVATE PkgConfig::httplib)
set_target_properties(akshara_listener PROPERTIES
  PREFIX "" SUFFIX .so COMPILE_WARNING_AS_ERROR ${AKSHARA_WERROR})

set(listener ${PROJECT_BINARY_DIR}/akshara_listener.so)
target_sources(akshara PRIVATE src/web/http/loader.cpp)
set_source_files_properties(src/web/http/loader.cpp PROPERTIES OBJECT_DEPENDS ${listener}
  COMPILE_DEFINITIONS AKSHARA_LISTENER="${listener}" COMPILE_OPTIONS -fno-lto)
target_link_libraries(akshara PRIVATE ${CMAKE_DL_LIBS})
add_dependencies(akshara akshara_listener)
