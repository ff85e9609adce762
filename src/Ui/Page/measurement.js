// Touchstone files dropped on a design: the measurement over the prediction, and the second spin.

import { readAddress } from "./address.js";
import { Job } from "./api.js";
import { button, byId, html, listItems, table } from "./dom.js";
import { base64Of, save } from "./files.js";
import { showResponse } from "./response.js";
import { isSavedBoard } from "./saved-files.js";

const DRAFT_WARNING =
    "This is a draft. If the measured board was field-tuned, its copper differs: tune, then drop the files again.";

const comparing = new Job();

let design = null;
let quota = null;
let openSecondSpin = null;

/** Each has a `file`, and the coupler's `ports` on the analyser's, as typed. */
let uploads = [];

/** Counts comparisons, so that one whose files are slow to read cannot overtake a newer one. */
let round = 0;

export function setUpMeasurement(upload, onSecondSpin) {
    quota = upload;
    openSecondSpin = onSecondSpin;
    byId("upload-rule").textContent = quota.rule;
    const input = byId("measurement-input");
    input.addEventListener("change", () => {
        add([...input.files]);
        input.value = "";
    });
    listenForDrops();
}

/** A measurement is of one board, so another design starts without any. */
export function resetMeasurement(shown) {
    design = shown;
    uploads = [];
    listUploads();
    clear();
}

/** The whole page takes a drop, since a browser would leave the page to show a file that missed. */
function listenForDrops() {
    const hasFiles = (event) => event.dataTransfer.types.includes("Files");
    addEventListener("dragover", (event) => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        document.body.classList.add("dropping");
    });
    addEventListener("dragleave", () => document.body.classList.remove("dropping"));
    addEventListener("drop", (event) => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        document.body.classList.remove("dropping");
        if (isSavedBoard(event.dataTransfer)) return;
        if (byId("result").hidden || byId("result").inert) return;
        add([...event.dataTransfer.files]);
        byId("measurement").scrollIntoView({ block: "nearest" });
    });
}

function add(files) {
    const kept = uploads.filter((upload) => files.every((file) => file.name !== upload.file.name));
    const all = [...kept, ...files.map((file) => ({ file, ports: "" }))];
    const bytes = all.reduce((sum, upload) => sum + upload.file.size, 0);
    if (all.length > quota.files || bytes > quota.bytes) {
        byId("measurement-error").textContent = `That is too much. ${quota.rule} 'ratrace compare' takes more.`;
        return;
    }
    uploads = all;
    listUploads();
    compare();
}

function remove(upload) {
    uploads = uploads.filter((other) => other !== upload);
    listUploads();
    byId("measurement-input").focus();
    compare();
}

const needsPorts = (upload) => /\.s[123]p$/i.test(upload.file.name) && !upload.ports;

function listUploads() {
    byId("measurement-files").replaceChildren(...uploads.map(uploadRow));
}

function uploadRow(upload) {
    const { name } = upload.file;
    const ports = html("input", {
        size: 9,
        placeholder: needsPorts(upload) ? "like 1,2" : "1,2,3,4",
        "aria-label": `Coupler's ports in ${name}`,
    });
    ports.value = upload.ports;
    ports.addEventListener("change", () => {
        upload.ports = ports.value.trim();
        compare();
    });
    return html(
        "li",
        { class: "row" },
        html("b", {}, name),
        html("label", {}, "Coupler's ports ", ports),
        button("Remove", () => remove(upload), { "aria-label": `Remove ${name}` }),
    );
}

function clear() {
    round++;
    comparing.stop();
    for (const id of ["comparison", "measurement-error", "measurement-note"]) byId(id).replaceChildren();
}

async function compare() {
    clear();
    showResponse(design.response);
    if (uploads.length === 0) return;
    if (uploads.some(needsPorts)) {
        byId("measurement-note").textContent = "For each file, give the coupler's ports in the analyser's order.";
        return;
    }

    const ownRound = round;
    byId("measurement-note").textContent = "Fitting the laminate to the measurement…";
    try {
        const files = await Promise.all(uploads.map(encode));
        const options = design.saved?.options ?? readAddress().options;
        const request = { design: design.id, options, files };
        if (ownRound === round) await comparing.run("api/compare", request, showComparison);
    } catch (failure) {
        if (ownRound !== round) return;
        byId("measurement-note").textContent = "";
        byId("measurement-error").textContent = failure.message;
    }
}

async function encode({ file, ports }) {
    return { name: file.name, ports, bytes: await base64Of(file) };
}

function showComparison(comparison) {
    showResponse(comparison.response);
    const note = ["The plots above now show the measurement over the prediction.", comparison.planes];
    byId("measurement-note").textContent = note.filter(Boolean).join(" ");
    const warnings = design.isDraft && !design.saved ? [DRAFT_WARNING, ...comparison.warnings] : comparison.warnings;
    const standing = { true: "keeps", false: "misses", null: "" }[comparison.meetsLimits];
    byId("comparison").replaceChildren(
        html("p", { class: `verdict ${standing}` }, comparison.verdict),
        html("ul", { class: "notice caution" }, ...listItems(warnings)),
        html("div", { class: "tables" }, ...comparison.bands.map(table)),
        html("p", { class: "hint" }, comparison.legend),
        table(comparison.fit),
        html("p", {}, comparison.conclusion),
    );
    if (comparison.secondSpin) byId("comparison").append(secondSpinRow(comparison.secondSpin));
}

function secondSpinRow({ options, designFile }) {
    const open = () => {
        openSecondSpin(options);
        scrollTo(0, 0);
    };
    return html(
        "div",
        { class: "row" },
        button("Open the second spin", open, { class: "primary" }),
        button("Download its design file", () => save(new Blob([designFile]), `${design.name}-second-spin.toml`)),
    );
}
