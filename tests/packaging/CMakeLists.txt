# The other scripts here need root or more tools, and .ci/run starts them.
find_program(Dpkg dpkg)
if(Dpkg)
    add_test(NAME run_script COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run-script)
endif()
