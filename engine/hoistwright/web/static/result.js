// The answer: the verdict, what to change, the parts, the checks and the figures.

import { button, byId, cell, element, fill, select, table } from "./elements.js";

const MARKS = { ok: "✓", FAIL: "✗", warning: "!", waived: "!", "n/a": "–" };

const section = (title, items, content) => items.length > 0 && [element("h3", {}, title), content];
const list = (items, show = (text) => text) => element("ul", {}, items.map((item) => element("li", {}, show(item))));
const pickText = (pick) => (Array.isArray(pick) ? pick.map(pickText).join(" or ") : typeof pick === "object" ? pick.name ?? "own" : pick);

function remedies(title, items, apply) {
  const show = (item) => (Object.keys(item.changes ?? item.given).length ? button(item.text, () => apply(item), { class: "remedy" }) : item.text);
  return section(title, items, element("ul", { class: "remedies" }, items.map((item) => element("li", {}, show(item)))));
}

function diagnosis(view, actions) {
  if (view.status === "feasible") return view.notes.map((note) => element("p", { class: "note" }, note));
  const failed = view.checks.filter((check) => check.word === "FAIL");
  return [
    section(`Conflict: ${view.conflict}`, view.conflict_checks, list(view.conflict_checks, (check) => [element("strong", {}, `${check.label}: `), check.why || check.rule])),
    section(view.is_closest ? "What the closest design fails" : "Why it fails", failed, list(failed, (check) => [
      element("strong", {}, `${check.label}: `), `${check.miss} ${check.why}`,
      element("code", {}, check.rule), element("code", {}, check.numbers),
      check.source && element("span", { class: "note" }, `Source: ${check.source}`),
    ])),
    remedies("Repairs: each passes every check", view.repairs, (item) => actions.pick(item.changes)),
    remedies("Or change the duty", view.limits, (item) => actions.give(item.given)),
    remedies("Or widen the choice", view.wider, (item) => actions.pick(item.changes)),
    view.notes.map((note) => element("p", { class: "note" }, note)),
  ];
}

function partRow(part, form, actions) {
  const options = form.choices.find((choice) => choice.name === part.name)?.options ?? [];
  const attributes = { id: `part-${part.name}`, onchange: (event) => actions.tryInstead({ [part.name]: event.target.value }) };
  const fixed = element("input", {
    type: "checkbox", id: `fixed-${part.name}`, checked: part.is_picked, "aria-label": `Fix ${part.label}`,
    onchange: (event) => (event.target.checked ? actions.pick({ [part.name]: part.pick }) : actions.keepPicks((name) => name !== part.name)),
  });
  return element("tr", {},
    cell(element("label", { for: attributes.id }, part.label)),
    cell(options.length ? select(attributes, options, part.pick) : element("input", { type: "text", value: part.pick, ...attributes })),
    cell(fixed), cell(part.figures, "note"));
}

function checkRow(check) {
  const bar = check.utilization !== null && element("span", { class: "bar", "aria-hidden": "true" }, element("span"));
  if (bar) bar.firstChild.style.width = `${(100 * Math.min(check.utilization, 1.2)) / 1.2}%`;
  return element("tr", { class: check.word.replace("/", ""), title: check.why },
    cell(`${MARKS[check.word]} ${check.word}`, "word"), cell(check.label), cell(check.value, "number"), cell(check.limit, "tight"),
    cell([bar, check.percent, check.governs && element("strong", {}, " governs")], "tight"));
}

export function showPicks(project, changed, actions) {
  const names = Object.keys(project.pick);
  const keepsSome = changed.length > 0 && changed.length < names.length;
  fill(byId("picks"), names.length > 0 && [
    element("span", {}, "Fixed:"),
    names.map((name) => button(`${name} ${pickText(project.pick[name])} ✕`, () => actions.keepPicks((other) => other !== name), { class: "chip", "aria-label": `Free ${name}` })),
    keepsSome && button("Keep my change, search the rest", () => actions.keepPicks((name) => changed.includes(name))),
    button("Free all", () => actions.keepPicks(() => false)),
  ]);
}

export function showResult(view, form, actions) {
  if (!view) return fill(byId("result"), element("p", { class: "empty" }, "Fill in the duty, each figure with its unit, and press Design."));
  fill(byId("result"),
    element("h2", { id: "headline", class: view.status, tabindex: "-1" }, `${{ feasible: "✓", infeasible: "✗" }[view.status] ?? "?"} ${view.headline}`),
    diagnosis(view, actions),
    section("Warnings", view.warnings, list(view.warnings)),
    element("div", { class: "columns" },
      view.parts.length > 0 && element("div", { class: "wide" },
        element("h3", {}, view.is_closest ? "The closest design, which fails" : "Parts"),
        table(["Part", "Change one to try it", "Fixed", ""], view.parts.map((part) => partRow(part, form, actions)), { id: "parts" }),
        element("p", { class: "note" }, view.next_smaller)),
      element("div", {}, section("Key figures", view.key_figures, table([], view.key_figures.map((item) => element("tr", {}, cell(item.label), cell(item.text, "number"))))))),
    section("Checks", view.checks, table(["Result", "Check", "Value", "Limit", "Utilisation"], view.checks.map(checkRow), { id: "checks" })),
    section("Figures", view.figures, element("div", { class: "figures" }, view.figures.map((item) =>
      element("figure", {}, element("img", { src: item.image, alt: item.title }), element("figcaption", {}, element("strong", {}, `${item.title}. `), item.why))))),
    section("Alternatives", view.alternatives, table(["What differs", "How it ranks", ""], view.alternatives.map((item) =>
      element("tr", {}, cell(item.text), cell(item.reason), cell(button("Try", () => actions.tryInstead(item.changes), { "aria-label": `Try ${item.text}` })))))),
    section("Not checked", view.not_checked, list(view.not_checked)));
}
