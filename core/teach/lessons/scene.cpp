#include "core/teach/lessons/scene.h"

#include "core/teach/lessons/option_reader.h"

namespace parselens {
namespace {

/// Returns the view that the option belongs to, if it belongs to one.
std::optional<ViewKind> readSceneOption(OptionReader& options, Scene& scene) {
    if (options.is(u"--construction")) {
        scene.construction = options.choice(allConstructions);
        return ViewKind::Build;
    }
    if (options.is(u"--part")) {
        scene.part = options.choice(allCompareParts);
        return ViewKind::Compare;
    }
    if (options.is(u"--with")) {
        scene.compared.push_back(options.choice(allMethods));
        return ViewKind::Compare;
    }
    if (options.is(u"--notation")) {
        scene.notation = options.choice(allTraceNotations);
        return ViewKind::Trace;
    }
    if (options.is(u"--recover") || options.is(u"--descent")) {
        scene.strategy = options.is(u"--recover") ? Strategy::Recovering : Strategy::Descent;
        return ViewKind::Trace;
    }
    if (options.is(u"--arrows")) {
        scene.aids.arrows = Arrows::Shown;
        return ViewKind::Trace;
    }
    if (options.is(u"--code")) {
        scene.aids.code = true;
        return ViewKind::Trace;
    }
    if (options.is(u"-m") || options.is(u"--method"))
        scene.method = options.choice(allMethods);
    else if (options.is(u"--input"))
        scene.input = options.value();
    else if (options.is(u"--step"))
        scene.step = options.count();
    else if (options.is(u"--state"))
        scene.state = options.count();
    else
        options.refuse("--view, -m, --construction, --part, --with, --input, --notation, --recover, --descent, "
                       "--arrows, --code, --step and --state");
    return std::nullopt;
}

ViewKind viewImpliedBy(const Scene& scene) {
    if (scene.input || scene.step)
        return ViewKind::Trace;
    return scene.state ? ViewKind::States : ViewKind::Table;
}

} // namespace

Scene readScene(QStringView text, Method method) {
    OptionReader options(text);
    Scene scene{.method = method};
    std::optional<ViewKind> named;
    std::optional<ViewKind> implied;
    while (options.next()) {
        if (options.is(u"--view"))
            named = options.choice(allViews);
        else if (const std::optional<ViewKind> view = readSceneOption(options, scene))
            implied = view;
    }
    scene.view = named.value_or(implied.value_or(viewImpliedBy(scene)));
    if (scene.aids.code)
        scene.method = Method::Ll1;
    return scene;
}

QString writeScene(const Scene& scene) {
    const auto key = [](auto kind) { return QString::fromLatin1(keyOf(kind)); };
    const bool traces = scene.view == ViewKind::Trace;
    const bool inLockstep = scene.view == ViewKind::Compare && scene.part == ComparePart::Traces;
    QStringList words{u"--view"_qs, key(scene.view), u"-m"_qs, key(scene.method)};
    if (scene.view == ViewKind::Build)
        words << u"--construction"_qs << key(scene.construction);
    if (scene.view == ViewKind::Compare) {
        words << u"--part"_qs << key(scene.part);
        for (const Method method : scene.compared)
            words << u"--with"_qs << key(method);
    }
    if (scene.input && (traces || inLockstep))
        words << u"--input"_qs << quotedOption(*scene.input);
    if (traces && scene.notation != TraceNotation::Symbols)
        words << u"--notation"_qs << key(scene.notation);
    if (traces && scene.strategy != Strategy::Table)
        words << (scene.strategy == Strategy::Descent ? u"--descent"_qs : u"--recover"_qs);
    if (traces && scene.aids.arrows == Arrows::Shown)
        words << u"--arrows"_qs;
    if (traces && scene.aids.code)
        words << u"--code"_qs;
    if (scene.step)
        words << u"--step"_qs << QString::number(*scene.step);
    if (scene.state)
        words << u"--state"_qs << QString::number(*scene.state);
    return words.join(u' ');
}

} // namespace parselens
