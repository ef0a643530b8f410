// Form fields that write into an object as they are changed, and then call `onEdit`.
import { h } from "./dom.js";

export function fieldsOf(values, onEdit) {
  const write = (name, value) => {
    values[name] = value;
    onEdit(name);
  };

  function text(name, label, attributes = {}, kind = "input") {
    const input = h(kind, { name, id: name, autocomplete: "off", ...attributes });
    input.value = values[name] ?? "";
    input.oninput = () => write(name, input.value);
    return h("label", { class: "field" }, h("span", {}, label), input);
  }

  // Each option is { value, label } and perhaps a `meaning`.
  function choice(name, legend, options, kind = "chips") {
    const radios = options.map(({ value, label, meaning }) => h("label", {},
      h("input", {
        type: "radio", name, value, id: `${name}-${value}`,
        checked: String(values[name] ?? "") === String(value),
        onchange: () => write(name, value),
      }),
      h("span", {}, h("b", {}, label), meaning && [" ", h("small", {}, meaning)])));
    return h("fieldset", {}, h("legend", {}, legend), h("div", { class: kind }, radios));
  }

  function select(name, label, options) {
    const input = h("select", { name, id: name }, options.map((each) => new Option(each.label, each.value)));
    input.value = values[name] ?? "";
    input.onchange = () => write(name, input.value);
    return h("label", { class: "field" }, h("span", {}, label), input);
  }

  function tick(name, label, id = name) {
    const onchange = ({ target }) => write(name, target.checked);
    const input = h("input", { type: "checkbox", id, checked: Boolean(values[name]), onchange });
    return h("label", { class: "tick" }, input, h("span", {}, label));
  }

  return {
    text,
    choice,
    select,
    tick,
    number: (name, label) => text(name, label, { inputmode: "decimal" }),
    longText: (name, label) => text(name, label, { rows: 3, maxlength: 20000 }, "textarea"),
  };
}

export function optionsOf(labels) {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}
