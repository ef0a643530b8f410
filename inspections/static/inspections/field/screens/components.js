// The visit, component by component.
import { button, h, icon, list, note, quiet, say, tag } from "../dom.js";
import { doubtsOfFinding, doubtsOfMeasurement } from "../doubts.js";
import { fieldsOf } from "../fields.js";
import {
  addFinding, dropBlanks, findingOf, isChecked, isMeasured, markAsBefore, markGone, markSound, on, photosOf,
  removeFinding, saysSound, showsDamage, unansweredDefects,
} from "../findings.js";
import { draw, go } from "../frame.js";
import { catalogue } from "../setting.js";
import { hasCritical, newId } from "../visit.js";
import { saveEdit, saveVisit } from "../visits.js";
import { bridgeName, componentName, fill, findingName, joined, numberIn, reading } from "../wording.js";
import { alertNote, defectFacts, lastValueText, severityTag } from "./facts.js";
import { reviewNotes } from "./finish.js";

function edit(visit, change, confirmation) {
  change();
  saveEdit(visit);
  draw();
  if (confirmation) say(confirmation);
}

function open(visit, step, entry) {
  saveVisit(visit);
  go(`#/visit/${visit.id}/${step}/${entry.id}`);
}

function measure(visit, values) {
  const measurement = { id: newId(), ...values };
  visit.measurements.push(measurement);
  open(visit, "measurement", measurement);
}

const questioned = (doubts) => [...doubts].length > 0 && tag(gettext("Check it"), "warning");

function findingLink(visit, pack, finding, label = findingName(finding)) {
  const count = photosOf(visit, finding.id).length;
  return h("a", { class: "entry", href: `#/visit/${visit.id}/finding/${finding.id}` },
    h("b", {}, joined(label, finding.location)),
    !finding.resolved && severityTag(finding.severity),
    count > 0 && tag(fill(ngettext("%(count)s photo", "%(count)s photos", count), { count })),
    questioned(doubtsOfFinding(pack, finding)));
}

function measurementLink(visit, pack, measurement) {
  return h("a", { class: "entry", href: `#/visit/${visit.id}/measurement/${measurement.id}` },
    h("b", {}, joined(reading(measurement.method, measurement.value), measurement.location)),
    questioned(doubtsOfMeasurement(pack, measurement)));
}

function defectBlock(visit, bridge, defect) {
  const finding = findingOf(visit, defect);
  let answer;
  if (finding) {
    const isSame = finding.severity === defect.severity && numberIn(finding.decay_rating) === (defect.decay_rating ?? null);
    const stillThere = isSame ? gettext("As before") : gettext("Changed");
    answer = findingLink(visit, bridge.pack, finding, finding.resolved ? gettext("Gone") : stillThere);
    answer.id = `same-${defect.id}`; // takes the focus from the button that it replaces
  } else {
    answer = h("div", { class: "row" },
      button(gettext("As before"), () => edit(visit, () => markAsBefore(visit, defect)), { id: `same-${defect.id}` }),
      button(gettext("Changed"), () => {
        visit.isEdited = true;
        open(visit, "finding", markAsBefore(visit, defect));
      }),
      button(gettext("Gone"), () => {
        edit(visit, () => markGone(visit, defect));
        document.getElementById(`same-${defect.id}`).focus();
      }));
  }
  const name = joined(catalogue.deficiencies[defect.deficiency], defect.location);
  return h("div", { class: "defect", role: "group", "aria-label": name }, defectFacts(bridge, defect), answer);
}

function wantedBlock(visit, { component, method, location, reason }) {
  const label = catalogue.scales[method].label;
  return h("div", { class: "wanted" }, quiet(h("b", {}, gettext("To be measured.")), " ", reason),
    button([icon("ruler"), label], () => measure(visit, { component, method, location }), { class: "wide" }));
}

