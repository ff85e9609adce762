// Keeps the page in step with its address. Every action changes the address, and `follow` does the rest.

import { isSameOptions, readAddress, writeAddress } from "./address.js";
import { fetchForm, Job } from "./api.js";
import { showCandidates } from "./candidates.js";
import { byId } from "./dom.js";
import { buildForm, fillForm, readForm, showFieldErrors } from "./form.js";
import { setUpMeasurement } from "./measurement.js";
import { showActivity, showFailure } from "./notices.js";
import { setUpPins } from "./pins.js";
import { setUpRemedies } from "./remedies.js";
import { markStale, showDesign, showProgress, showWelcome } from "./result.js";
import { forgetSaved, leaveSaved, setUpSaved, showSaved } from "./saved.js";

const TYPING_PAUSE_MS = 300;

const drafting = new Job();
const tuning = new Job();

/** The options whose drafts are here or on their way. */
let drafted = null;
let drafts = [];
let pause = 0;

/** Successive edits of one field are one step for Back. */
let lastEdited = null;

function follow() {
    lastEdited = null;
    clearTimeout(pause);
    tuning.stop();
    showFailure(null);
    leaveSaved();
    const { options, saved } = readAddress();
    if (saved) followSaved(saved);
    else if (drafted && isSameOptions(options, drafted)) showChoice();
    else draft(options);
}

function followSaved(id) {
    drafting.stop();
    drafted = null;
    showSaved(id);
}

function go(request, how) {
    writeAddress(request, how);
    follow();
}

function open(options) {
    fillForm(options);
    go({ options });
}

/** The button that was pressed goes away, so the focus moves to where the new design will be. */
function openChanged(options) {
    open(options);
    document.querySelector("main").focus();
}

function openExample(options) {
    forgetSaved();
    open(options);
}

/** What is shown no longer answers the form, so its work stops at once. The next draft waits for a pause in typing. */
function onEdit(field) {
    const options = readForm();
    if (drafted && isSameOptions(options, drafted)) return;
    drafting.stop();
    tuning.stop();
    drafted = null;
    leaveSaved();
    markStale();
    clearTimeout(pause);
    pause = setTimeout(() => {
        go({ options }, { replace: field === lastEdited });
        lastEdited = field;
    }, TYPING_PAUSE_MS);
}

async function draft(options) {
    drafting.stop();
    drafted = options;
    drafts = [];
    showFieldErrors({});
    if (!options.f1) {
        showActivity("");
        showWelcome();
        return;
    }

    markStale();
    showActivity("Drafting…");
    try {
        if (!(await drafting.run("api/draft", { options }, (line) => addDraft(line.design)))) return;
        showActivity("");
        if (chosenPlace() > drafts.length) go({ options }, { replace: true });
    } catch (failure) {
        drafted = null;
        fail(failure);
    }
}

function addDraft(design) {
    drafts.push(design);
    showActivity("Drafting other candidates…");
    if (drafts.length === chosenPlace()) showChoice();
    else if (drafts.length > chosenPlace()) showCandidates(drafts, chosenPlace(), pick);
}

function chosenPlace() {
    return readAddress().candidate ?? 1;
}

function pick(candidate) {
    go({ options: readAddress().options, candidate });
}

function showChoice() {
    const chosen = drafts[chosenPlace() - 1];
    if (!chosen) return;
    showCandidates(drafts, chosenPlace(), pick);
    showDesign(chosen);

    // With no candidate picked, the request is tuned as the command line would tune it.
    const { options, candidate, isTuned } = readAddress();
    if (isTuned) tune({ options, pins: candidate ? chosen.pins : null });
}

async function tune(request) {
    showProgress({ stage: "Starting", fraction: 0 });
    try {
        await tuning.run("api/tune", request, tuningWatcher());
    } catch (failure) {
        showDesign(drafts[chosenPlace() - 1]);
        fail(failure);
    }
}

/** A board that falls short is shown, and can be used, while its remedies are tried. */
function tuningWatcher() {
    let hasBoard = false;
    return line => {
        hasBoard ||= Boolean(line.design);
        showActivity(hasBoard ? (line.stage ?? "") : "");
        if (line.design) showDesign(line.design);
        else if (!hasBoard) showProgress(line);
    };
}

/** A half-typed value is wrong for a moment, so a field's fault gets no banner. */
function fail(failure) {
    const fields = failure.fields ?? {};
    const isInFields = Object.keys(fields).length > 0;
    showFieldErrors(fields);
    showActivity(isInFields ? failure.message : "");
    showFailure(isInFields ? null : failure, follow);
}

function followHistory() {
    fillForm(readAddress().options);
    follow();
}

try {
    const form = await fetchForm();
    buildForm(form, { onEdit, onExample: openExample });
    setUpPins(form.pins, openChanged);
    setUpRemedies(openChanged);
    setUpMeasurement(form.upload, openChanged);
    setUpSaved(form.upload, (saved) => go({ options: {}, saved }));
    byId("tune").addEventListener("click", () => go({ ...readAddress(), isTuned: true }));
    byId("cancel").addEventListener("click", () => go({ ...readAddress(), isTuned: false }, { replace: true }));
    byId("request").addEventListener("focusin", () => (lastEdited = null));
    addEventListener("popstate", followHistory);
    followHistory();
} catch (failure) {
    showFailure(failure, () => location.reload());
}
