find_path(SUITESPARSE_INCLUDE cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_library(KLU_LIBRARY klu REQUIRED)

bracewall_layer(solver bracewall_materials PRIVATE bracewall_elements ${CHOLMOD_LIBRARY}
                ${KLU_LIBRARY} Threads::Threads)
target_include_directories(bracewall_solver SYSTEM PRIVATE ${SUITESPARSE_INCLUDE})
