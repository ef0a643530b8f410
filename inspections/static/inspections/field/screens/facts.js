// What the field pack says, as both the bridge's screen and the visit's show it.
import { h, list, note, quiet, tag } from "../dom.js";
import { catalogue } from "../setting.js";
import { componentName, day, fill, joined, reading } from "../wording.js";
import { picture } from "./pictures.js";

export function severityTag(severity) {
  const tones = { critical: "critical", high: "warning" };
  return severity && tag(catalogue.severities[severity], tones[severity]);
}

export function alertNote(alert, { isBrief = false } = {}) {
  const severity = alert.severity === "critical" ? gettext("Critical") : gettext("Warning");
  const bases = { found: gettext("Found"), predicted: gettext("Predicted"), assumed: gettext("Assumed") };
  const head = h("p", { class: "tags" }, h("b", {}, alert.title), tag(severity, alert.severity), tag(bases[alert.basis]));
  if (isBrief) return head;
  return note(alert.severity, head, h("p", {}, alert.message), quiet(alert.advice));
}

export function defectFacts({ pack, pictures }, defect, { withComponent = false } = {}) {
  const name = catalogue.deficiencies[defect.deficiency];
  const photos = defect.photos.filter(({ id }) => pictures[id]).map(({ id, caption, taken_on }) => {
    const alt = caption || fill(gettext("%(defect)s on %(day)s"), { defect: name, day: day(taken_on) });
    return h("details", { class: "enlarge", id: `old-${id}` },
      h("summary", {}, picture(id, pictures[id], alt), h("small", {}, day(taken_on))));
  });
  const days = { first: day(defect.opened_on), last: day(defect.last_seen_on) };
  const seen = days.first === days.last
    ? fill(gettext("Found on %(first)s."), days)
    : fill(gettext("Found on %(first)s, and last seen on %(last)s."), days);
  const where = joined(withComponent && componentName(pack, defect.component), defect.location);
  return [
    h("p", { class: "tags" }, h("b", {}, name), severityTag(defect.severity),
      defect.decay_rating > 0 && tag(reading("decay_rating", defect.decay_rating))),
    where && h("p", {}, where),
    quiet(seen, " ", defect.note),
    list(photos, "strip"),
  ];
}

export function lastValueText(last) {
  const text = fill(gettext("%(reading)s on %(day)s"), { reading: reading(last.method, last.value), day: day(last.inspected_on) });
  return joined(text, last.location, catalogue.faces[last.face]?.toLowerCase());
}

export function doubtNotes(doubts) {
  return [...doubts].map(({ text, mustChange }) => note(mustChange ? "critical" : "warning", text));
}

export function refusalNotes(visit, entryId) {
  const faults = (visit.refusal ?? []).filter(({ entry }) => entry === entryId);
  return faults.map(({ cause }) => note("critical", fill(gettext("The server refused this: %(cause)s"), { cause })));
}
