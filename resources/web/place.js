// Where the reader is: the page, the view and what is chosen in it. The address says how that differs from the
// page's own scene, so that any moment can be linked to.
import { contents, methodWith, pool } from "./data.js";

export const place = {};

const addressNumbers = ["input", "step", "select", "problem", "cell", "differing", "arrows"];
const addressWords = ["view", "method", "construction", "part", "strategy", "notation", "beside"];
let addressTimer = 0;

export function currentPage() {
    return contents.pages[place.page];
}

export function currentGrammar() {
    return contents.grammars[currentPage().grammar];
}

// Undefined if the page was never meant to have it, and null if it was left out for want of room.
export function partWith(...key) {
    const id = currentGrammar().parts[key.join("/")];
    return id === 0 ? null : pool.parts[id];
}

export function reasonFor(subject, method) {
    return currentGrammar().reasons[method][subject];
}

export function openingPlace(page) {
    const { method, scene } = contents.pages[page];
    return { page, method, select: 0, problem: 0, cell: 0, differing: 0, arrows: 0, beside: "usual", ...scene };
}

export function readAddress() {
    const given = new URLSearchParams(location.hash.slice(1));
    const page = Number(given.get("page")) - 1;
    for (const key of Object.keys(place)) delete place[key];
    Object.assign(place, openingPlace(contents.pages[page] ? page : 0));
    for (const key of addressNumbers.filter((each) => /^\d{1,9}$/.test(given.get(each))))
        place[key] = Number(given.get(key));
    for (const key of addressWords.filter((each) => given.has(each))) place[key] = given.get(key);
    if (!methodWith(place.method)) place.method = openingPlace(place.page).method;
}

// Browsers refuse a rapid run of changes to the address, such as a held key would make.
export function writeAddress() {
    const delay = 200;
    const before = location.hash;
    const opening = openingPlace(place.page);
    const address = new URLSearchParams(contents.isLesson ? { page: place.page + 1 } : {});
    for (const key of [...addressWords, ...addressNumbers].filter((each) => place[each] !== opening[each]))
        address.set(key, place[key]);
    clearTimeout(addressTimer);
    addressTimer = setTimeout(() => {
        if (location.hash === before) history.replaceState(null, "", `#${address}`);
    }, delay);
}

// The workspace listens for this, and makes the view anew.
export function go(changes) {
    Object.assign(place, changes);
    document.dispatchEvent(new Event("moved"));
}

// A selected state stays only if the other method has the same states, and the step only among LR methods.
export function switchMethod(key) {
    const [from, to] = [methodWith(place.method), methodWith(key)];
    const keepsStep = place.view === "compare" || (place.view === "trace" && from.topDown === to.topDown);
    const keepsSelection = from.states === to.states && reasonFor(place.select, key);
    go({
        method: key,
        select: keepsSelection ? place.select : 0,
        step: keepsStep ? place.step : 1,
        problem: 0,
        cell: 0,
    });
}
