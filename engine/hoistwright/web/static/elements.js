// Builds elements. Text only ever goes in as text nodes, so it cannot become markup.

export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...present(children));
  return made;
}

const present = (children) => children.flat(Infinity).filter(Boolean);

export const byId = (id) => document.getElementById(id);

// Keeps the keyboard's place, which redrawing would lose.
export function fill(container, ...children) {
  const focused = container.contains(document.activeElement) ? document.activeElement.id : null;
  container.replaceChildren(...present(children));
  if (focused !== null) (byId(focused) ?? byId("headline") ?? byId("design")).focus({ preventScroll: true });
}

export const button = (text, onclick, attributes = {}) => element("button", { type: "button", onclick, ...attributes }, text);

// `options` are values, or pairs of a value and its text. A value that is not among them is added.
export function select(attributes, options, value) {
  const pairs = options.map((option) => (Array.isArray(option) ? option : [option, option]));
  if (!pairs.some(([own]) => own === value)) pairs.unshift([value, value]);
  return element("select", attributes, pairs.map(([own, text]) => element("option", { value: own, selected: own === value }, text)));
}

export function table(headings, rows, attributes = {}) {
  const head = headings.length > 0 && element("thead", {}, element("tr", {}, headings.map((text) => element("th", { scope: "col" }, text))));
  return element("table", attributes, head, element("tbody", {}, rows));
}

export const cell = (content, kind) => element("td", { class: kind }, content);
