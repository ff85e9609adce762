// The form, built from the table of options that the flags come from.

import { button, byId, html } from "./dom.js";
import { showFilledBands } from "./extra-bands.js";
import { showPins } from "./pins.js";
import { briefSetting } from "./setting-text.js";

/** The options that are in no folded group, with the words that they have there. */
const BAND_FIELDS = {
    f1: { label: "First band", hint: "Like 2400-2484MHz, or 2.45GHz" },
    f2: { label: "Second band", hint: "Leave it empty for a single-band ring" },
    f3: { label: "Third band", hint: "" },
    f4: { label: "Fourth band", hint: "" },
};
const LAMINATE_FIELDS = {
    fab: { label: "Fab", hint: "" },
    substrate: { label: "Laminate", hint: "" },
    height: { label: "Dielectric height", hint: "Like 20mil or 0.508mm" },
};

/** Each option's input or select, by name. */
const controls = new Map();

/** The folded groups, each with its options' names and the line that lists those which are set. */
const folds = [];

/** For each of two options that give one value in different terms, the other. */
const alternatives = new Map();

export function buildForm({ version, groups, examples }, { onEdit, onExample }) {
    const options = groups.flatMap((group) => group.options);
    for (const { name, standsFor } of options.filter((option) => option.standsFor)) {
        alternatives.set(name, standsFor);
        alternatives.set(standsFor, name);
    }
    byId("band-fields").append(...openFields(BAND_FIELDS, options));
    byId("laminate-fields").append(...openFields(LAMINATE_FIELDS, options));
    byId("more-fields").append(...groups.map(foldedGroup));
    for (const example of examples) {
        byId("examples").append(button(example.name, () => onExample(example.options), { title: example.summary }));
    }
    byId("version").textContent = `· ${version}`;

    byId("request").addEventListener("submit", (event) => event.preventDefault());
    byId("request").addEventListener("input", (event) => {
        clearAlternative(event.target);
        showWhatIsSet();
        onEdit(event.target.name);
    });
}

export function readForm() {
    const texts = [...controls].map(([name, control]) => [name, control.value.trim()]);
    return Object.fromEntries(texts.filter(([, text]) => text));
}

export function fillForm(options) {
    for (const [name, control] of controls) {
        const text = options[name] ?? "";
        if (control instanceof HTMLSelectElement) choose(control, text);
        else control.value = text;
    }
    showFilledBands();
    showWhatIsSet();
}

export function showFieldErrors(messages) {
    for (const [name, control] of controls) {
        const message = messages[name] ?? "";
        byId(`error-${name}`).textContent = message;
        control.setAttribute("aria-invalid", Boolean(message));
        if (message) control.closest("details")?.setAttribute("open", "");
    }
}

function openFields(wordsByName, options) {
    return Object.entries(wordsByName).map(([name, { label, hint }]) => {
        const option = options.find((each) => each.name === name);
        return field(option, [label, html("code", {}, `--${name}`)], hint);
    });
}

function foldedGroup(group) {
    const options = group.options.filter(({ name }) => !(name in BAND_FIELDS || name in LAMINATE_FIELDS));
    const setLine = html("span", { class: "hint" });
    folds.push({ names: options.map((option) => option.name), setLine });
    const fields = options.map((option) => field(option, [option.name], option.meaning));
    return html("details", {}, html("summary", {}, group.title, setLine), ...fields);
}

function field(option, label, hint) {
    const { name } = option;
    const attributes = { id: `option-${name}`, name, "aria-describedby": `error-${name} hint-${name}` };
    const typing = { placeholder: option.default, "data-default": option.default, autocapitalize: "off" };
    const control = option.choices
        ? html("select", attributes, ...choices(option))
        : html("input", { ...attributes, ...typing });
    controls.set(name, control);
    return html(
        "div",
        { class: "field" },
        html("label", { for: attributes.id }, ...label),
        control,
        ...(option.suggestions ? [suggestionsFor(control, option)] : []),
        html("p", { id: `error-${name}`, class: "error" }),
        html("p", { id: `hint-${name}`, class: "hint" }, hint),
    );
}

function choices(option) {
    const listed = option.choices.map((choice) => new Option(choice.name, choice.id));
    return [new Option(`Default: ${option.default}`, ""), ...listed];
}

function suggestionsFor(input, { name, suggestions }) {
    const id = `suggestions-${name}`;
    input.setAttribute("list", id);
    return html("datalist", { id }, ...suggestions.map((each) => new Option(each.name, each.id)));
}

/** An address or an example may spell a choice as the command line allows. One that is not listed is shown as it is. */
function choose(select, text) {
    const key = (words) => words.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
    const listed = [...select.options].find((each) => [each.value, each.text].map(key).includes(key(text)));
    if (!listed) select.add(new Option(text, text));
    select.value = listed?.value ?? text;
}

function clearAlternative({ name, value }) {
    if (alternatives.has(name) && value.trim()) controls.get(alternatives.get(name)).value = "";
}

/** A folded option that is set must not be a surprise. */
function showWhatIsSet() {
    const options = readForm();
    showPins(options);
    for (const [name, other] of alternatives) {
        const control = controls.get(name);
        control.placeholder = other in options ? `given as ${other}` : control.dataset.default;
    }
    for (const { names, setLine } of folds) {
        const set = names.filter((name) => name in options);
        setLine.textContent = set.map((name) => briefSetting(name, options[name])).join(" · ");
    }
}
