parselens_tests(parselens_ui_tests)
target_link_libraries(parselens_ui_tests PRIVATE parselens_commands parselens_ui)

if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=thread" OR PARSELENS_LINT)
    parselens_sources(parselens_ui_tests ../threads)
    target_link_options(parselens_ui_tests PRIVATE
        LINKER:--wrap=_ZN11QThreadPool5startEP9QRunnablei
        LINKER:--wrap=_ZN11QThreadPool5startESt8functionIFvvEEi
        LINKER:--wrap=_ZNK20QFutureInterfaceBase6derefTEv)
endif()
