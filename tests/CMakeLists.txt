find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(cimbra_test_support STATIC)
cimbra_sources(cimbra_test_support support)
cimbra_outside_engine(cimbra_test_support)
target_link_libraries(cimbra_test_support PUBLIC Cimbra::core Qt6::Test Qt6::Widgets Qt6::PrintSupport
                      QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(cimbra_test_support PRIVATE <QtWidgets> <QTest> <nlohmann/json.hpp> <filesystem> <random>
                          <variant>)

function(cimbra_test_program name main)
  add_executable(${name} ${main})
  cimbra_sources(${name} ${ARGN})
  cimbra_outside_engine(${name})
  target_link_libraries(${name} PRIVATE cimbra_test_support)
  target_precompile_headers(${name} REUSE_FROM cimbra_test_support)
endfunction()

# Each file named *_test.cpp is one CTest test. It exits with 77 if it skipped something for want of the real data.
function(cimbra_tests name)
  cimbra_test_program(${name} support/main.cpp ${ARGN})
  get_target_property(sources ${name} SOURCES)
  list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
  foreach(source IN LISTS sources)
    get_filename_component(test ${source} NAME_WE)
    add_test(NAME ${test} COMMAND ${name} ${test})
    set_tests_properties(${test} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
  endforeach()
endfunction()

cimbra_tests(engine-tests core app/cli)
cimbra_tests(window-tests widgets app/gui)
cimbra_test_program(cimbra-bench benchmarks/main.cpp benchmarks)
cimbra_test_program(cimbra-validation validation/main.cpp validation)
cimbra_test_program(cimbra-screenshots screenshots/main.cpp screenshots)
cimbra_test_program(cimbra-random-columns random_columns/main.cpp random_columns)
add_test(NAME random_columns COMMAND cimbra-random-columns 360 --one-code)
add_test(NAME random_columns_under_every_code COMMAND cimbra-random-columns 72 361)
foreach(program window-tests cimbra-bench cimbra-screenshots)
  target_link_libraries(${program} PRIVATE cimbra_gui)
endforeach()

set_source_files_properties(support/paths.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
                            COMPILE_DEFINITIONS CIMBRA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# The baselines that the benchmarks compare with get the engine's own optimisation.
file(GLOB baselines CONFIGURE_DEPENDS support/*_baseline.cpp)
if(NOT MSVC)
  set_source_files_properties(${baselines} PROPERTIES SKIP_PRECOMPILE_HEADERS ON COMPILE_OPTIONS -O2)
endif()

# It links the engine alone, so that a build with the sanitizers is short.
add_executable(cimbra-mutations mutations/main.cpp mutations/readers.cpp support/paths.cpp)
target_link_libraries(cimbra-mutations PRIVATE Cimbra::core)

# A program written against release 0.1.0, built with the headers that forward to those that have moved.
add_executable(released-consumer ${PROJECT_SOURCE_DIR}/installer/outside/released.cpp)
target_include_directories(released-consumer PRIVATE ${PROJECT_BINARY_DIR}/installer/forwarding)
target_link_libraries(released-consumer PRIVATE Cimbra::core)
cimbra_outside_engine(released-consumer)
add_test(NAME released_consumer COMMAND released-consumer)

add_executable(cimbra-fitting fitting/main.cpp)
target_link_libraries(cimbra-fitting PRIVATE Cimbra::core)

add_test(NAME spike_at_200_per_cent COMMAND window-tests motions_page_test aSpikeAmongHalfAMillionSamplesStaysInView)
set_tests_properties(spike_at_200_per_cent PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=2 TIMEOUT 600)

find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_test(NAME manual_lint_test COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/scripts/manual_lint_test.py)
