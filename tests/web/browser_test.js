// Published pages in a real browser. `./run test -R browser` runs it.
import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { after, describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { answerOf, desktop, launchBrowser, parselens, phone, Reader } from "./reader.js";

const samples = fileURLToPath(new URL("../../sample_grammars", import.meta.url));
const lessons = readdirSync(samples)
    .filter((name) => name.endsWith(".lesson"))
    .map((name) => join(samples, name));
const grammar = join(samples, "lalr-not-slr.grammar");
const folder = mkdtempSync(join(tmpdir(), "parselens-"));
const browser = await launchBrowser();
const published = new Map();

// Every page is worked in all four ways. Auditing is slow, and two of them cover both widths and both themes.
const ways = [
    { viewport: desktop, colorScheme: "light", hand: "mouse", audits: true },
    { viewport: phone, colorScheme: "dark", hand: "keyboard", audits: true },
    { viewport: desktop, colorScheme: "dark", hand: "keyboard" },
    { viewport: phone, colorScheme: "light", hand: "mouse" },
];

function pageOf(source) {
    const file = join(folder, `${basename(source)}.html`);
    if (!published.has(source))
        published.set(
            source,
            parselens("publish", source, "-o", file).then(() => file),
        );
    return published.get(source);
}

function written(name, text) {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
}

function readerTest(title, way, body) {
    test(title, async () => {
        const reader = await Reader.arrive(browser, way);
        await body(reader);
        await reader.expectNoFault(title);
        await reader.page.close();
    });
}

// Steps to the end and back if the view steps, and otherwise asks for a reason.
async function workTheView(reader) {
    const stepLabel = await reader.text(".why-label");
    if (stepLabel?.startsWith("Step")) {
        const [step, count] = stepLabel.match(/\d+/g).map(Number);
        // A lesson's page may open at any step, even the last.
        if (step > 1) await reader.useNamed("first");
        await reader.useNamed("step");
        assert.equal(await reader.text(".why-label"), `Step 2 of ${count}`);
        await reader.useNamed("last");
        await (reader.hand === "mouse" ? reader.useNamed("back") : reader.page.keyboard.press("ArrowLeft"));
        assert.equal(await reader.text(".why-label"), `Step ${count - 1} of ${count}`);
    } else if (stepLabel) {
        const before = await reader.text(".why-words");
        if (await reader.text("[data-view=automaton]")) await reader.useNamed("fit");
        const inView = ".view .pick[tabindex='0']:not(.selected)";
        await reader.use((await reader.text(inView)) ? inView : ".rules-pane .pick[tabindex='0']");
        assert.notEqual(await reader.text(".why-words"), before);
    }
}

after(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
});

