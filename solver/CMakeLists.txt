find_path(SUITESPARSE_INCLUDE cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_library(KLU_LIBRARY klu REQUIRED)
find_package(OpenMP REQUIRED COMPONENTS C)  # only to keep CHOLMOD on one thread

bracewall_layer(solver bracewall_materials PRIVATE bracewall_elements ${CHOLMOD_LIBRARY}
                ${KLU_LIBRARY} ${OpenMP_C_LIBRARIES})
target_include_directories(bracewall_solver SYSTEM PRIVATE ${SUITESPARSE_INCLUDE})
