// The form, made from a machine's inputs. Each field writes straight into the project.

import { button, byId, element, fill, select } from "./elements.js";

// An error is shown in the field whose `data-field` is its subject.
function field(name, id, label, control, note) {
  control.id = id;
  control.setAttribute("aria-describedby", `${id}-error ${id}-note`);
  return element("div", { class: "field", "data-field": name },
    element("label", { for: id }, label), control,
    element("p", { id: `${id}-error`, class: "error" }),
    element("p", { id: `${id}-note`, class: "note" }, note));
}

const textBox = (value, placeholder, write) =>
  element("input", { type: "text", value, placeholder, autocomplete: "off", spellcheck: "false", oninput: (event) => write(event.target.value.trim()) });

function inputField(item, project, actions) {
  const value = project.given[item.name] ?? "";
  const write = (text) => actions.edit("given", item.name, text);
  const blank = item.required ? "Choose" : item.hint === "optional" ? "Not given" : `Default: ${item.hint}`;
  const control = item.options.length
    ? select({ onchange: (event) => write(event.target.value) }, [["", blank], ...item.options], value)
    : textBox(value, item.hint, write);
  control.required = item.required;
  return field(item.name, `given-${item.name}`, item.label + (item.required ? " (required)" : ""), control, !item.duty && item.source);
}

function columnFields(choice, entry, actions) {
  const needsWork = (column) => column.fault || (column.needed && !column.heading);
  const rows = choice.catalog.columns.map((column) => {
    const mapped = entry.columns[column.name] ?? {};
    const map = (change) => actions.mapColumn(choice.name, column.name, { ...mapped, ...change });
    const id = `column-${choice.name}-${column.name}`;
    const blank = mapped.heading || !column.heading ? "Choose its heading" : `Found: ${column.heading}`;
    const made = field(`${choice.name}.${column.name}`, id, column.label + (column.needed ? " (needed)" : ""),
      select({ onchange: (event) => map({ heading: event.target.value }) }, [["", blank], ...choice.catalog.headings], mapped.heading ?? ""));
    if (column.unit) {
      byPart(made, "select").after(element("input", {
        id: `${id}-unit`, type: "text", value: mapped.unit ?? "", "aria-label": `Unit of ${column.label}`,
        placeholder: `Unit, such as ${column.unit}`, onchange: (event) => map({ unit: event.target.value.trim() }),
      }));
    }
    if (needsWork(column)) byPart(made, ".note").textContent = column.fault || "Not found. Choose its heading.";
    return made;
  });
  return fold(`columns-${choice.name}`, "Columns", rows, choice.catalog.columns.some(needsWork));
}

const byPart = (parent, selector) => parent.querySelector(selector);

function catalogField(choice, project, uploads, actions) {
  const entry = project.catalogs[choice.name];
  const isUploaded = entry && Object.hasOwn(uploads, entry.file);
  const control = element("input", {
    type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xls,.ods",
    onchange: (event) => event.target.files[0] && actions.upload(choice.name, event.target.files[0]),
  });
  let note = `The shipped one: ${choice.catalog.rows} typical rows.`;
  if (entry) note = !isUploaded ? `The project uses ${entry.file}.` : choice.isRead ? `${entry.file}: ${choice.catalog.rows} rows, ${choice.catalog.form}.` : entry.file;
  const sheet = isUploaded && /\.(xlsx?|ods)$/i.test(entry.file) && field("", `sheet-${choice.name}`, "Sheet",
    element("input", { type: "text", value: entry.sheet ?? "", placeholder: "The first that fits", onchange: (event) => actions.chooseSheet(choice.name, event.target.value.trim()) }));
  return element("div", {},
    field(`catalog ${choice.name}`, `catalog-${choice.name}`, `${choice.label} catalogue`, control, note), sheet,
    isUploaded && choice.isRead && columnFields(choice, entry, actions),
    entry && button("Use the shipped one", () => actions.upload(choice.name, null)));
}

function requirementFields(project, actions) {
  const fields = Object.entries(project.require).map(([name, entry]) => {
    const write = (text) => actions.edit("require", name, text && typeof entry === "object" ? { ...entry, rule: text } : text);
    return field(name, `require-${name}`, name, textBox(entry.rule ?? entry, "name <= limit with its unit", write));
  });
  return [fields, button("Add a requirement", actions.addRequirement, { id: "add-requirement" })];
}

function waiverFields(form, project, actions) {
  return form.checks.map((check) => field(`waive ${check.name}`, `waive-${check.name}`, check.label,
    textBox(project.waive[check.name] ?? "", "The reason, to waive it", (text) => actions.edit("waive", check.name, text))));
}

function fold(id, title, content, isOpen = false) {
  return element("details", { id, open: isOpen || byId(id)?.open },
    element("summary", { id: `${id}-summary` }, title), element("div", { class: "fields" }, content));
}

export function showForm(form, project, uploads, actions) {
  const fields = (items) => items.map((item) => inputField(item, project, actions));
  const counted = (title, count) => (count ? `${title} (${count} set)` : title);
  const assumptions = form.inputs.filter((item) => !item.duty);
  const catalogs = form.choices.filter((choice) => choice.catalog);
  byId("description").textContent = form.description;
  fill(byId("duty"), fields(form.inputs.filter((item) => item.duty)));
  fill(byId("folds"),
    assumptions.length > 0 && fold("assumptions", counted("Assumptions", assumptions.filter((item) => project.given[item.name]).length), fields(assumptions)),
    catalogs.length > 0 && fold("catalogs", counted("Your catalogues", Object.keys(project.catalogs).length), catalogs.map((choice) => catalogField(choice, project, uploads, actions))),
    fold("requirements", counted("Your requirements", Object.keys(project.require).length), requirementFields(project, actions)),
    form.checks.length > 0 && fold("waivers", counted("Waivers", Object.keys(project.waive).length), waiverFields(form, project, actions)),
    fold("naming", "Title", field("title", "title", "Title of the report", textBox(project.title ?? "", form.title, actions.rename))));
}

export function showError(refusal) {
  for (const place of document.querySelectorAll(".error")) place.textContent = "";
  for (const control of document.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
  if (!refusal) return;
  const message = refusal.message.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
  const holders = [...document.querySelectorAll("[data-field]")];
  const names = refusal.field ? [refusal.field, `catalog ${refusal.field.split(".")[0]}`] : [];
  const holder = names.map((name) => holders.find((own) => own.dataset.field === name)).find(Boolean);
  if (!holder) {
    byId("problem").textContent = `Error: ${refusal.field ? `${refusal.field}: ` : ""}${message}`;
    byId("problem").scrollIntoView({ block: "nearest" });
    return;
  }
  for (let parent = holder.closest("details"); parent; parent = parent.parentElement.closest("details")) parent.open = true;
  byPart(holder, ".error").textContent = `Error: ${message}`;
  const control = byPart(holder, "input, select");
  control.setAttribute("aria-invalid", "true");
  control.focus();
  holder.scrollIntoView({ block: "nearest" });
}
