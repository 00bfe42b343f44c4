// A parse forest. Every node has its final place, and knows from which step on it is awaited and from which it is there.
import { Camera } from "./camera.js";
import { pool, word } from "./data.js";
import { make, makeSvg, markOnly, setBounds } from "./dom.js";
import { place } from "./place.js";
import { plain, styled } from "./text.js";

function treeNode([text, shape, rect, pendingFrom, presentFrom, parent, path, belowGap]) {
    const box = make(`span.node.${shape}`, styled(text));
    setBounds(box, rect);
    const edge = parent < 0 ? null : makeSvg("path", { d: path, class: belowGap ? "branch abridged" : "branch" });
    return { box, edge, parent, pendingFrom, presentFrom, label: plain(text), children: [] };
}

// Its kind is the role whose ink it has.
function dependencyArrow([path, shownFrom, kind]) {
    const line = makeSvg("path", { d: path, class: `dependency ${kind}`, "marker-end": `url(#head-${kind})` });
    return { line, shownFrom, isCycle: kind === "error" };
}

function dependencyHead(kind) {
    const box = { viewBox: "0 0 8 6", refX: 7, refY: 3, markerWidth: 6, markerHeight: 5, orient: "auto" };
    return makeSvg(
        "marker",
        { id: `head-${kind}`, ...box },
        makeSvg("path", { d: "M0 0L8 3L0 6z", class: `dependency-head ${kind}` }),
    );
}

export class TreePicture {
    #title;
    #camera;
    #shown = 0;
    #nodes = [];
    #labels = [];
    #arrows = [];

    constructor(title = "tree") {
        this.#title = word(title);
        this.#camera = new Camera(this.#title);
        this.element = this.#camera.element;
        this.element.classList.add("tree");
    }

    #draw(id) {
        const { bounds, nodes, point, labels, arrows } = pool.parts[id];
        // Values can be picked, and an image has no parts.
        this.#camera.stage.setAttribute("role", labels ? "group" : "img");
        this.#labels = labels ?? [];
        this.#arrows = (arrows ?? []).map(dependencyArrow);
        this.#shown = id;
        this.#nodes = nodes.map(treeNode);
        for (const node of this.#nodes) this.#nodes[node.parent]?.children.push(node.label);
        const dot = point && makeSvg("circle", { class: "conflict-point", cx: point[0], cy: point[1], r: 4 });
        this.#camera.stage.replaceChildren(
            makeSvg(
                "svg",
                this.#nodes.map(({ edge }) => edge),
                this.#arrows.length > 0 && ["value", "shift", "error"].map(dependencyHead),
                this.#arrows.map(({ line }) => line),
                dot,
            ),
            ...this.#nodes.map(({ box }) => box),
        );
        this.#camera.setBounds(bounds);
    }

    #showValues(step) {
        this.#labels.forEach((versions, index) => {
            const [, text] = versions.findLast(([from]) => from <= step);
            const node = this.#nodes[index];
            if (node.text !== text) node.box.replaceChildren(styled(text, place.method));
            node.text = text;
        });
        for (const { line, shownFrom, isCycle } of this.#arrows)
            line.classList.toggle("unbuilt", step < shownFrom || !(place.arrows || isCycle));
    }

    show([id, step, marks]) {
        const [handle, focus] = pool.lists[marks];
        if (id !== this.#shown) this.#draw(id);
        this.#showValues(step);
        const outline = [this.#title];
        for (const { box, edge, parent, pendingFrom, presentFrom, label, children } of this.#nodes) {
            box.classList.toggle("unbuilt", step < pendingFrom);
            box.classList.toggle("pending", step < presentFrom);
            edge?.classList.toggle("unbuilt", step < pendingFrom || step < this.#nodes[parent].presentFrom);
            if (step >= presentFrom && children.length > 0)
                outline.push(word("children", label, children.join(" ")));
        }
        this.#camera.stage.setAttribute("aria-label", outline.join("; "));
        markOnly(
            this.element,
            "in-handle",
            handle.map((index) => this.#nodes[index].box),
        );
        this.#camera.follow(focus);
    }
}
