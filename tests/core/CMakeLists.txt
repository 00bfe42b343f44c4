parselens_tests(parselens_core_tests core)
target_compile_definitions(parselens_core_tests PRIVATE PARSELENS_PROGRAM="$<TARGET_FILE:parselens>")
add_dependencies(parselens_core_tests parselens)
