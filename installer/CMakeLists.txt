# What `cmake --install` lays down, and the packages that CPack makes of it. Those for Windows are in windows/.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS cimbra cimbra-cli BUNDLE DESTINATION . COMPONENT programs RUNTIME COMPONENT programs)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/cimbra COMPONENT programs)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/cimbra RENAME copyright
        COMPONENT programs)
# The program carries its own copy of the catalogue. This one is for translators and packagers.
install(FILES ${PROJECT_BINARY_DIR}/widgets/cimbra_es.qm DESTINATION ${CMAKE_INSTALL_DATADIR}/cimbra/translations
        COMPONENT programs)

# The examples and the command line's man page come from the program itself, so they cannot fall behind it.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
add_custom_command(OUTPUT ${generated}/cimbra-cli.1.gz DEPENDS cimbra-cli generate.py linux/cimbra.1
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/generate.py $<TARGET_FILE:cimbra-cli> ${generated})
add_custom_target(cimbra-data ALL DEPENDS ${generated}/cimbra-cli.1.gz)
install(DIRECTORY ${generated}/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/cimbra COMPONENT programs)

if(UNIX AND NOT APPLE)
  set(data ${CMAKE_INSTALL_DATADIR})
  install(FILES linux/cimbra.desktop DESTINATION ${data}/applications COMPONENT programs)
  install(FILES linux/cimbra.xml DESTINATION ${data}/mime/packages COMPONENT programs)
  install(FILES linux/org.cimbra.Cimbra.metainfo.xml DESTINATION ${data}/metainfo COMPONENT programs)
  install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/cimbra.svg DESTINATION ${data}/icons/hicolor/scalable/apps
          COMPONENT programs)
  install(FILES ${generated}/cimbra.1.gz ${generated}/cimbra-cli.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1
          COMPONENT programs)
else()
  # macOS has no system Qt, so its libraries travel with the programs.
  qt_generate_deploy_app_script(TARGET cimbra FILENAME_VARIABLE deploy NO_UNSUPPORTED_PLATFORM_ERROR)
  install(SCRIPT ${deploy} COMPONENT programs)
endif()
set_target_properties(cimbra PROPERTIES MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_SOURCE_DIR}/Info.plist.in)

# The engine, for other programs: find_package(Cimbra), then link Cimbra::core.
get_property(engine DIRECTORY ${PROJECT_SOURCE_DIR}/core PROPERTY BUILDSYSTEM_TARGETS)
set_target_properties(cimbra_project PROPERTIES EXPORT_NAME core)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Cimbra)
install(TARGETS ${engine} EXPORT CimbraTargets ARCHIVE COMPONENT dev
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/cimbra)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/cimbra COMPONENT dev
        FILES_MATCHING PATTERN "*.h")
# A header that has moved since a release leaves one behind that includes it.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS moved_headers.txt)
file(STRINGS moved_headers.txt moves REGEX "^core/")
foreach(move IN LISTS moves)
  string(REPLACE " " ";" headers ${move})
  list(POP_FRONT headers released)
  list(TRANSFORM headers REPLACE "(.+)" "#include \"\\1\"\n")
  string(JOIN "" includes ${headers})
  file(CONFIGURE OUTPUT forwarding/${released} CONTENT "// This header has moved.\n#pragma once\n\n${includes}")
endforeach()
install(DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/forwarding/core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/cimbra
        COMPONENT dev)
install(EXPORT CimbraTargets NAMESPACE Cimbra:: DESTINATION ${package} COMPONENT dev)
write_basic_package_version_file(CimbraConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES CimbraConfig.cmake ${PROJECT_SOURCE_DIR}/cmake/EngineDependencies.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/CimbraConfigVersion.cmake DESTINATION ${package} COMPONENT dev)

set(CPACK_PACKAGE_NAME cimbra)
set(CPACK_PACKAGE_CONTACT "The Cimbra maintainers")
set(CPACK_PACKAGE_VENDOR Cimbra)
set(CPACK_PACKAGE_DESCRIPTION "From a drawn section to its curves, its response to earthquakes, its design and a PDF.")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Cimbra)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
if(APPLE)
  set(CPACK_GENERATOR DragNDrop)
  set(CPACK_COMPONENTS_ALL programs)
  set(CPACK_COMPONENTS_GROUPING ALL_COMPONENTS_IN_ONE)
else()
  set(CPACK_GENERATOR DEB)
  set(CPACK_DEB_COMPONENT_INSTALL ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME cimbra)
  set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS
      "qt6-qpa-plugins, libqt6svg6, qt6-translations-l10n, fonts-liberation2, fonts-dejavu-core")
  set(CPACK_DEBIAN_DEV_PACKAGE_NAME libcimbra-dev)
  set(CPACK_DEBIAN_DEV_PACKAGE_DEPENDS "libxlsxwriter-dev, \
libboost-serialization-dev, libfmt-dev, nlohmann-json3-dev, libeigen3-dev, \
libtbb-dev, libhwy-dev, libzip-dev, libpugixml-dev, libmseed-dev, pkgconf")
endif()
set(CPACK_OUTPUT_CONFIG_FILE ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
include(CPack)
