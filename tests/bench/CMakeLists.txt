add_executable(parselens_bench)
parselens_layer(parselens_bench SEES core ui)
target_link_libraries(parselens_bench PRIVATE parselens_ui Qt6::Test)