// The one-tap answer. A component with an open defect is never offered "Sound".
function quickAnswer(visit, pack, id) {
  const defects = on(pack.open_defects, id);
  const unanswered = unansweredDefects(visit, defects);
  const key = `quick-${id}`;
  if (unanswered.length > 1) {
    const confirmAll = () => unanswered.forEach((defect) => markAsBefore(visit, defect));
    return button(gettext("All as before"), () => edit(visit, confirmAll, gettext("The defects are as before.")), { id: key });
  }
  const findings = on(visit.findings, id);
  const sound = findings.filter((finding) => saysSound(visit, finding));
  const isSumOfItsParts = id === null && pack.components.length > 0;
  if (sound.length === 0 && (isSumOfItsParts || defects.length > 0 || findings.some(showsDamage))) return null;
  const toggle = () => (sound.length > 0 ? sound.forEach((each) => removeFinding(visit, each)) : markSound(visit, pack, id));
  return button([sound.length > 0 && icon("done"), gettext("Sound")], () => edit(visit, toggle),
    { id: key, "aria-pressed": String(sound.length > 0) });
}

function componentCard(visit, bridge, id) {
  const { pack } = bridge;
  const defects = on(pack.open_defects, id);
  const answers = defects.map((defect) => findingOf(visit, defect));
  const others = on(visit.findings, id).filter((each) => !answers.includes(each) && !saysSound(visit, each));
  const lastValues = on(pack.last_values, id).filter(({ method }) => method !== "decay_rating").slice(-3);
  const isDone = isChecked(visit, pack, id);
  return h("section", { class: `card component ${isDone ? "checked" : ""}`, "aria-labelledby": `name-${id}` },
    h("div", { class: "line" }, h("h2", { id: `name-${id}` }, componentName(pack, id)), isDone && tag(gettext("Checked"), "good")),
    on(pack.open_alerts, id).map((alert) => alertNote(alert, { isBrief: true })),
    lastValues.map((last) => quiet(lastValueText(last))),
    defects.map((defect) => defectBlock(visit, bridge, defect)),
    others.map((finding) => findingLink(visit, pack, finding)),
    on(visit.measurements, id).map((measurement) => measurementLink(visit, pack, measurement)),
    on(pack.wanted, id).filter((wanted) => !isMeasured(visit, wanted)).map((wanted) => wantedBlock(visit, wanted)),
    h("div", { class: "row" },
      quickAnswer(visit, pack, id),
      button([icon("plus"), gettext("Finding")], () => open(visit, "finding", addFinding(visit, { component: id, isBlank: true }))),
      button([icon("ruler"), gettext("Measure")], () => measure(visit, { component: id }))));
}

// Those that Kingpost has something to say about come first.
function inOrder(visit, pack) {
  const entered = [...visit.findings, ...visit.measurements].map((entry) => entry.component || null);
  const ids = [...new Set([...pack.components.map(({ id }) => id), ...entered.filter(Boolean), null])];
  const concerns = new Set([...pack.open_alerts, ...pack.open_defects, ...pack.wanted].map(({ component }) => component));
  const needsALook = (id) => (id ? concerns.has(id) : on(pack.open_defects, null).length > 0);
  return [...ids.filter(needsALook), ...ids.filter((id) => !needsALook(id))];
}

function checklist(visit, pack) {
  const { tick } = fieldsOf(visit.ticked, () => saveVisit(visit));
  return h("details", { class: "card", id: "checklist" }, h("summary", {}, gettext("What to look for on this bridge")),
    list(pack.checklist.map((item, at) => tick(item, item, `tick-${at}`)), "rows"));
}

export function componentsScreen(visit, bridge) {
  const { pack } = bridge;
  if (dropBlanks(visit)) saveVisit(visit);
  const count = pack.components.length;
  const checked = pack.components.filter(({ id }) => isChecked(visit, pack, id)).length;
  const progress = fill(ngettext("%(checked)s of %(count)s component checked", "%(checked)s of %(count)s components checked", count), { checked, count });
  return {
    above: gettext("Visit"),
    title: bridgeName(pack.bridge),
    back: `#/bridge/${visit.bridgeId}`,
    body: [
      reviewNotes(visit, pack),
      hasCritical(visit) && note("critical", gettext("The office learns of a critical finding when you send the visit. If people are in danger, phone now.")),
      checklist(visit, pack),
      inOrder(visit, pack).map((id) => componentCard(visit, bridge, id)),
    ],
    actions: [
      count > 0 && h("label", { class: "progress" }, progress, h("progress", { max: count, value: checked })),
      h("a", { class: "button primary", href: `#/visit/${visit.id}/finish` }, gettext("Finish")),
    ],
  };
}