describe("the web page", { concurrency: 3 }, () => {
    test("there are six lessons and the problems", () => assert.equal(lessons.length, 7));

    for (const way of ways) {
        const manner = `${way.viewport.width} wide, ${way.colorScheme}, by ${way.hand}`;
        for (const lesson of lessons) {
            readerTest(`${basename(lesson)}, ${manner}`, way, async (reader) => {
                const titles = readFileSync(lesson, "utf8")
                    .match(/(?<=^## ).*/gm)
                    .map((title) => title.replace(/[`*]/g, ""));
                await reader.open(await pageOf(lesson));
                assert.ok(statSync(await pageOf(lesson)).size < 1_000_000);
                assert.equal(await reader.text(".cuts"), undefined);
                for (const title of titles) {
                    await reader.page.waitForFunction((each) => document.title.startsWith(`${each} · `), title);
                    assert.equal(await reader.text(".words h2"), title);
                    assert.deepEqual(await reader.texts(".view > .notice, .remark"), []);
                    await workTheView(reader);
                    await (way.audits ? reader.expectAccessible(title) : reader.expectNoFault(title));
                    await reader.useNamed(way.viewport === phone ? "next end" : "next top");
                }
            });
        }
        readerTest(`a grammar, ${manner}`, way, async (reader) => {
            await reader.open(await pageOf(grammar));
            await reader.useNamed("method slr");
            for (const view of ["sets", "states", "automaton", "table", "conflicts", "compare", "trace", "build"]) {
                await reader.useNamed(`view ${view}`);
                if (view !== "compare") await workTheView(reader);
                await (way.audits ? reader.expectAccessible(view) : reader.expectNoFault(view));
            }
        });
    }

    readerTest("tables and traces are those of the program", {}, async (reader) => {
        const inputs = readFileSync(grammar, "utf8").match(/(?<=^%input ).*/gm);
        await reader.open(await pageOf(grammar));
        for (const method of ["lr0", "slr", "lalr", "lr1"]) {
            await reader.useNamed(`method ${method}`);
            await reader.useNamed("view table");
            const [titles, ...shown] = await reader.cells(".view table");
            const { rows } = await answerOf("table", grammar, "-m", method);
            const cellOf = (row, symbol) => row.action[symbol]?.join("/") ?? String(row.goto[symbol] ?? "");
            assert.deepEqual(
                shown,
                rows.map((row) => [String(row.state), ...titles.slice(1).map((symbol) => cellOf(row, symbol))]),
            );

            await reader.useNamed("view build");
            await reader.useNamed("construction table");
            assert.ok((await reader.cells(".view .grid")).slice(1).every((row) => row.slice(1).join("") === ""));
            await reader.useNamed("last");
            assert.deepEqual(await reader.cells(".view .grid"), [titles, ...shown]);

            await reader.useNamed("view trace");
            for (const input of inputs) {
                await reader.page.selectOption("[data-name=input]", input);
                for (const step of (await answerOf("parse", grammar, input, "-m", method)).steps) {
                    assert.deepEqual(await reader.texts(".frame > :last-child"), step.states.map(String));
                    assert.equal((await reader.texts(".tape .read")).length, step.position);
                    assert.equal((await reader.text(".cursor")).split("/")[0] || "error", step.action);
                    await reader.useNamed("step");
                }
            }
        }
    });

    readerTest("values appear with their steps, and say where they come from", {}, async (reader) => {
        await reader.open(await pageOf(join(samples, "calculator.grammar")), "view=trace&step=7");
        assert.deepEqual(await reader.texts(".tree-pane .node:not(.unbuilt) .value"), ["3", "3", "5"]);
        await reader.useNamed("step");
        await reader.use(".tree-pane .node.in-handle .pick");
        assert.match(
            await reader.text(".why-words"),
            /^T\.val = 15, by T\.val = T1\.val \* F\.val .* That is 3 \* 5\./,
        );
        assert.deepEqual(await reader.texts(".dependency:not(.unbuilt)"), []);
        await reader.useNamed("arrows");
        assert.equal((await reader.texts(".dependency:not(.unbuilt)")).length, 5);
    });

    readerTest("the code follows the steps", {}, async (reader) => {
        await reader.open(await pageOf(join(samples, "expressions-ll1.grammar")), "view=trace&method=ll1&step=4");
        await reader.useNamed("beside code");
        assert.match(await reader.text(".lit-line"), /match\(id\)/);
        assert.match(await reader.text(".code-guide .lines"), /^F\(\).*T\(\).*E\(\).*main/s);
    });

    readerTest("a page compares the methods that it names, and gives no other table away", {}, async (reader) => {
        const block = (kind, text) => `\`\`\`${kind}\n${text}\n\`\`\`\n`;
        const source = [
            "## Tables\n",
            block("grammar", "S -> a S | b\n%input a b"),
            block("show", "--view compare --with lr0 --with slr"),
            "## Traces\n",
            block("show", "--view compare --part traces --with ll1 --with slr"),
            "## Your turn\n",
            block("task", "table -m lr1"),
        ];
        const file = await pageOf(written("pair.lesson", source.join("")));
        await reader.open(file);
        assert.deepEqual(await reader.texts(".compared h3 .strong"), ["LR(0)", "SLR(1)"]);
        await reader.open(file, "page=2");
        const titles = (await reader.texts(".lockstep thead th")).join(" ");
        assert.deepEqual([...new Set(titles.match(/\w+\(\d\)/g))], ["LL(1)", "SLR(1)"]);
    });

    readerTest("a course's own notation holds", {}, async (reader) => {
        const source = written(
            "own.grammar",
            "S -> a S | b\n%input a b\n%style appel\n%end #\n%columns b a\n%state lr0 9 a\n",
        );
        await reader.open(await pageOf(source), "step=2");
        const csv = await parselens("table", source, "--format", "csv");
        const shown = await reader.cells(".guide-table table");
        assert.deepEqual(
            shown.map((row) => row.join(",")),
            csv.trim().split(/\r?\n/).slice(-shown.length),
        );
        assert.deepEqual(await reader.texts(".frame"), ["# 1", "a 9"]);
        await reader.useNamed("view states");
        assert.deepEqual(
            await reader.texts(".heading .state-name"),
            shown.slice(1).map(([label]) => `I${label}`),
        );
    });

    readerTest(
        "the Tab key reaches a table, and the arrow keys a cell's reason",
        { hand: "keyboard" },
        async (reader) => {
            await reader.open(await pageOf(grammar), "view=table&method=slr");
            const isInTable = () => reader.page.evaluate(() => document.activeElement.matches(".view .pick"));
            for (let presses = 0; !(await isInTable()); ++presses) {
                assert.ok(presses < 25);
                await reader.page.keyboard.press("Tab");
            }
            for (const key of ["ArrowRight", "ArrowDown", "ArrowDown", "Enter"])
                await reader.page.keyboard.press(key);
            const reason = await parselens("why", grammar, "cell", "2", "a", "-m", "slr");
            assert.equal((await reader.text(".why-words")).trim(), reason.trim().replace(/\s+/g, " "));
            await reader.page.keyboard.press("Tab");
            assert.ok(!(await isInTable()));
        },
    );

    readerTest(
        "the automaton is arranged as in the window, and pans and zooms",
        { viewport: phone },
        async (reader) => {
            const { page } = reader;
            await reader.open(await pageOf(grammar), "view=automaton");
            const { boxes } = (await answerOf("automaton", grammar)).picture;
            const places = await page
                .locator(".state-card")
                .evaluateAll((cards) => cards.map((card) => [card.offsetLeft, card.offsetTop]));
            assert.deepEqual(
                places.map(([x, y]) => [x - places[0][0], y - places[0][1]]),
                boxes.map(({ x, y }) => [Math.round(x - boxes[0].x), Math.round(y - boxes[0].y)]),
            );

            await page.locator(".viewport").evaluate((viewport) => viewport.scrollIntoView({ block: "start" }));
            const room = await page.locator(".viewport").boundingBox();
            const [x, y] = [room.x + 150, room.y + 100];
            const touch = await page.context().newCDPSession(page);
            const gesture = async (...moments) => {
                for (const [index, columns] of moments.entries())
                    await touch.send("Input.dispatchTouchEvent", {
                        type: index ? "touchMove" : "touchStart",
                        touchPoints: columns.map((at, id) => ({ x: x + at, y, id })),
                    });
                await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
            };
            const changeBy = async (act) => {
                const before = await page.locator(".state-card").first().boundingBox();
                await act();
                const now = await page.locator(".state-card").first().boundingBox();
                return { x: Math.round(now.x - before.x), zoom: Number((now.width / before.width).toFixed(2)) };
            };
            const drag = async () => {
                await page.mouse.move(x, y);
                await page.mouse.down();
                await page.mouse.move(x + 40, y, { steps: 2 });
                await page.mouse.up();
            };
            assert.deepEqual(await changeBy(drag), { x: 40, zoom: 1 });
            assert.deepEqual(await reader.texts(".selected"), []);
            assert.deepEqual(await changeBy(() => gesture([0], [-30], [-60])), { x: -60, zoom: 1 });
            assert.equal((await changeBy(() => gesture([-40, 40], [-60, 60], [-80, 80]))).zoom, 2);
            await page.focus(".viewport");
            assert.deepEqual(await changeBy(() => page.keyboard.press("ArrowLeft")), { x: 60, zoom: 1 });
            assert.equal((await changeBy(() => page.keyboard.press("-"))).zoom, 0.8);
        },
    );

    readerTest("an address leads back to the same moment, and a wrong one to the page", {}, async (reader) => {
        const file = await pageOf(lessons[2]);
        await reader.open(file, "page=6");
        await reader.useNamed("method lr1");
        await reader.useNamed("step");
        const shown = await reader.text("main");
        await reader.page.waitForFunction(() => location.hash.includes("step=2"));
        await reader.open(file, new URL(reader.page.url()).hash.slice(1));
        assert.equal(await reader.text("main"), shown);
        for (const key of [
            "page",
            "view",
            "method",
            "input",
            "step",
            "select",
            "notation",
            "strategy",
            "part",
            "construction",
            "problem",
        ]) {
            for (const value of ["constructor", "99999"]) {
                await reader.page.evaluate(
                    (address) =>
                        new Promise((done) => {
                            window.addEventListener("hashchange", done, { once: true });
                            location.hash = address;
                        }),
                    `${key}=${value}&page=${key === "construction" ? 4 : 6}`,
                );
                assert.ok(await reader.text(".view"), `${key}=${value}`);
            }
        }
    });

    readerTest("an author's text stays text, and tasks are questions", { viewport: phone }, async (reader) => {
        const hostile = "</script><!--<script>\"'&amp;{{script}}%1<img/src=x>";
        const lines = [
            `# ${hostile}`,
            `## ${hostile}`,
            `a ${hostile} z`,
            "```grammar",
            "S -> '</script>' S '<!--' | '\"' | '<b>'",
            "```",
            "```show",
            "--view table -m slr",
            "```",
            "## Your turn",
            "```grammar",
            "T -> a T | b",
            "```",
            "```task",
            "table -m slr --points 4",
            "```",
            "```solution",
            "T -> secret",
            "```",
        ];
        const file = await pageOf(written("hostile.lesson", lines.join("\n")));
        await reader.open(file);
        assert.equal(await reader.text("h1"), hostile);
        assert.equal(await reader.text(".prose"), `a ${hostile} z`);
        assert.deepEqual((await reader.cells(".view table"))[0].slice(1, 5), ["</script>", "<!--", '"', "<b>"]);
        assert.deepEqual(await reader.texts("img, b"), []);
        await reader.expectAccessible("hostile text");
        await reader.useNamed("next end");
        await reader.page.waitForSelector(".task");
        assert.match(await reader.text(".task h3"), /Task 1.*4 points/);
        assert.ok((await reader.cells(".task table")).slice(1).every((row) => row.slice(1).join("") === ""));
        assert.ok(!readFileSync(file, "utf8").includes("secret"));
        await reader.expectAccessible("a task");
    });

    readerTest("a page that was cut down says so, and works", {}, async (reader) => {
        await reader.open(await pageOf(written("long.grammar", `S -> S a | a\n%input ${"a ".repeat(5000)}\n`)));
        assert.match(await reader.text(".cuts"), /only its first \d+ steps/);
        await workTheView(reader);
    });
});
