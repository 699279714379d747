// Holds the project, and does what the user asks of it.

import { byId, element, fill } from "./elements.js";
import { showError, showForm } from "./form.js";
import { showPicks, showResult } from "./result.js";
import { Refusal, asBase64, ask, download } from "./server.js";

const SECTIONS = ["given", "pick", "catalogs", "require", "waive"];

let project, form, view, pending;
let uploads = {};
let formsAsked = 0;
let changed = []; // The picks that the user set by hand, as opposed to those held fixed beside them.

const filled = (mapping) => Object.fromEntries(Object.entries(mapping).filter(([, value]) => value !== ""));
const request = () => ({ project: { ...project, require: filled(project.require) }, uploads });
const fileName = (suffix) => `${(project.title || project.machine.split(/[\\/]/).pop()).replace(/[^\p{L}\p{N}-]+/gu, "-").slice(0, 60)}.${suffix}`;

function say(text) {
  byId("status").textContent = text;
}

// A result that no longer matches the form must not pass for its answer.
function markStale(text) {
  pending?.abort();
  byId("result").classList.toggle("stale", Boolean(view));
  say(view ? text : "");
}

const guarded = (action) => async (...values) => {
  showError(null);
  try {
    await action(...values);
  } catch (error) {
    if (error.name === "AbortError") return;
    markStale("The result below is for the earlier input.");
    showError(error instanceof Refusal ? error : new Refusal(String(error)));
  }
};

// Project files may use short forms; the page works on the long ones.
function spelledOut(opened) {
  const long = (entry, key) => (typeof entry === "string" ? filled({ [key]: entry }) : entry);
  const whole = { ...opened };
  for (const key of SECTIONS) whole[key] = { ...opened[key] };
  for (const [choice, written] of Object.entries(whole.catalogs)) {
    const entry = long(written, "file");
    const columns = Object.entries(entry.columns || {}).map(([name, column]) => [name, long(column, "heading")]);
    whole.catalogs[choice] = { ...entry, columns: Object.fromEntries(columns) };
  }
  return whole;
}

// The form is drawn even if a catalogue is refused, since that is where it is mended.
async function loadForm() {
  const catalogs = Object.fromEntries(Object.entries(project.catalogs).filter(([, entry]) => Object.hasOwn(uploads, entry.file)));
  const describe = async (own) => (await ask("form", { project: { machine: project.machine, catalogs: own }, uploads })).json();
  const turn = ++formsAsked;
  let refusal;
  const described = await describe(catalogs).catch((error) => {
    refusal = error;
    return describe({});
  });
  if (turn !== formsAsked) return; // A later request has overtaken this one.
  form = described;
  for (const choice of form.choices) choice.isRead = !refusal;
  showForm(form, project, uploads, actions);
  if (refusal) throw refusal;
}

async function start(opened) {
  pending?.abort();
  [project, view, changed, uploads] = [spelledOut(opened), null, [], {}];
  byId("machine").value = project.machine;
  markStale("");
  showPicks(project, changed, actions);
  showResult(null);
  await loadForm();
}

async function design() {
  markStale("");
  pending = new AbortController();
  showPicks(project, changed, actions);
  const missing = form.inputs.find((item) => item.required && !project.given[item.name]);
  if (missing) throw new Refusal(missing.options.length ? "Choose one." : `This is required: a value ${missing.hint}.`, missing.name);
  say("Searching…");
  view = await (await ask("answer", request(), pending.signal)).json();
  byId("result").classList.remove("stale");
  showResult(view, form, actions);
  say("");
  byId("status").append(element("span", { class: "unseen" }, view.headline));
}

function setPicks(changes) {
  for (const [name, text] of Object.entries(changes)) {
    const isReplaced = (other) => other.startsWith(`${name}.`) || other === name.split(".")[0];
    project.pick = Object.fromEntries(Object.entries(project.pick).filter(([other]) => !isReplaced(other)));
    project.pick[name] = text;
  }
}

