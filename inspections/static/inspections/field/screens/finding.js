// One finding: what it is, how grave, and a photo. The rest is there for those who need it.
import { ask, button, h, note } from "../dom.js";
import { doubtsOfFinding } from "../doubts.js";
import { fieldsOf, optionsOf } from "../fields.js";
import { materialOf, photosOf, removeFinding, settleFinding, suits } from "../findings.js";
import { draw, go } from "../frame.js";
import { catalogue } from "../setting.js";
import { QUANTITIES } from "../visit.js";
import { saveEdit } from "../visits.js";
import { componentName, figure, fill, numberIn } from "../wording.js";
import { doubtNotes, refusalNotes } from "./facts.js";
import { photoStrip } from "./pictures.js";

const MOST_USUAL = ["decay", "leak", "checks", "splitting", "corrosion", "fatigue_crack", "loose_parts", "flaking_paint", "impact"];
const REDRAWN_BY = ["deficiency", "component", "resolved"];

export function componentOptions(pack) {
  return [null, ...pack.components.map(({ id }) => id)].map((id) => ({ value: id ?? "", label: componentName(pack, id) }));
}

// The usual ones for the material are one tap away, and every other is in the list below them.
function deficiencyFields(fields, finding, material) {
  const usual = MOST_USUAL.filter((name) => suits(catalogue.deficiency_materials[name], material));
  const shown = [...new Set([...usual, finding.deficiency].filter(Boolean))];
  const all = optionsOf(catalogue.deficiencies).sort((one, other) => one.label.localeCompare(other.label));
  return [
    fields.choice("deficiency", gettext("What is wrong?"), shown.map((value) => ({ value, label: catalogue.deficiencies[value] }))),
    fields.select("deficiency", gettext("Or choose from all"), [{ value: "", label: gettext("Nothing is wrong") }, ...all]),
  ];
}

function quantityFields(fields, part) {
  const labels = [gettext("1 Good"), gettext("2 Fair"), gettext("3 Poor"), gettext("4 Severe")];
  const unit = { m: "m", m2: "m²", m3: "m³" }[part?.quantity_unit] ?? "";
  const legend = part?.quantity
    ? fill(gettext("Quantity in each condition state, of %(whole)s"), { whole: `${figure(part.quantity)} ${unit}` })
    : gettext("Quantity in each condition state");
  return h("fieldset", {}, h("legend", {}, legend),
    h("div", { class: "pair" }, QUANTITIES.map((name, at) => fields.number(name, labels[at]))));
}

async function remove(visit, finding) {
  const count = photosOf(visit, finding.id).length;
  const text = fill(ngettext("Its photo is removed too.", "Its %(count)s photos are removed too.", count), { count });
  const isSure = finding.isBlank || await ask(gettext("Remove this finding?"), count > 0 && text, [["yes", gettext("Remove it"), "danger"]]);
  if (!isSure) return;
  removeFinding(visit, finding);
  saveEdit(visit);
  go(`#/visit/${visit.id}`, { replace: true });
}

export function findingScreen(visit, { pack }, id) {
  const finding = visit.findings.find((each) => each.id === id);
  if (!finding) return { instead: `#/visit/${visit.id}` };
  const doubts = h("div", { "aria-live": "polite", class: "doubts" }, doubtNotes(doubtsOfFinding(pack, finding)));
  const fields = fieldsOf(finding, (name) => {
    settleFinding(visit, finding);
    saveEdit(visit);
    if (REDRAWN_BY.includes(name)) draw();
    else doubts.replaceChildren(...doubtNotes(doubtsOfFinding(pack, finding)));
  });
  const material = materialOf(pack, finding.component);
  const isTimber = suits(["timber"], material);
  const isDecay = catalogue.rot.includes(finding.deficiency) || numberIn(finding.decay_rating) > 0;
  const severities = optionsOf(catalogue.severities).map((each) => ({ ...each, meaning: catalogue.severity_meanings[each.value] }));
  const decayRatings = catalogue.decay_meanings.map(({ value, name, meaning }) => ({ value, label: `${value} ${name}`, meaning }));
  const decayRating = fields.choice("decay_rating", gettext("How far has the decay gone?"),
    [...decayRatings, { value: "", label: gettext("Not rated") }], "options");
  return {
    above: gettext("Finding"),
    title: componentName(pack, finding.component),
    body: [
      refusalNotes(visit, id),
      finding.resolved && note("good", gettext("You have marked this defect as gone. It closes when the visit is approved.")),
      deficiencyFields(fields, finding, material),
      !finding.resolved && fields.choice("severity", gettext("How grave is it?"), severities, "options two"),
      photoStrip(visit, id),
      isDecay && !finding.resolved && decayRating,
      fields.text("location", gettext("Where on the component?"), { maxlength: 200 }),
      fields.longText("note", gettext("Note")),
      h("details", { id: "more" }, h("summary", {}, gettext("Action, moisture and quantities")),
        fields.text("recommended_action", gettext("Recommended action"), { maxlength: 500 }),
        (isTimber || finding.moisture_percent) && fields.number("moisture_percent", gettext("Moisture, %")),
        isTimber && !isDecay && decayRating,
        quantityFields(fields, pack.components.find((part) => part.id === finding.component)),
        fields.select("component", gettext("Component"), componentOptions(pack)),
        fields.tick("resolved", gettext("This defect is gone"))),
    ],
    actions: [
      doubts,
      button(gettext("Remove"), () => remove(visit, finding)),
      h("a", { class: "button primary", href: `#/visit/${visit.id}` }, gettext("Done")),
    ],
  };
}
