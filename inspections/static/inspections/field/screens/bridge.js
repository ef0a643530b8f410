// What to know of a bridge before the visit begins.
import { bridges, putAway } from "../bridges.js";
import { button, h, list, note, quiet, section } from "../dom.js";
import { go } from "../frame.js";
import { person } from "../person.js";
import { distanceKm, distanceText } from "../position.js";
import { catalogue } from "../setting.js";
import { newVisit, RATINGS } from "../visit.js";
import { draftOf, saveVisit } from "../visits.js";
import { bridgeName, componentName, day, fill, joined, moment } from "../wording.js";
import { alertNote, defectFacts } from "./facts.js";

function start({ pack }) {
  const visit = newVisit(person.user, pack.bridge.id, person.name);
  saveVisit(Object.assign(visit, { authority: pack.authority, bridgeName: bridgeName(pack.bridge) }));
  go(`#/visit/${visit.id}`);
}

function alerts({ pack, takenAt }) {
  if (!takenAt) return note("warning", gettext("This bridge's alerts are not on the device. They come with the next connection."));
  if (pack.open_alerts.length === 0) return quiet(gettext("No alert was open when the bridge was fetched."));
  return pack.open_alerts.map((alert) => alertNote(alert));
}

function lastKnown({ bridge, last_inspection: last }) {
  const ratings = RATINGS.filter((name) => bridge[name] !== null).map((name) => {
    const meaning = catalogue.rating_meanings.find(({ value }) => value === bridge[name]);
    return h("div", { class: "line" }, catalogue.rated_parts[name], h("b", {}, `${bridge[name]} ${meaning.name}`));
  });
  return [
    last
      ? [h("p", {}, joined(catalogue.kinds[last.kind], day(last.inspected_at), last.inspector)), last.note && h("p", { class: "quiet text" }, last.note)]
      : quiet(gettext("Kingpost has no approved visit to this bridge.")),
    list(ratings, "rows"),
  ];
}

export function bridgeScreen(id) {
  const kept = bridges.get(id);
  if (!kept) {
    const text = gettext("This bridge is not on the device. It takes a connection to fetch it. Any visit that you have begun is safe.");
    return { title: gettext("Bridge"), back: "#/", body: quiet(text) };
  }
  const { pack, takenAt } = kept;
  const { bridge } = pack;
  const km = distanceKm(bridge);
  const draft = draftOf(id);
  const wanted = pack.wanted.map((each) => h("div", { class: "card" },
    h("b", {}, catalogue.scales[each.method].label),
    h("p", {}, joined(componentName(pack, each.component), each.location)),
    quiet(each.reason)));
  const defects = pack.open_defects.map((defect) => h("div", { class: "card" }, defectFacts(kept, defect, { withComponent: true })));
  return {
    title: bridgeName(bridge),
    back: "#/",
    body: [
      quiet(joined(bridge.road, bridge.crosses, km !== null && distanceText(km)), " ",
        bridge.latitude !== null && h("a", { href: `geo:${bridge.latitude},${bridge.longitude}` }, gettext("Open in a map"))),
      section(gettext("Open alerts"), alerts(kept)),
      wanted.length > 0 && section(gettext("To be measured"), list(wanted)),
      section(gettext("Open defects"), list(defects) || quiet(gettext("None is recorded."))),
      pack.advice?.length > 0 && section(gettext("Advice"), list(pack.advice, "bullets")),
      section(gettext("Last visit"), lastKnown(pack)),
      takenAt > 0 && quiet(fill(gettext("This is what Kingpost knew on %(time)s."), { time: moment(takenAt) })),
      !draft && button(gettext("Remove from this device"), () => putAway(id).then(() => go("#/"))),
    ],
    actions: draft
      ? h("a", { class: "button primary", href: `#/visit/${draft.id}` }, gettext("Continue the visit"))
      : button(gettext("Start the visit"), () => start(kept), { class: "primary" }),
  };
}
