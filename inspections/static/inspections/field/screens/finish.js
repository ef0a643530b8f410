// The end of a visit: its ratings, what is still in question, and sending it.
import { ask, button, h, list, note, quiet, section } from "../dom.js";
import { doubtsOfFinding, doubtsOfHead, doubtsOfMeasurement, omissionsOfFinding } from "../doubts.js";
import { fieldsOf, optionsOf } from "../fields.js";
import { dropBlanks, isChecked, isMeasured, unansweredDefects } from "../findings.js";
import { draw, go } from "../frame.js";
import { queue } from "../outbox.js";
import { catalogue } from "../setting.js";
import { sync } from "../sync.js";
import { RATINGS } from "../visit.js";
import { removeVisit, saveEdit } from "../visits.js";
import { bridgeName, componentName, day, fill, findingName, joined, numberIn, reading } from "../wording.js";
import { doubtNotes } from "./facts.js";
import { photoStrip } from "./pictures.js";

function entryLink(visit, pack, entry) {
  const isFinding = visit.findings.includes(entry);
  const name = isFinding ? findingName(entry) : reading(entry.method, entry.value);
  const href = `#/visit/${visit.id}/${isFinding ? "finding" : "measurement"}/${entry.id}`;
  return h("a", { href }, joined(componentName(pack, entry.component), name));
}

// Why a visit that was handed in is a draft again.
export function reviewNotes(visit, pack) {
  const labels = {
    ...catalogue.rated_parts, kind: gettext("Kind of visit"), inspected_at: gettext("When"),
    inspector: gettext("Inspector"), weather: gettext("Weather"),
  };
  const overruled = Object.entries(visit.merged ?? {}).map(([name, value]) =>
    fill(gettext("%(field)s: yours was kept. The other version has “%(value)s”."), { field: labels[name], value: value ?? "" }));
  const faults = (visit.refusal ?? []).map(({ entry: id, cause }) => {
    const entry = [...visit.findings, ...visit.measurements].find((each) => each.id === id);
    return [entry && [entryLink(visit, pack, entry), ": "], cause];
  });
  return [
    visit.returnReason && note("warning", h("p", {}, h("b", {}, gettext("The engineer returned this visit."))), h("p", { class: "text" }, visit.returnReason)),
    visit.amends && note("", gettext("This corrects an approved visit, and takes its place once it is approved.")),
    visit.merged && note("warning",
      h("p", {}, gettext("Someone else changed this visit meanwhile. Their changes and yours are both here now. Look it over, and send it again.")),
      list(overruled, "bullets")),
    visit.refusal && note("critical", h("p", {}, h("b", {}, gettext("The server refused this visit. Correct it, and send it again."))), list(faults, "bullets")),
  ];
}

function ratingField(visit, pack, name) {
  const nameOf = (rating) => `${rating} ${catalogue.rating_meanings.find(({ value }) => value === rating)?.name ?? ""}`;
  const [rating, last] = [numberIn(visit.head[name]), pack.bridge[name]];
  const options = catalogue.rating_meanings.map(({ value, meaning }) => ({ value, label: nameOf(value), meaning }));
  const unrated = {
    value: "", label: gettext("Not rated"),
    meaning: last !== null && fill(gettext("It keeps its last rating, %(rating)s."), { rating: nameOf(last) }),
  };
  // A tap folds the list. The arrow keys leave it open, since each step of theirs is a choice too.
  let isTapped = false;
  const fields = fieldsOf(visit.head, () => {
    saveEdit(visit);
    if (isTapped) document.getElementById(`rate-${name}`).open = false;
    draw();
    if (isTapped) document.querySelector(`#rate-${name} summary`).focus();
  });
  const listeners = { onpointerdown: () => (isTapped = true), onkeydown: () => void (isTapped = false) };
  // The name makes the four an accordion, in which one is open at a time.
  return h("details", { class: "card", id: `rate-${name}`, name: "ratings", ...listeners },
    h("summary", {}, h("span", { class: "line" },
      h("span", {}, catalogue.rated_parts[name], last !== null && h("small", {}, fill(gettext("Last rated %(rating)s"), { rating: nameOf(last) }))),
      h("span", { class: rating === null ? "quiet" : "rating" }, rating === null ? gettext("Not rated") : nameOf(rating)))),
    fields.choice(name, fill(gettext("Rating of: %(part)s"), { part: catalogue.rated_parts[name] }), [...options, unrated], "options"));
}

