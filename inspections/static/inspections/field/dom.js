// Builds elements. Text only ever becomes text nodes, so nobody's words can turn into markup.
const SVG = "http://www.w3.org/2000/svg";

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element[name] = value;
    else if (value === true) element.setAttribute(name, "");
    else if (value || value === 0 || value === "") element.setAttribute(name, value);
  }
  element.append(...nodes(children));
  return element;
}

// Nested lists are flattened, and what a failed condition leaves behind is dropped.
export const nodes = (children) => [children].flat(Infinity).filter(Boolean);

export function h(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS(SVG, tag), attributes, children);
}

const ICONS = {
  back: "M15 5l-7 7 7 7",
  bridge: "M2 18h20L12 6zM12 6v12",
  camera: "M3 8h4l2-3h6l2 3h4v11H3zM15.5 13a3.5 3.5 0 11-7 0 3.5 3.5 0 017 0z",
  done: "M5 13l4 4L19 7",
  offline: "M4 4l16 16M5 13a10 10 0 014-2.5M2 9a15 15 0 013-2M11 5a15 15 0 0111 4M12 19v.1",
  outbox: "M4 14v6h16v-6M12 15V4M7 9l5-5 5 5",
  person: "M16 8a4 4 0 11-8 0 4 4 0 018 0zM4 21c0-8 16-8 16 0",
  plus: "M12 5v14M5 12h14",
  ruler: "M3 8h18v8H3zM8 8v4M12 8v3M16 8v4",
  warning: "M12 3l10 18H2zM12 10v5M12 18v.1",
};

export function icon(name) {
  const attributes = { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" };
  return svg("svg", attributes, svg("path", { d: ICONS[name] }));
}

export function button(label, onclick, attributes = {}) {
  return h("button", { type: "button", onclick, ...attributes }, label);
}

// The tone is "critical", "warning", "good" or none. An icon and the words carry it too.
export function tag(text, tone = "") {
  const sign = { critical: "warning", good: "done" }[tone];
  return h("span", { class: `tag ${tone}` }, sign && icon(sign), text);
}

export function note(tone, ...children) {
  return h("div", { class: `note ${tone}` }, children);
}

export function section(title, ...children) {
  return h("section", {}, h("h2", {}, title), children);
}

export function list(items, kind = "cards") {
  return items.length > 0 && h("ul", { class: kind }, items.map((item) => h("li", {}, item)));
}

export const quiet = (...children) => h("p", { class: "quiet" }, children);

// Resolves to the value of the chosen answer, or to null. Each answer is [value, label, class].
export function ask(title, text, answers) {
  return new Promise((resolve) => {
    const dialog = h("dialog", { "aria-labelledby": "question" }, h("h2", { id: "question" }, title));
    const choose = (value) => () => dialog.close(value);
    dialog.append(
      h("div", {}, text),
      h("div", { class: "stack" },
        answers.map(([value, label, kind]) => button(label, choose(value), { class: kind })),
        button(gettext("Cancel"), choose(""), { autofocus: true })),
    );
    dialog.onclick = ({ target }) => void (target.closest("a") && dialog.close());
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue || null);
    };
    document.body.append(dialog);
    dialog.showModal();
  });
}

let statusTimer;

// A short confirmation, which a screen reader also speaks.
export function say(text) {
  const status = document.getElementById("status");
  status.textContent = text;
  clearTimeout(statusTimer);
  statusTimer = setTimeout(() => status.replaceChildren(), 4000);
}
