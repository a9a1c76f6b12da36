include(CMakePackageConfigHelpers)

set(manual ${PROJECT_BINARY_DIR}/manual)
file(MAKE_DIRECTORY ${manual})
add_custom_command(TARGET akshara POST_BUILD
  COMMAND akshara manual man -o ${manual}/akshara.1
  COMMAND akshara manual bash -o ${manual}/akshara)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/akshara)
write_basic_package_version_file(akshara-config-version.cmake COMPATIBILITY AnyNewerVersion)
# Paths are relative to the file, so that an unpacked package works anywhere.
file(RELATIVE_PATH up ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
file(CONFIGURE OUTPUT akshara.pc @ONLY CONTENT [[
Name: akshara
Description: @PROJECT_DESCRIPTION@
Version: @PROJECT_VERSION@
Cflags: -I${pcfiledir}/@up@
Libs: -L${pcfiledir}/.. -lakshara
]])

install(TARGETS akshara)
install(TARGETS akshara_library EXPORT akshara)
install(DIRECTORY include/akshara TYPE INCLUDE)
install(EXPORT akshara NAMESPACE akshara:: FILE akshara-config.cmake DESTINATION ${package_folder})
install(FILES ${PROJECT_BINARY_DIR}/akshara-config-version.cmake DESTINATION ${package_folder})
install(FILES ${PROJECT_BINARY_DIR}/akshara.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
install(FILES ${manual}/akshara.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${manual}/akshara DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY docs samples TYPE DOC)
install(FILES README.md NOTICE TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The akshara maintainers")
set(CPACK_PACKAGE_DESCRIPTION "Makes, validates and curates W3C PLS lexicons of Hindi words.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION text)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "espeak-ng, hunspell-hi, fonts-noto-core")
include(CPack)
