cmake_minimum_required(VERSION 3.25)
project(Cimbra VERSION 0.1.0 DESCRIPTION "Seismic design of concrete bridge columns" LANGUAGES CXX)

option(CIMBRA_TESTS "Build the tests and the benchmarks" ON)
option(CIMBRA_WERROR "Treat compiler warnings as errors" OFF)
option(CIMBRA_OPTIMISE_ALL "Optimise the programs and the tests too, not only the engine" ON)

include(cmake/Settings.cmake)

include(cmake/EngineDependencies.cmake)
find_package(CLI11 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)

add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(installer)
if(CIMBRA_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