async function catalogChanged() {
  const used = Object.values(project.catalogs).map((entry) => entry.file);
  uploads = Object.fromEntries(Object.entries(uploads).filter(([name]) => used.includes(name)));
  markStale("The catalogue has changed. Press Design.");
  await loadForm();
}

const actions = {
  edit(section, name, value) {
    if (value) project[section][name] = value;
    else delete project[section][name];
    markStale("The input has changed. Press Design.");
  },
  rename(title) {
    project.title = title;
  },
  addRequirement() {
    let number = 1;
    while (`requirement_${number}` in project.require) number += 1;
    project.require[`requirement_${number}`] = "";
    showForm(form, project, uploads, actions);
    byId(`require-requirement_${number}`).focus();
  },
  give: guarded(async (given) => {
    Object.assign(project.given, given);
    showForm(form, project, uploads, actions);
    await design();
  }),
  pick: guarded(async (changes) => {
    setPicks(changes);
    await design();
  }),
  // The design as shown, with these parts changed and all others held.
  tryInstead: guarded(async (changes) => {
    const held = view.parts.filter((part) => !part.is_picked && typeof project.pick[part.name] !== "string");
    setPicks(Object.fromEntries(held.map((part) => [part.name, part.pick])));
    setPicks(changes);
    changed = Object.keys(changes);
    await design();
  }),
  keepPicks: guarded(async (isKept) => {
    project.pick = Object.fromEntries(Object.entries(project.pick).filter(([name]) => isKept(name)));
    changed = changed.filter(isKept);
    await design();
  }),
  upload: guarded(async (choice, file) => {
    if (file) {
      const content = await asBase64(file, choice);
      const earlier = project.catalogs[choice];
      // A mapping belongs to its file, so it is kept only for a file of the same name.
      const isSame = earlier?.file.split(/[\\/]/).pop() === file.name;
      project.catalogs[choice] = isSame ? earlier : { file: file.name, columns: {} };
      uploads[project.catalogs[choice].file] = content;
    } else {
      delete project.catalogs[choice];
    }
    await catalogChanged();
  }),
  mapColumn: guarded(async (choice, column, mapped) => {
    const columns = project.catalogs[choice].columns;
    columns[column] = filled(mapped);
    if (!Object.keys(columns[column]).length) delete columns[column];
    await catalogChanged();
  }),
  chooseSheet: guarded(async (choice, sheet) => {
    project.catalogs[choice] = filled({ ...project.catalogs[choice], sheet });
    await catalogChanged();
  }),
};

const report = (kind) => guarded(async () => {
  say("Writing the report…");
  await download(`report/${kind}`, request(), fileName(kind));
  say(byId("result").classList.contains("stale") ? "The report is for the new input; the result below is not." : "");
});

byId("form").addEventListener("submit", (event) => {
  event.preventDefault();
  guarded(async () => {
    await design();
    byId("headline").scrollIntoView({ block: "nearest" });
  })();
});
byId("machine").addEventListener("change", guarded((event) => start({ machine: event.target.value })));
byId("open").addEventListener("click", () => byId("project-file").click());
byId("project-file").addEventListener("change", guarded(async (event) => {
  const [file] = event.target.files;
  if (!file) return;
  const content = await asBase64(file);
  event.target.value = "";
  await start(await (await ask("open", { name: file.name, content })).json());
  await design();
}));
byId("save").addEventListener("click", guarded(() => download("save", { project: request().project }, fileName("yaml"))));
byId("report-pdf").addEventListener("click", report("pdf"));
byId("report-html").addEventListener("click", report("html"));

guarded(async () => {
  const machines = await (await ask("machines")).json();
  fill(byId("machine"), machines.map((machine) => element("option", { value: machine.name }, machine.title)));
  await start({ machine: machines[0].name });
})();
