add_library(parselens_ui STATIC)
parselens_sources(parselens_ui kit/theme kit/widgets drawing/graphviz drawing/automata document export window)
parselens_sources(parselens_ui views)
parselens_sources(parselens_ui web)
target_link_libraries(parselens_ui
    PUBLIC parselens_core Qt6::Widgets
    PRIVATE Qt6::Concurrent Qt6::PrintSupport Qt6::Svg PkgConfig::Graphviz ${GraphvizDotPlugin})
parselens_optimise_lightly(parselens_ui)
target_precompile_headers(parselens_ui PRIVATE
    <functional> <memory> <optional> <span> <unordered_map> <variant>
    <QApplication> <QBoxLayout> <QLabel> <QMenu> <QMouseEvent> <QPainter> <QPainterPath> <QScrollBar> <QTableView>
    <QTimer> <QToolButton>)

# Laying out text, sheets and pictures is what computes, so it is optimised fully.
add_library(parselens_layout OBJECT)
parselens_sources(parselens_layout drawing/layout drawing/cards drawing/trees kit/text kit/sheet)
target_link_libraries(parselens_layout PRIVATE Qt6::Widgets)
target_sources(parselens_ui PRIVATE $<TARGET_OBJECTS:parselens_layout>)

file(GLOB_RECURSE embedded CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*.svg ${PROJECT_SOURCE_DIR}/sample_grammars/*)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
qt_add_resources(parselens_ui embedded PREFIX / BASE ${PROJECT_SOURCE_DIR}
    FILES ${embedded} ${PROJECT_SOURCE_DIR}/resources/style.qss ${manual})

file(GLOB webFiles CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/web/*)
qt_add_resources(parselens_ui web PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${webFiles})
