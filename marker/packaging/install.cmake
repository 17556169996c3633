# What `cmake --install` and the .deb hold, and the two programs that only they need.
install(TARGETS automark)
install(FILES README.md TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)
# The manual keeps the layout of the source, so that its links hold.
install(DIRECTORY docs rubrics TYPE DOC PATTERN template EXCLUDE)
install(FILES tests/README.md DESTINATION ${CMAKE_INSTALL_DOCDIR}/tests)
install(DIRECTORY rubrics DESTINATION ${CMAKE_INSTALL_DATADIR}/automark
    PATTERN template EXCLUDE PATTERN README.md EXCLUDE)

# The writer of the man page and the completions has to run on the machine that builds.
if(NOT CMAKE_CROSSCOMPILING)
  file(GLOB manual_sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/manual/*.c)
  add_executable(write_manual ${manual_sources})
  target_link_libraries(write_manual PRIVATE marker)
  set(manual ${PROJECT_BINARY_DIR}/manual)
  set(manual_files ${manual}/automark.1 ${manual}/automark.bash ${manual}/_automark)
  file(MAKE_DIRECTORY ${manual})
  add_custom_command(OUTPUT ${manual_files} COMMAND write_manual ${manual_files}
                     DEPENDS write_manual VERBATIM)
  add_custom_target(manual_pages ALL DEPENDS ${manual_files})

  set(AUTOMARK_ZSH_DIR ${CMAKE_INSTALL_DATADIR}/zsh/site-functions
      CACHE STRING "Where the zsh completion is installed")
  install(FILES ${manual}/automark.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${manual}/automark.bash RENAME automark
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  install(FILES ${manual}/_automark DESTINATION ${AUTOMARK_ZSH_DIR})
endif()

# The static binary shares the command's objects. It names the two archives as plain files, so as
# not to inherit Graphviz, and its own graphviz.c keeps the one in the archive from being linked.
if(AUTOMARK_STATIC)
  add_executable(automark-static marker/cli/main.c marker/report/diagram/graphviz.c
                                 ${CMAKE_CURRENT_LIST_DIR}/standalone.c)
  target_include_directories(automark-static PRIVATE ${PROJECT_SOURCE_DIR} ${LIBRARIES_INCLUDE_DIRS})
  target_compile_definitions(automark-static PRIVATE _XOPEN_SOURCE=700 _DEFAULT_SOURCE)
  set(static_libraries ${LIBRARIES_STATIC_LIBRARIES})
  list(FILTER static_libraries EXCLUDE REGEX "^icu")
  list(JOIN static_libraries "," static_libraries)
  string(REPLACE "," ",-l" static_libraries "${static_libraries}")
  target_link_directories(automark-static PRIVATE ${LIBRARIES_STATIC_LIBRARY_DIRS})
  target_link_libraries(automark-static PRIVATE $<TARGET_FILE:marker> $<TARGET_FILE:core>
                        -Wl,--start-group,-l${static_libraries},--end-group Threads::Threads)
  target_link_options(automark-static PRIVATE -static -s -Wl,--gc-sections)
  add_dependencies(automark-static marker core)
  install(TARGETS automark-static DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/automark)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The automark authors <automark@example.org>")
set(CPACK_PACKAGE_DESCRIPTION
    "automark reads students' regular expressions, automata and grammars, decides
whether each describes the right language, and writes feedback, a gradebook
and JUnit XML.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE
    GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
