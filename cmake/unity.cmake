# Compiles a target's sources a folder at a time. Most of a build goes into the same headers, which
# are then read once a folder, and an edit still rebuilds only its own group. A lightly optimised
# folder is joined with its lightly optimised subfolders, since headers are most of their cost.
# Names in anonymous namespaces must therefore differ within such a group.

# Folders that pronouncing a long list spends little time in. Optimising them fully would slow the
# first build more than it would speed up their own jobs, such as merge and prompts.
set(lightly_optimised api cli engine/training jobs jobs/curation jobs/models jobs/review
  input/prompts jobs/lexicons jobs/prompts latin pls/edit store web)

function(akshara_unity target)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources EXCLUDE REGEX "/embedded.cpp$")
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    string(MAKE_C_IDENTIFIER ${folder} group)
    string(REGEX REPLACE "^src/" "" folder ${folder})
    if(folder IN_LIST lightly_optimised)
      string(REGEX MATCH "^[^/]+" top ${folder})
      set(group src_${top}_light)
      # CMake keeps a source with options of its own out of its group, so they go on the group.
      set(unity ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${group}_cxx.cxx)
      set_source_files_properties(${unity} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-Og>)
    endif()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${AKSHARA_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()
