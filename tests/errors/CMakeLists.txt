# The program, the Python module and the C++ interface are linked once more from their own objects,
# with planted_bugs.cpp between them and two functions. The product itself has no way to do that.
set(analyse _ZN9bracewall7analyseERKNS_9StructureEPNS_8ObserverE)
set(make_mesh _ZN9bracewall4mesh9make_meshERKNS_4wall4WallE)
add_library(planted_bugs OBJECT planted_bugs.cpp)
target_compile_definitions(planted_bugs PRIVATE ANALYSE="${analyse}" MAKE_MESH="${make_mesh}")
target_link_libraries(planted_bugs PUBLIC bracewall_model)
target_link_options(planted_bugs INTERFACE LINKER:--wrap=${analyse},--wrap=${make_mesh})

set(folder ${PROJECT_BINARY_DIR}/planted_bugs)
add_executable(faulty_program $<TARGET_OBJECTS:bracewall>)
target_link_libraries(faulty_program PRIVATE planted_bugs bracewall_cli)
set_target_properties(faulty_program PROPERTIES OUTPUT_NAME bracewall
                      RUNTIME_OUTPUT_DIRECTORY ${folder})

add_library(faulty_module MODULE $<TARGET_OBJECTS:bracewall_python>)
target_link_libraries(faulty_module PRIVATE planted_bugs bracewall_api bracewall_calibrate
                      bracewall_run)
set_target_properties(faulty_module PROPERTIES PREFIX "" OUTPUT_NAME _core
                      LIBRARY_OUTPUT_DIRECTORY ${folder})

add_executable(test_errors api_test.cpp extremes_test.cpp)
target_link_libraries(test_errors PRIVATE planted_bugs bracewall_api bracewall_run bracewall_strength
                      bracewall_test_support GTest::gtest_main)
set_target_properties(test_errors PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_test(NAME errors COMMAND test_errors --gtest_brief=1)
