# Writes a source file that links the given files into the program, read-only and aligned,
# so that they are used in place. src/base/resource.hpp finds them by path.
function(akshara_embed output)
  set(assembly "")
  set(declarations "")
  set(rows "")
  set(paths "")
  foreach(name IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER "akshara_${name}" symbol)
    set(path "${PROJECT_SOURCE_DIR}/${name}")
    list(APPEND paths "${path}")
    string(APPEND assembly ".balign 64\n.globl ${symbol}, ${symbol}_end\n"
      ".hidden ${symbol}, ${symbol}_end\n${symbol}: .incbin \"${path}\"\n${symbol}_end: .byte 0\n")
    string(APPEND declarations "extern \"C\" const char ${symbol}[], ${symbol}_end[];\n")
    string(APPEND rows "    {\"${name}\", {${symbol}, ${symbol}_end}},\n")
  endforeach()
  file(CONFIGURE OUTPUT "${output}" @ONLY CONTENT [[
#include "base/resource.hpp"
asm(R"asm(.pushsection .rodata
@assembly@.popsection)asm");
@declarations@
std::span<const akshara::Resource> akshara::resources() {
  static const Resource all[] = {
@rows@  };
  return all;
}
]])
  set_source_files_properties("${output}" PROPERTIES
    OBJECT_DEPENDS "${paths}" COMPILE_OPTIONS -fno-lto)
endfunction()
