# The library and the tests take these as shared libraries. The program takes their archives where
# there are some, since loading them is a quarter of the time that one word takes.
set(shared_libraries ICU::i18n ICU::uc LibXml2::LibXml2 pugixml::pugixml SQLite::SQLite3
  PkgConfig::minizip)
foreach(library IN LISTS shared_libraries)
  target_include_directories(akshara_core SYSTEM PRIVATE
    $<TARGET_PROPERTY:${library},INTERFACE_INCLUDE_DIRECTORIES>)
endforeach()

set(program_libraries "")
foreach(name libxml2.a libicui18n.a libicuuc.a libicudata.a libsqlite3.a libpugixml.a liblzma.a
    libminizip.a)
  find_library(found_${name} ${name})
  mark_as_advanced(found_${name})
  list(APPEND program_libraries ${found_${name}})
endforeach()
if(AKSHARA_QUICK_START AND NOT program_libraries MATCHES NOTFOUND)
  list(APPEND program_libraries ZLIB::ZLIB ${CMAKE_DL_LIBS})
else()
  set(program_libraries ${shared_libraries})
endif()
