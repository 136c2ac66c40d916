# What the engine links. The build and the installed package both read this.
find_package(Boost 1.74 REQUIRED COMPONENTS serialization)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(dxflib REQUIRED IMPORTED_TARGET dxflib)
pkg_check_modules(hwy REQUIRED IMPORTED_TARGET libhwy)
