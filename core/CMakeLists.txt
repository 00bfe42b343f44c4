add_library(parselens_core STATIC)
parselens_sources(parselens_core theory base read)
parselens_sources(parselens_core text write teach/conflicts)
target_link_libraries(parselens_core PUBLIC Qt6::Core PRIVATE nlohmann_json::nlohmann_json)

# These work on grammars of a size for teaching, so they are a part of the library with options of its own.
add_library(parselens_teaching OBJECT teach/handout.cpp)
parselens_sources(parselens_teaching teach/explain teach/rewrite teach/compare teach/steps teach/practice
                  teach/lessons teach/assignments teach/actions teach/code)
set_source_files_properties(teach/handout.cpp PROPERTIES UNITY_GROUP explain)
target_link_libraries(parselens_teaching PRIVATE Qt6::Core nlohmann_json::nlohmann_json)
parselens_optimise_lightly(parselens_teaching)
target_sources(parselens_core PRIVATE $<TARGET_OBJECTS:parselens_teaching>)

foreach(target IN ITEMS parselens_core parselens_teaching)
    target_precompile_headers(${target} PRIVATE
        <algorithm> <map> <memory> <optional> <span> <string> <unordered_map> <unordered_set> <variant> <vector>
        <QHash> <QRegularExpression> <QSet> <QString>)
endforeach()
