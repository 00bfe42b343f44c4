// A parse, step by step: the input, the table of steps, the stack, the tree, and the table or the automaton.
import { AutomatonPicture } from "./automaton.js";
import { methodWith, pool, word } from "./data.js";
import { button, dropDown, make, markOnly, reveal, scroller, segments, spoken } from "./dom.js";
import { showStepNumber } from "./dock.js";
import { currentGrammar, go, partWith, place } from "./place.js";
import { sheetTable, showCurrentRow, showCursor } from "./sheet.js";
import { styled } from "./text.js";
import { TreePicture } from "./tree.js";
import { absence, pane } from "./views.js";

export function inputChoice(isOffered) {
    const inputs = currentGrammar().inputs.map((text, index) => [index, text || word("emptyInput")]);
    const select = dropDown(
        "input",
        inputs.filter(([index]) => index === place.input || isOffered(index)),
        place.input,
        (input) => go({ input, step: 1, select: 0 }),
    );
    return make("label.input-choice", make("span", word("input")), select);
}

function traceWith(input, strategy) {
    return partWith("trace", place.method, input, strategy);
}

// Returns the notations that this run has, and settles on one of them.
function notationsOf(trace) {
    const labels = methodWith(place.method).topDown
        ? { symbols: "stackAndInput", derivation: "forms" }
        : { states: "withStates", symbols: "withSymbols", split: "split", derivation: "handles" };
    const choices = Object.entries({ ...labels, leftmost: "leftmost", rightmost: "rightmost" }).filter(
        ([key]) => Object.keys(pool.parts[trace.notations[key]]).length > 0,
    );
    if (!choices.some(([key]) => key === place.notation)) place.notation = "symbols";
    return choices.map(([key, label]) => [key, word(label)]);
}

function definitionControls(trace) {
    const toggle = () => go({ arrows: place.arrows ? 0 : 1 });
    return [
        make("div.segments", button("arrows", toggle, { "aria-pressed": Boolean(place.arrows) }, word("arrows"))),
        make("span", styled(trace.definition, place.method)),
    ];
}

function traceControls(trace) {
    const strategies = Object.entries({ table: "byTable", recover: "recover", descent: "descent" })
        .filter(([key]) => traceWith(place.input, key))
        .map(([key, label]) => [key, word(label)]);
    // A derivation of the tree has steps of its own.
    const isOfTree = (notation) => Boolean(pool.parts[trace.notations[notation]].ofTree);
    const chooseNotation = (notation) =>
        go({ notation, step: isOfTree(notation) === isOfTree(place.notation) ? place.step : 1 });
    return make(
        "div.row",
        inputChoice((input) => traceWith(input, "table")),
        trace && dropDown("notation", notationsOf(trace), place.notation, chooseNotation),
        strategies.length > 1 &&
            dropDown("strategy", strategies, place.strategy, (strategy) => go({ strategy, step: 1 })),
        trace?.definition && definitionControls(trace),
    );
}

// Each of these returns an element, and a function that shows a step in it.

function stepsPane(listing) {
    const holder = scroller(word("steps"));
    const placeOf = (step) => listing.places?.[step] ?? [listing.sheet, step];
    let shown = 0;
    holder.addEventListener("click", ({ target }) => {
        const row = target.closest("tbody tr")?.sectionRowIndex ?? -1;
        const step = listing.places?.findIndex(([sheet, each]) => sheet === shown && each === row) ?? row;
        if (step >= 0) showStepNumber(step + 1);
    });
    const show = (step) => {
        const [sheet, row] = placeOf(step);
        if (sheet !== shown) holder.replaceChildren(sheetTable(sheet, word("steps"), null, "steps"));
        shown = sheet;
        showCurrentRow(holder.firstChild, row);
    };
    return { element: make("div.pane.steps-pane", holder), show };
}

function tapePane(trace) {
    const tokens = pool.lists[trace.tokens].map((text) => make("li", styled(text)));
    const next = spoken(` (${word("nextToken")})`);
    const show = (_, { position, event }) => {
        tokens.forEach((token, index) => {
            token.className = index < position ? "read" : "";
        });
        tokens[position].className = event === "error" ? "next wrong" : "next";
        tokens[position].append(next);
        reveal(tokens[position]);
    };
    return { element: make("div.tape", scroller(word("tape"), make("ol", tokens))), show };
}

// From the bottom up.
function framesUnder(top) {
    const frames = [];
    for (let id = top; id !== 0; id = pool.lists[id][0]) {
        const [, symbol, state, node] = pool.lists[id];
        frames.push({ symbol, state, node });
    }
    return frames.reverse();
}

function stackPane() {
    const list = make("ol");
    const show = (_, { frames, handle, event }) => {
        const items = frames.map(({ symbol, state }) =>
            make("li.frame", make("span", styled(symbol)), state && [spoken(" "), make("span", styled(state))]),
        );
        const top = make("li.top", word(event === "reduce" && handle > 0 ? "handle" : "top"));
        list.replaceChildren(...items, top);
        markOnly(list, "in-handle", items.slice(items.length - handle));
        reveal(top);
    };
    return { element: make("div.pane.stack", make("h3", word("stack")), scroller(word("stack"), list)), show };
}

function treePane(momentAt) {
    const picture = new TreePicture();
    return { element: make("div.pane.tree-pane", picture.element), show: (step) => picture.show(momentAt(step)) };
}

