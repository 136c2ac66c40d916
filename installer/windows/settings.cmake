# What building for Windows with MinGW-w64 adds to cmake/Settings.cmake.
enable_language(RC)
find_program(RSVG_CONVERT rsvg-convert REQUIRED)
find_program(ICOTOOL icotool REQUIRED)

# GCC keeps AVX registers in a stack that it cannot align on Windows (its bug 54412).
add_compile_options(-Wa,-muse-unaligned-vector-move -Wa,-mbig-obj)
# GCC would fuse a vector's product with a later sum, which Clang does not, and the systems' results would part.
add_compile_options(-ffp-contract=off)
# Or a signal of QCustomPlot's has another address outside its DLL, and connects to nothing.
add_compile_definitions(QCUSTOMPLOT_USE_LIBRARY)
# Linux's 8 MiB of stack, for which the limits on nesting are set.
add_link_options(-Wl,--stack,8388608)
include_directories(SYSTEM ${CMAKE_CURRENT_LIST_DIR}/include)
set(Boost_USE_STATIC_LIBS ON)

# Debian's sources of Qt for Windows come without its SVG module, so pictures are drawn while building.
function(cimbra_png svg png)
  get_filename_component(folder ${png} DIRECTORY)
  file(MAKE_DIRECTORY ${folder})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${svg})
  if(${svg} IS_NEWER_THAN ${png})
    execute_process(COMMAND ${RSVG_CONVERT} ${ARGN} --output ${png} ${svg} COMMAND_ERROR_IS_FATAL ANY)
  endif()
endfunction()

# Replaces each SVG in a list of resources by a PNG of the same name. Qt knows a picture by its content.
function(cimbra_without_svg list)
  set(files "")
  foreach(file IN LISTS ${list})
    if(file MATCHES "\\.svg$")
      file(RELATIVE_PATH name ${PROJECT_SOURCE_DIR} ${file})
      cimbra_png(${file} ${PROJECT_BINARY_DIR}/pictures/${name}.png)
      set(file ${PROJECT_BINARY_DIR}/pictures/${name}.png)
      set_source_files_properties(${file} PROPERTIES QT_RESOURCE_ALIAS ${name})
    endif()
    list(APPEND files ${file})
  endforeach()
  set(${list} ${files} PARENT_SCOPE)
endfunction()

# Gives every program its icon, its version and its manifest.
function(cimbra_windows_resources)
  set(icon ${PROJECT_BINARY_DIR}/pictures/cimbra.ico)
  set(sizes "")
  foreach(size 16 24 32 48 64 256)
    list(APPEND sizes ${PROJECT_BINARY_DIR}/pictures/icon-${size}.png)
    cimbra_png(${PROJECT_SOURCE_DIR}/resources/icons/cimbra.svg ${PROJECT_BINARY_DIR}/pictures/icon-${size}.png
               --width ${size} --height ${size})
  endforeach()
  list(POP_BACK sizes largest)
  if(${largest} IS_NEWER_THAN ${icon})
    execute_process(COMMAND ${ICOTOOL} --create --output ${icon} ${sizes} --raw ${largest} COMMAND_ERROR_IS_FATAL ANY)
  endif()
  set(script ${PROJECT_BINARY_DIR}/program.rc)
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/program.rc.in ${script} @ONLY)
  add_library(cimbra_resources OBJECT ${script})
  set_property(TARGET cimbra_resources PROPERTY COMPILE_OPTIONS "")
  set_source_files_properties(${script} PROPERTIES
                              OBJECT_DEPENDS "${icon};${CMAKE_CURRENT_FUNCTION_LIST_DIR}/program.manifest")
  foreach(program IN LISTS ARGN)
    if(TARGET ${program})
      target_sources(${program} PRIVATE $<TARGET_OBJECTS:cimbra_resources>)
    endif()
  endforeach()
endfunction()
