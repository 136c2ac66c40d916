add_executable(cimbra-cli cli/main.cpp)
cimbra_sources(cimbra-cli cli)
cimbra_outside_engine(cimbra-cli)
set_target_properties(cimbra-cli PROPERTIES AUTOMOC OFF)
target_link_libraries(cimbra-cli PRIVATE cimbra_widgets Cimbra::core CLI11::CLI11)
target_precompile_headers(cimbra-cli PRIVATE <nlohmann/json.hpp> <filesystem> <variant>)

add_library(cimbra_gui STATIC)
cimbra_sources(cimbra_gui gui)
cimbra_outside_engine(cimbra_gui)
target_link_libraries(cimbra_gui PUBLIC cimbra_widgets Cimbra::core)
target_precompile_headers(cimbra_gui REUSE_FROM cimbra_widgets)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png
     ${PROJECT_SOURCE_DIR}/docs/*.svg)
qt_add_resources(cimbra_gui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual}
                 ${PROJECT_SOURCE_DIR}/resources/help_places.txt)

add_executable(cimbra WIN32 MACOSX_BUNDLE gui/main.cpp)
cimbra_outside_engine(cimbra)
target_link_libraries(cimbra PRIVATE cimbra_gui)
qt_add_resources(cimbra icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${PROJECT_SOURCE_DIR}/resources/icons/cimbra.svg)