function automatonGuide(automaton) {
    const picture = new AutomatonPicture(place.method);
    picture.show(automaton.picture);
    const show = (_, { frames }) => picture.showRoute(frames.map(({ node }) => node));
    return { element: picture.element, show, isPicture: true };
}

function syntaxTreeGuide(terms) {
    const picture = new TreePicture("syntaxTree");
    return { element: picture.element, show: (step) => picture.show(pool.lists[terms][step]), isPicture: true };
}

function codeGuide(code) {
    const [sheet, moments] = pool.lists[code];
    const listing = sheetTable(sheet, word("code"), null, "listing");
    const calls = make("p.lines");
    const show = (step) => {
        const [line, text] = moments[step];
        showCursor(listing, [line, 0]);
        markOnly(listing, "lit-line", [listing.tBodies[0].rows[line]]);
        calls.replaceChildren(styled(text));
    };
    const beside = scroller(word("calls"), make("h3", word("calls")), calls);
    return { element: make("div.code-guide", scroller(word("code"), listing), beside), show };
}

function tableGuide(table, label) {
    const look = place.strategy === "descent" ? "rules" : "grid.tight";
    const sheet = sheetTable(table.sheet, word(label), place.method, look);
    return { element: scroller(word(label), sheet), show: (_, { cursor }) => showCursor(sheet, cursor) };
}

// One of all that can stand beside the steps. The first is the usual one.
function guidePane(trace) {
    const table = partWith("guide", place.method, place.strategy) ?? partWith("table", place.method);
    const automaton = partWith("automaton", place.method);
    const tableLabel = place.strategy === "descent" ? "rules" : "table";
    const guides = [
        trace.terms && { key: "syntaxTree", label: "syntaxTree", open: () => syntaxTreeGuide(trace.terms) },
        table && { key: "table", label: tableLabel, open: () => tableGuide(table, tableLabel) },
        automaton && { key: "automaton", label: "automaton", open: () => automatonGuide(automaton) },
        trace.code && { key: "code", label: "code", open: () => codeGuide(trace.code) },
    ].filter(Boolean);
    const chosen = guides.find(({ key }) => key === place.beside) ?? guides[0];
    if (!chosen) return null;
    const guide = chosen.open();
    const choices = guides.map(({ key, label }) => [key, word(label)]);
    const choice = guides.length > 1 && segments("beside", choices, chosen.key, (beside) => go({ beside }));
    return { ...guide, element: pane(!choice && word(chosen.label), choice, guide.element) };
}

// The table of steps has its full width first: beside the other panes, or else above them, or else with wrapped lines.
function tracePanes(stepsElement, ...others) {
    const panes = make("div.trace-panes", stepsElement, others);
    const steps = stepsElement.firstChild;
    new ResizeObserver(() => {
        panes.classList.remove("stacked", "wrapped");
        // On a phone the panes are always one above the other, and their height follows from their content.
        if (getComputedStyle(panes).flexDirection === "column") return;
        // A tree with values is wide.
        panes.classList.toggle("stacked", Boolean(panes.querySelector(".annotated")));
        for (const remedy of ["stacked", "wrapped"])
            if (steps.scrollWidth > steps.clientWidth) panes.classList.add(remedy);
        requestAnimationFrame(() => panes.querySelectorAll("[aria-current=step], .cursor").forEach(reveal));
    }).observe(panes);
    return panes;
}

function derivationView(controls, trace, listing) {
    const panes = [stepsPane(listing), treePane(() => pool.lists[trace.forest].at(-1))];
    const showStep = (step) => {
        for (const { show } of panes) show(step);
        return [listing.ofTree];
    };
    const element = make(
        "div.column",
        controls,
        tracePanes(panes[0].element, make("div.beside", panes[1].element)),
    );
    return { element, showStep, stepCount: pool.lists[listing.sheet][1].length };
}

export function traceView() {
    if (!traceWith(place.input, place.strategy) && traceWith(place.input, "table")) place.strategy = "table";
    const trace = traceWith(place.input, place.strategy);
    const controls = traceControls(trace);
    if (!trace)
        return {
            element: make(
                "div.column",
                controls,
                absence((method) => ["trace", method, place.input, "table"]),
            ),
        };
    const listing = pool.parts[trace.notations[place.notation]];
    if (listing.ofTree) return derivationView(controls, trace, listing);

    const steps = pool.lists[trace.steps];
    const [tape, table, stack, guide] = [tapePane(trace), stepsPane(listing), stackPane(), guidePane(trace)];
    const tree = treePane((step) => pool.lists[trace.forest][step]);
    stack.element.classList.toggle("with-values", Boolean(trace.definition));
    tree.element.classList.toggle("annotated", Boolean(trace.definition));
    guide?.element.classList.add(guide.isPicture ? "guide-picture" : "guide-table");
    const showStep = (step) => {
        const [narration, top, handle, position, cursor, event] = pool.lists[steps[step]];
        const moment = { frames: framesUnder(top), handle, position, cursor, event };
        for (const each of [tape, table, stack, tree, guide]) each?.show(step, moment);
        return [narration, place.method];
    };
    const element = make(
        "div.column",
        controls,
        tape.element,
        tracePanes(table.element, make("div.beside", guide?.element, tree.element), stack.element),
    );
    return { element, showStep, stepCount: steps.length, note: trace.note };
}
