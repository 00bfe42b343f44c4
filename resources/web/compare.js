// The methods side by side: their tables, the merging of states, one input in lockstep, and the classes.
import { stateCard } from "./cards.js";
import { contents, methodWith, pool, word } from "./data.js";
import { button, make, scroller, segments } from "./dom.js";
import { showStepNumber } from "./dock.js";
import { currentGrammar, go, partWith, place } from "./place.js";
import { makeRoving } from "./roving.js";
import { legend, sheetTable, showCurrentRow } from "./sheet.js";
import { styled } from "./text.js";
import { inputChoice } from "./trace.js";
import { notice, pane } from "./views.js";

// Of the methods that the lesson's page names, or else of all.
function comparison(...key) {
    return partWith("compare", ...key, place.compared) ?? partWith("compare", ...key);
}

function comparedTables({ tables }) {
    const hasDifferences = Boolean(tables[0].differing);
    const columns = tables.map(({ method, summary, all, differing }) => {
        const { title } = methodWith(method);
        const verdict = partWith("verdict", method);
        const heading = make(
            "h3",
            make("span.strong", title),
            " ",
            verdict && make(verdict.badge === "cross" ? "span.error" : "span.accept", verdict.brief),
        );
        return make(
            "div.pane",
            heading,
            make("p.summary", styled(summary)),
            sheetTable(place.differing && hasDifferences ? differing : all, title, method, "grid.tight"),
        );
    });
    const body = scroller(word("tables"), make("div.compared", columns));
    const toggle =
        hasDifferences &&
        button(
            "differing",
            () => go({ differing: place.differing ? 0 : 1 }),
            { class: "toggle", "aria-pressed": Boolean(place.differing) },
            word("differing"),
        );
    return { tools: toggle, body: [body, legend(body)], hasAllMethods: true };
}

function mergedStates({ sums, before, after }) {
    if (sums.length === 0) return { body: notice(word("nothingToMerge")) };
    const sign = (text) => make("span.sign", text);
    const rows = sums.map(([caption, members, merged, abridged]) => [
        make("p", styled(caption)),
        make(
            "div.sum",
            members.map((card, index) => make("div.term", index > 0 && sign("+"), stateCard(card, before))),
            make("div.term", sign(abridged ? "… =" : "="), stateCard(merged, after)),
        ),
    ]);
    return {
        body: make("div.pane.fills", scroller(word("merging"), makeRoving(make("div.sums", rows.flat())))),
        hasAllMethods: true,
    };
}

function lockstep({ sheet, summary, narrations }) {
    const table = sheetTable(sheet, word("lockstep"), null, "steps.lockstep");
    table.tBodies[0].addEventListener("click", ({ target }) =>
        showStepNumber(target.closest("tr").sectionRowIndex + 1),
    );
    const showStep = (row) => {
        showCurrentRow(table, row);
        // The chosen method's step, or else that of the first that moves.
        const textOf = (method) => pool.lists[narrations[method] ?? 0][row];
        const method = [place.method, ...contents.methods.map(({ key }) => key)].find(textOf) ?? place.method;
        return [textOf(method), method, methodWith(method).title];
    };
    return {
        tools: inputChoice((input) => comparison("traces", input)),
        body: make("div.pane.fills", make("p.summary", styled(summary)), scroller(word("lockstep"), table)),
        showStep,
        stepCount: table.tBodies[0].rows.length,
    };
}

// The style sheet puts each region, and each marker, in its place by its key.
function classDiagram({ regions, ll1 }) {
    const isCertain = regions.length === 1;
    const nameOf = (key) => methodWith(key)?.title ?? word(key);
    const holds = (key) => (key === "ll1" ? ll1 : isCertain && regions[0] === key);
    const shapes = ["unambiguous", "lrk", "lr1", "lalr", "slr", "lr0", "ambiguous", "ll1"].map((key) =>
        make(`div.region.in-${key}${holds(key) ? ".holds" : ""}`, nameOf(key)),
    );
    const label = word(isCertain ? "thisGrammar" : "perhaps");
    const markers = regions.map((key) =>
        make(`div.marker.in-${key}${ll1 ? ".also-ll1" : ""}${isCertain ? "" : ".unsure"}`, label),
    );
    const description = `${label}: ${[...regions, ...(ll1 ? ["ll1"] : [])].map(nameOf).join(", ")}`;
    return make("div.classes", { role: "img", "aria-label": description }, shapes, markers);
}

function grammarClasses(part) {
    const proofs = part.proofs.map(([title, sheet]) => [make("h3", title), sheetTable(sheet, title, null, "grid")]);
    const diagram = pane(null, make("p.summary", styled(part.summary)), classDiagram(part));
    return {
        body: make(
            "div.halves",
            diagram,
            proofs.length > 0 && pane(null, scroller(part.proofs[0][0], proofs.flat())),
        ),
    };
}

export function comparisonsOffered() {
    const keys = Object.keys(currentGrammar().parts);
    return ["tables", "merging", "traces", "classes"].filter((part) =>
        keys.some((key) => key.startsWith(`compare/${part}`)),
    );
}

export function compareView() {
    const makers = { tables: comparedTables, merging: mergedStates, traces: lockstep, classes: grammarClasses };
    const offered = comparisonsOffered();
    if (!offered.includes(place.part)) place.part = offered[0];
    const part = place.part === "traces" ? comparison("traces", place.input) : comparison(place.part);
    const { tools, body, ...view } = part ? makers[place.part](part) : { body: notice(word("leftOut")) };
    const choice = segments(
        "comparison",
        offered.map((key) => [key, word(key)]),
        place.part,
        (key) => go({ part: key, step: 1, select: 0 }),
    );
    return { ...view, note: part?.note, element: make("div.column", make("div.row", choice, tools), body) };
}
