# Lays Cimbra down for Windows in one folder that needs nothing else. `package` makes the installer and the ZIP of it.
cimbra_windows_resources(cimbra cimbra-cli engine-tests window-tests cimbra-screenshots)

set(CIMBRA_HOST_CLI "" CACHE FILEPATH "A cimbra-cli that runs on this machine, to write the examples")
find_package(Python3 REQUIRED COMPONENTS Interpreter)
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
install(CODE "execute_process(COMMAND \"${Python3_EXECUTABLE}\" \"${PROJECT_SOURCE_DIR}/installer/generate.py\"
  \"${CIMBRA_HOST_CLI}\" \"${generated}\" COMMAND_ERROR_IS_FATAL ANY)")
install(DIRECTORY ${generated}/examples DESTINATION .)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION manual)

install(TARGETS cimbra cimbra-cli RUNTIME DESTINATION .)
install(FILES $<TARGET_RUNTIME_DLLS:cimbra> ${CMAKE_FIND_ROOT_PATH}/bin/libzip.dll DESTINATION .)
foreach(library libstdc++-6 libgcc_s_seh-1 libwinpthread-1 zlib1)
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${library}.dll OUTPUT_VARIABLE file
                  OUTPUT_STRIP_TRAILING_WHITESPACE)
  install(FILES ${file} DESTINATION .)
endforeach()

install(FILES $<TARGET_FILE:Qt6::QWindowsIntegrationPlugin> DESTINATION plugins/platforms)
install(FILES $<TARGET_FILE:Qt6::QJpegPlugin> DESTINATION plugins/imageformats)
install(FILES /usr/share/qt6/translations/qtbase_es.qm DESTINATION translations)
file(CONFIGURE OUTPUT qt.conf CONTENT "[Paths]\nPrefix = .\n")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/qt.conf DESTINATION .)

file(GLOB fonts /usr/share/fonts/truetype/liberation2/LiberationSans-*.ttf)
install(FILES ${fonts} /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
              /usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf DESTINATION fonts)
