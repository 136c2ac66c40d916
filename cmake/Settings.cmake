# Compiler settings, and the helpers that every target uses.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

if(MSVC)
  add_compile_options(/W4 /utf-8 /permissive-)
else()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  # Designated initialisers leave members at their defaults on purpose.
  add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers -fno-math-errno
                      -fvisibility=hidden)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 raises these inside correct uses of std::string and std::variant (its bugs 105329 and 80635).
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
  endif()
  find_program(MOLD mold)
  if(MOLD AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_link_options(-fuse-ld=mold)
  endif()
endif()
if(MINGW AND CMAKE_CROSSCOMPILING)
  set(CIMBRA_FOR_WINDOWS ON)
  include(${PROJECT_SOURCE_DIR}/installer/windows/settings.cmake)
endif()
set(CMAKE_COMPILE_WARNING_AS_ERROR ${CIMBRA_WERROR})

find_program(CCACHE ccache)
if(CCACHE AND CMAKE_HOST_UNIX)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${PROJECT_SOURCE_DIR}/cmake/ccache-launcher)
endif()

# Adds every source under the given folders, so that a new file needs no line in any list.
function(cimbra_sources target)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    target_sources(${target} PRIVATE ${sources})
    if(CMAKE_UNITY_BUILD)
      cimbra_unite(${target} ${sources})
    endif()
  endforeach()
endfunction()

# With CMAKE_UNITY_BUILD, each folder compiles as one unit, as the lint reads it. A source stays alone if it includes
# itself for each vector target, or brings in Windows's macros.
function(cimbra_unite target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    file(STRINGS ${source} alone REGEX "^#include <(hwy/foreach_target|libmseed|windows)\\.h>")
    if(NOT alone)
      file(RELATIVE_PATH name ${PROJECT_SOURCE_DIR} ${source})
      get_filename_component(folder ${name} DIRECTORY)
      string(MAKE_C_IDENTIFIER ${folder} group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()

# Code outside the engine spends its time inside Qt, so little optimisation costs nothing and builds much faster.
function(cimbra_outside_engine target)
  set_target_properties(${target} PROPERTIES AUTOMOC ON)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:$<IF:$<BOOL:${CIMBRA_OPTIMISE_ALL}>,-O1,-O0>>)
  endif()
endfunction()
