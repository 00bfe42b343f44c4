#include "ui/web/exhibit.h"

#include "core/base/message.h"
#include "core/read/input_reader.h"
#include "core/text/state_search.h"
#include "core/theory/grammar/language.h"
#include "core/theory/parse/parser.h"

namespace parselens {
namespace {

/// The script, the styles and the list of cuts come on top, and the whole stays under a million.
constexpr std::size_t mostDataBytes = 870'000;
constexpr std::size_t mostPartBytes = 330'000;
/// With less room than this no part is begun, since laying one out only to drop it takes time.
constexpr std::size_t leastUsefulBytes = 5'000;

template <class Kind>
QString partKey(Kind kind) {
    return QLatin1String(keyOf(kind));
}

QString partKey(Strategy strategy) {
    return QLatin1String(std::array{"table", "recover", "descent"}[indexOf(strategy)]);
}

/// Such as "slr+lalr".
QString partKey(const std::vector<Method>& methods) {
    QStringList keys;
    for (const Method method : methods)
        keys << partKey(method);
    return keys.join(u'+');
}

/// For the tables that nobody asked for by name.
Limits modestLimits(Limits limits) {
    constexpr std::size_t mostStates = 3'000;
    limits.maxStates = std::min(limits.maxStates, mostStates);
    return limits;
}

AnalysisPtr withAllTables(const Analysis& given, Method chosen, const Limits& limits) {
    const auto analysis = std::make_shared<Analysis>(given);
    for (const Method method : allMethods)
        analysis->build(method, splitsCores(method) && method != chosen ? modestLimits(limits) : limits);
    return analysis;
}

std::string nameOfSteps(ConstructionKind kind) {
    constexpr std::array names{"the steps that find what is nullable",
                               "the steps of FIRST",
                               "the steps of FOLLOW",
                               "the steps that build the LR(0) states",
                               "the steps that build the LR(1) states",
                               "the steps that merge states",
                               "the steps that fill the table",
                               "the automaton of items"};
    return message(names[indexOf(kind)]);
}

Method methodShownBy(const Scene& scene) {
    return scene.view == ViewKind::Trace && scene.strategy == Strategy::Descent ? Method::Ll1 : scene.method;
}

} // namespace

Exhibit::Exhibit(Pool& pool, Cuts& cuts, const Analysis& analysis, Method method, std::vector<LessonTask> tasks,
                 const Limits& limits)
    : cuts_(&cuts), packer_(pool, withAllTables(analysis, method, limits), modestLimits(limits)), method_(method),
      tasks_(std::move(tasks)) {
    constexpr qsizetype mostInputs = 40;
    const Grammar& grammar = packer_.grammar();
    for (const std::string& input : grammar.written().inputs)
        inputs_.append(jsonText(input));
    inputs_.removeDuplicates();
    if (inputs_.isEmpty())
        inputs_.append(suggestedInput(grammar));
    constexpr std::size_t bytesOfEmptyExhibit = 200;
    pool.charge(bytesOfEmptyExhibit);
    if (inputs_.size() > mostInputs) {
        inputs_.resize(mostInputs);
        cuts.addSentence(message("Only the first %1 inputs are parsed.", {std::to_string(mostInputs)}));
    }
}

bool Exhibit::isLarge() const {
    constexpr std::size_t mostCourseStates = 150;
    return !packer_.analysis()->lr0() || packer_.analysis()->lr0()->size() > mostCourseStates;
}

bool Exhibit::isPageFull() const {
    return packer_.pool().bytes() + leastUsefulBytes > mostDataBytes;
}

bool Exhibit::attempt(const std::function<void()>& make) {
    Pool& pool = packer_.pool();
    const Pool::Level level = pool.level();
    const std::size_t subjects = packer_.subjectCount();
    pool.setCeiling(std::min(mostDataBytes, level.bytes + mostPartBytes));
    bool fits = true;
    try {
        pool.expect(leastUsefulBytes);
        make();
    } catch (const TooLargeForPage&) {
        fits = false;
    } catch (const LimitReached&) {
        fits = false;
    }
    pool.setCeiling(SIZE_MAX);
    if (!fits) {
        pool.takeBackTo(level);
        packer_.keepSubjects(subjects);
    }
    return fits;
}

void Exhibit::addPart(const PartName& name, const std::function<QJsonObject(Fullness)>& make) {
    constexpr std::size_t bytesRoundAKey = 10;
    const QString key = name.key.join(u'/');
    if (parts_.contains(key))
        return;
    packer_.pool().charge(static_cast<std::size_t>(key.size()) + bytesRoundAKey);
    parts_[key] = 0;
    const auto isBuilt = [&](Method method) { return packer_.analysis()->has(method); };
    const bool possible =
        isBuilt(name.method.value_or(method_)) && std::all_of(name.needs.begin(), name.needs.end(), isBuilt);
    for (const Fullness fullness : {Fullness::Whole, Fullness::Brief}) {
        const auto store = [&] {
            const QJsonObject part = make(fullness);
            const PoolId id = packer_.pool().part(part);
            parts_[key] = id;
            if (part.contains(partNote))
                cuts_->addSentence(part[partNote].toString().toStdString());
        };
        if (possible && attempt(store))
            return;
    }
    cuts_->leaveOut(name.description, name.method);
}

void Exhibit::addPart(const PartName& name, const std::function<QJsonObject()>& make) {
    addPart(name, [&](Fullness fullness) {
        if (fullness == Fullness::Brief)
            throw TooLargeForPage();
        return make();
    });
}

void Exhibit::addRules(Method method) {
    // They differ only in the added rule, which a top-down parser does not use.
    addPart({{u"rules"_qs, isTopDown(method) ? u"top-down"_qs : u"bottom-up"_qs}, message("the rules")},
            [&](Fullness fullness) { return rulesPart(packer_, method, fullness); });
}

void Exhibit::addVerdicts() {
    for (const Method method : allMethods)
        if (!hasTasks())
            addPart({{u"verdict"_qs, partKey(method)}, message("the verdict"), method},
                    [&] { return verdictPart(packer_, method); });
}

void Exhibit::add(const Scene& scene) {
    const Method method = methodShownBy(scene);
    const QString input = scene.input.value_or(inputs_.front());
    const auto named = [&](const char* description) {
        return PartName{{partKey(scene.view), partKey(method)}, message(description), method};
    };
    switch (scene.view) {
    case ViewKind::Sets:
        addPart({{u"sets"_qs}, message("the sets")},
                [&](Fullness fullness) { return setsPart(packer_, method, fullness); });
        break;
    case ViewKind::States:
        if (!isTopDown(method))
            addPart(named("the item sets"),
                    [&](Fullness fullness) { return statesPart(packer_, method, fullness); });
        break;
    case ViewKind::Automaton:
        if (!isTopDown(method))
            addPart(named("the automaton"), [&] { return automatonPart(packer_, method); });
        break;
    case ViewKind::Table:
        addPart(named("the table"), [&](Fullness fullness) { return tablePart(packer_, method, fullness); });
        break;
    case ViewKind::Conflicts:
        addPart(named("the conflicts"), [&](Fullness fullness) {
            return conflictsPart(packer_, method, isLarge() ? Fullness::Brief : fullness);
        });
        break;
    case ViewKind::Compare: addComparison(scene.part, input, scene.compared); break;
    case ViewKind::Trace: addTrace(method, input, scene.strategy); break;
    case ViewKind::Build: addConstruction(scene.construction, method); break;
    case ViewKind::Practice: break;
    }
}

int Exhibit::indexOfInput(const QString& input) {
    if (!inputs_.contains(input))
        inputs_.append(input);
    return static_cast<int>(inputs_.indexOf(input));
}

void Exhibit::addTrace(Method method, const QString& input, Strategy strategy) {
    addPart({{u"trace"_qs, partKey(method), QString::number(indexOfInput(input)), partKey(strategy)},
             message("the parse of an input"),
             method},
            [&](Fullness fullness) { return tracePart(packer_, method, input, strategy, fullness); });
    if (isTopDown(method) && strategy != Strategy::Table && !hasTasks())
        addPart({{u"guide"_qs, partKey(method), partKey(strategy)}, message("the table beside a parse"), method},
                [&] { return guidePart(packer_, method, strategy); });
}

bool Exhibit::isRejected(Method method, const QString& input) const {
    constexpr std::size_t mostSteps = 600;
    return parse(*packer_.analysis(), method, readInput(packer_.grammar(), input).tokens,
                 {.maxSteps = mostSteps, .limits = packer_.limits(), .asksLr1 = false})
               .outcome == Outcome::Rejected;
}

void Exhibit::addTraces(Method method, Strategy strategy) {
    for (const QString& input : QStringList(inputs_))
        if (strategy != Strategy::Recovering || (packer_.analysis()->has(method) && isRejected(method, input)))
            addTrace(method, input, strategy);
}

void Exhibit::addLocksteps() {
    for (const QString& input : QStringList(inputs_))
        addComparison(ComparePart::Traces, input, {});
}

void Exhibit::addComparison(ComparePart part, const QString& input, const std::vector<Method>& chosen) {
    const QStringList choice = chosen.empty() ? QStringList() : QStringList{partKey(chosen)};
    PartName name{{u"compare"_qs, partKey(part)}, {}, std::nullopt, {Method::Lalr}};
    switch (part) {
    case ComparePart::Tables:
        name.description = message("the tables side by side");
        name.key << choice;
        addPart(name, [&] { return comparedTablesPart(packer_, chosen); });
        break;
    case ComparePart::Merging:
        name.description = message("the merged states");
        name.needs.push_back(Method::Lr1);
        addPart(name, [&] { return mergingPart(packer_); });
        break;
    case ComparePart::Traces:
        name.description = message("an input in lockstep");
        name.key << QString::number(indexOfInput(input)) << choice;
        addPart(name, [&] { return lockstepPart(packer_, input, chosen); });
        break;
    case ComparePart::Classes:
        name.description = message("the classes");
        addPart(name, [&] { return classesPart(packer_); });
        break;
    }
}

void Exhibit::addConstruction(ConstructionKind kind, Method method) {
    // Methods that need the same tables see the same construction.
    const std::vector<Method> needs = methodsNeededBy(kind, method);
    const auto keyUnder = [&](Method each) { return QStringList{u"build"_qs, partKey(kind), partKey(each)}; };
    const QString key = keyUnder(method).join(u'/');
    const bool isTable = kind == ConstructionKind::Table;
    addPart({keyUnder(method), nameOfSteps(kind), isTable ? std::optional(method) : std::nullopt, needs},
            [&] { return buildPart(packer_, kind, method); });
    for (const Method other : allMethods) {
        if (const QString same = keyUnder(other).join(u'/');
            methodsNeededBy(kind, other) == needs && !parts_.contains(same)) {
            packer_.pool().charge(2 * static_cast<std::size_t>(same.size()));
            parts_[same] = parts_.value(key);
        }
    }
}

bool Exhibit::addReasons(Method method, ReasonKind kind) {
    // The reason for a state or a symbol tells what a task may ask; that for a cell or a set adds little to it.
    const bool givesAway = kind != ReasonKind::Sets && kind != ReasonKind::Cells && kind != ReasonKind::EmptyCells;
    if (!packer_.analysis()->has(method) || (hasTasks() && givesAway) || reasonsLeftOut_.contains({method, kind}))
        return false;
    bool added = false;
    const Reasons::Links links = hasTasks() ? Reasons::Links::Dropped : Reasons::Links::Kept;
    if (!attempt([&] { added = reasons_.add(packer_, method, kind, links); })) {
        reasonsLeftOut_.emplace(method, kind);
        cuts_->leaveOut(nameOfReasons(kind), method);
    }
    return added;
}

PoolId Exhibit::addTask(const LessonPage& page, const LessonTask& task) {
    const QStringList key{u"task"_qs, QString::number(task.number)};
    addPart({key, message("task %1", {std::to_string(task.number)})},
            [&] { return taskPart(packer_, PosedTask(page, task), tasks_); });
    return parts_[key.join(u'/')].toInt();
}

QJsonObject Exhibit::describe(const Scene& scene) {
    const Method method = methodShownBy(scene);
    QJsonObject described{{u"view"_qs, partKey(scene.view)},
                          {u"method"_qs, partKey(method)},
                          {u"construction"_qs, partKey(scene.construction)},
                          {u"part"_qs, partKey(scene.part)},
                          {u"compared"_qs, partKey(scene.compared)},
                          {u"input"_qs, indexOfInput(scene.input.value_or(inputs_.front()))},
                          {u"strategy"_qs, partKey(scene.strategy)},
                          {u"notation"_qs, partKey(scene.notation)},
                          {u"arrows"_qs, scene.aids.arrows == Arrows::Shown ? 1 : 0},
                          {u"beside"_qs, scene.aids.code ? u"code"_qs : u"usual"_qs},
                          {u"step"_qs, jsonIndex(std::min<std::size_t>(scene.step.value_or(1), INT_MAX))}};
    const LrTable* table = packer_.analysis()->lrTable(method);
    if (const auto state = table && scene.state ? stateNumbered(table->automaton(), *scene.state) : std::nullopt)
        described[u"select"] = packer_.subject(*state, method);
    return described;
}

QJsonObject Exhibit::json() const {
    constexpr qsizetype longestLabel = 100;
    QJsonArray inputs;
    for (const QString& input : inputs_)
        inputs.append(input.size() > longestLabel ? input.left(longestLabel) + u'…' : input);
    QJsonObject reasons;
    for (const Method method : allMethods)
        reasons[partKey(method)] = reasons_.under(method);
    return {{u"parts"_qs, parts_},
            {u"inputs"_qs, inputs},
            {u"owners"_qs, packer_.owners()},
            {u"reasons"_qs, reasons},
            {u"hasTasks"_qs, hasTasks()}};
}

} // namespace parselens
