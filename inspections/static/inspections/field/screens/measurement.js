// One measurement, with the methods that suit its component.
import { ask, button, h, list } from "../dom.js";
import { doubtsOfMeasurement } from "../doubts.js";
import { fieldsOf, optionsOf } from "../fields.js";
import { materialOf, on, suits } from "../findings.js";
import { draw, go } from "../frame.js";
import { catalogue } from "../setting.js";
import { newId } from "../visit.js";
import { saveEdit } from "../visits.js";
import { componentName, fill, numberIn } from "../wording.js";
import { doubtNotes, lastValueText, refusalNotes } from "./facts.js";
import { componentOptions } from "./finding.js";

const WITH_A_FACE = ["probing", "drilling", "coring", "micro_drill"];
const TYPING_PAUSE_MS = 700;

function methodOptions(measurement, material) {
  return Object.entries(catalogue.scales)
    .filter(([name, scale]) => name === measurement.method || suits(scale.usual.materials, material))
    .map(([value, { label }]) => ({ value, label }));
}

// What the new method does not ask for must not be sent unseen.
function dropOtherMethodsValues(measurement) {
  if (![...WITH_A_FACE, "thickness"].includes(measurement.method)) measurement.face = "";
  if (measurement.method !== "pin_moisture") Object.assign(measurement, { depth_mm: "", temperature_c: "", uncorrected: false });
}

function valueFields(fields, { method }, pack, component) {
  const scale = catalogue.scales[method];
  const label = fill(gettext("Value, %(unit)s"), { unit: scale.unit });
  const before = on(pack.last_values, component).filter((last) => last.method === method);
  const places = [...new Set(before.map((last) => last.location).filter(Boolean))];
  return [
    // A phone's number pad may lack the minus sign.
    scale.low < 0 ? fields.text("value", label) : fields.number("value", label),
    fields.text("location", gettext("Where on the component?"), { maxlength: 200, list: "places" }),
    h("datalist", { id: "places" }, places.map((place) => new Option(place))),
    list(before.slice(-5).map(lastValueText), "bullets quiet"),
    WITH_A_FACE.includes(method) && fields.choice("face", gettext("From which face?"), optionsOf(catalogue.faces)),
    method === "thickness" && fields.choice("face", gettext("Of which plate?"), optionsOf({
      top: gettext("Top flange"), bottom: gettext("Bottom flange"), left: gettext("Web, from the left"), right: gettext("Web, from the right"),
    })),
    method === "pin_moisture" && [
      h("div", { class: "pair" },
        fields.number("depth_mm", gettext("Pin depth, mm")),
        fields.text("temperature_c", gettext("Wood temperature, °C"))),
      fields.tick("uncorrected", gettext("The meter did not correct for temperature")),
    ],
  ];
}

export function measurementScreen(visit, { pack }, id) {
  const measurement = visit.measurements.find((each) => each.id === id);
  if (!measurement) return { instead: `#/visit/${visit.id}` };
  const hasValue = () => numberIn(measurement.value) !== null;
  const questions = () => (hasValue() ? doubtNotes(doubtsOfMeasurement(pack, measurement)) : []);
  const doubts = h("div", { "aria-live": "polite", class: "doubts" }, questions());
  let timer;
  const fields = fieldsOf(measurement, (name) => {
    if (name === "method") dropOtherMethodsValues(measurement);
    saveEdit(visit);
    clearTimeout(timer);
    // The 1 of a 16 that is being typed is no unlikely value.
    if (["method", "component"].includes(name)) draw();
    else timer = setTimeout(() => doubts.replaceChildren(...questions()), TYPING_PAUSE_MS);
  });
  const remove = async () => {
    if (hasValue() && !(await ask(gettext("Remove this measurement?"), "", [["yes", gettext("Remove it"), "danger"]]))) return;
    visit.measurements = visit.measurements.filter((other) => other !== measurement);
    saveEdit(visit);
    go(`#/visit/${visit.id}`, { replace: true });
  };
  const another = () => {
    const next = { ...measurement, id: newId(), value: "", location: "", note: "" };
    visit.measurements.push(next);
    saveEdit(visit);
    go(`#/visit/${visit.id}/measurement/${next.id}`, { replace: true });
    document.getElementById("value")?.focus();
  };
  const choose = (method) => {
    measurement.method = method;
    draw();
    document.getElementById("value").focus();
  };
  const component = measurement.component || null;
  const methods = methodOptions(measurement, materialOf(pack, component));
  return {
    above: gettext("Measurement"),
    title: componentName(pack, component),
    body: [
      refusalNotes(visit, id),
      // Once it is chosen, the method folds away, so that the value stays above the keyboard.
      measurement.method
        ? fields.select("method", gettext("What did you measure?"), methods)
        : h("div", { class: "stack" }, methods.map(({ value, label }) => button(label, () => choose(value)))),
      catalogue.scales[measurement.method] && valueFields(fields, measurement, pack, component),
      h("details", { id: "more" }, h("summary", {}, gettext("Note and component")),
        fields.longText("note", gettext("Note")),
        fields.select("component", gettext("Component"), componentOptions(pack))),
    ],
    actions: [
      doubts,
      button(gettext("Remove"), remove),
      measurement.method && button(gettext("Add another"), another),
      h("a", { class: "button primary", href: `#/visit/${visit.id}` }, gettext("Done")),
    ],
  };
}