function allDoubts(visit, pack) {
  const linked = (entry, doubts) => doubts.map((doubt) => ({ ...doubt, text: [h("p", {}, entryLink(visit, pack, entry)), doubt.text] }));
  return [
    ...visit.findings.flatMap((each) => linked(each, [...doubtsOfFinding(pack, each), ...omissionsOfFinding(each)])),
    ...visit.measurements.flatMap((each) => linked(each, [...doubtsOfMeasurement(pack, each)])),
    ...doubtsOfHead(pack, visit),
  ];
}

function leftOut(visit, pack) {
  const line = (count, sentence) => count > 0 && fill(sentence, { count });
  const unchecked = pack.components.filter(({ id }) => !isChecked(visit, pack, id)).length;
  const defects = unansweredDefects(visit, pack.open_defects).length;
  const wanted = pack.wanted.filter((each) => !isMeasured(visit, each)).length;
  return [
    line(unchecked, ngettext("%(count)s component is not checked.", "%(count)s components are not checked.", unchecked)),
    line(defects, ngettext("%(count)s open defect has no answer, and stays open.", "%(count)s open defects have no answer, and stay open.", defects)),
    line(wanted, ngettext("%(count)s wanted measurement is not taken.", "%(count)s wanted measurements are not taken.", wanted)),
  ].filter(Boolean);
}

async function send(visit, pack) {
  const doubts = allDoubts(visit, pack);
  const mustChange = doubts.filter((doubt) => doubt.mustChange);
  if (mustChange.length > 0) {
    await ask(gettext("Correct this first"), doubtNotes(mustChange), []);
    return;
  }
  const answers = [["send", gettext("It is right: send it"), "primary"]];
  if (doubts.length > 0 && !(await ask(gettext("Is this right?"), doubtNotes(doubts), answers))) return;
  await queue(visit);
  go("#/outbox");
  sync();
}

async function discard(visit) {
  const text = visit.version
    ? gettext("What you have changed on this device is lost. The office keeps the visit as it was.")
    : gettext("Its findings, measurements and photos are lost.");
  if (!(await ask(gettext("Discard this draft?"), text, [["yes", gettext("Discard it"), "danger"]]))) return;
  await removeVisit(visit);
  go("#/");
  sync();
}

export function finishScreen(visit, { pack }) {
  dropBlanks(visit);
  const fields = fieldsOf(visit.head, () => saveEdit(visit));
  const isCulvert = pack.bridge.system === "culvert" || pack.bridge.culvert_rating !== null;
  const rated = isCulvert ? ["culvert_rating", ...RATINGS.slice(0, 3)] : RATINGS;
  const gaps = leftOut(visit, pack);
  const doubts = doubtNotes(allDoubts(visit, pack));
  return {
    above: gettext("Finish the visit"),
    title: bridgeName(pack.bridge),
    body: [
      reviewNotes(visit, pack),
      gaps.length > 0 && note("", list(gaps, "bullets")),
      fields.choice("kind", gettext("Kind of visit"), optionsOf(catalogue.kinds)),
      pack.principal_due_soon_on && quiet(fill(gettext("A principal inspection is due by %(day)s. A visit of another kind does not count as one."), { day: day(pack.principal_due_soon_on) })),
      section(gettext("Ratings"), rated.map((name) => ratingField(visit, pack, name))),
      doubts.length > 0 && section(gettext("In question"), doubts),
      section(gettext("The visit"),
        fields.longText("note", gettext("Summary")),
        fields.text("inspected_at", gettext("When"), { type: "datetime-local" }),
        h("div", { class: "pair" },
          fields.text("weather", gettext("Weather"), { maxlength: 200 }),
          fields.text("inspector", gettext("Inspector"), { maxlength: 200 }))),
      section(gettext("Photos of the whole bridge"), photoStrip(visit, null)),
      quiet(gettext("With no connection, the visit waits in the outbox.")),
      button(gettext("Discard this draft"), () => discard(visit)),
    ],
    actions: button(gettext("Send the visit"), () => send(visit, pack), { class: "primary" }),
  };
}
