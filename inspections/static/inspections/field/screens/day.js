// The day's bridges: those on the device by distance, and those to take along.
import { bridges, takeAlong } from "../bridges.js";
import { changed } from "../changes.js";
import { button, h, list, note, quiet, say, section, tag } from "../dom.js";
import { fieldsOf } from "../fields.js";
import { draw } from "../frame.js";
import { person } from "../person.js";
import { distanceKm, distanceText, locate, position } from "../position.js";
import { connection, isFromServer, request } from "../server.js";
import { addresses } from "../setting.js";
import { draftOf, visits } from "../visits.js";
import { bridgeName, day, fill, joined, localTime } from "../wording.js";
import { stateTag } from "./outbox.js";

const OFFER_FRESH_MS = 60 * 1000;
const SEARCH_DELAY_MS = 250;
const MOST_FOUND = 15;
let offer = {};

function renewOffer() {
  if (offer.user !== person.user) offer = { user: person.user, bridges: null, found: [], chosen: {}, search: "", askedAt: 0 };
  if (connection.state !== "online" || Date.now() - offer.askedAt < OFFER_FRESH_MS) return;
  const asked = Object.assign(offer, { askedAt: Date.now() });
  request(addresses.day).then((answer) => {
    asked.bridges = answer.bridges;
    for (const { id, chosen } of answer.bridges) asked.chosen[id] ??= chosen;
  }, () => (asked.bridges ??= [])).then(() => changed());
}

async function search() {
  const words = offer.search.trim();
  const query = new URLSearchParams({ search: words, limit: MOST_FOUND });
  const answer = words ? await request(`${addresses.bridges}?${query}`).catch(() => null) : null;
  if (words !== offer.search.trim()) return;
  Object.assign(offer, { found: answer?.results ?? [], foundNothing: answer?.count === 0 });
  draw({ isInBackground: true });
}

async function take(ids) {
  if (offer.isTaking) return;
  offer.isTaking = true;
  navigator.storage?.persist?.(); // asks the browser not to clear the device when it runs short
  let count = 0;
  for (const id of ids) {
    say(fill(gettext("Taking bridge %(number)s of %(count)s."), { number: count + 1, count: ids.length }));
    try {
      await takeAlong(id);
      offer.chosen[id] = false;
      count += 1;
    } catch (error) {
      if (!isFromServer(error)) console.error(error);
    }
  }
  Object.assign(offer, { isTaking: false, hasFailed: count < ids.length });
  say(fill(ngettext("%(count)s bridge is ready for work offline.", "%(count)s bridges are ready for work offline.", count), { count }));
  draw();
}

function lastVisit(bridgeId) {
  const own = [...visits.values()].filter((visit) => visit.bridgeId === bridgeId);
  return draftOf(bridgeId) ?? own.sort((one, other) => other.savedAt - one.savedAt)[0];
}

function bridgeCard({ pack, takenAt }) {
  const { bridge, open_alerts: alerts, open_defects: defects, wanted } = pack;
  const km = distanceKm(bridge);
  const critical = alerts.filter((alert) => alert.severity === "critical").length;
  const counted = (count, sentence, tone) => count > 0 && tag(fill(sentence, { count }), tone);
  const warnings = alerts.length - critical;
  const visit = lastVisit(bridge.id);
  return h("a", { class: "card", href: `#/bridge/${bridge.id}`, id: `bridge-${bridge.id}` },
    h("span", { class: "line" }, h("b", {}, bridgeName(bridge)), km !== null && h("span", { class: "distance" }, distanceText(km))),
    (bridge.road || bridge.crosses) && h("span", { class: "quiet" }, joined(bridge.road, bridge.crosses)),
    h("span", { class: "tags" },
      visit && stateTag(visit),
      !takenAt && tag(gettext("Alerts not fetched"), "warning"),
      counted(critical, ngettext("%(count)s critical alert", "%(count)s critical alerts", critical), "critical"),
      counted(warnings, ngettext("%(count)s warning", "%(count)s warnings", warnings), "warning"),
      counted(defects.length, ngettext("%(count)s defect", "%(count)s defects", defects.length)),
      counted(wanted.length, ngettext("%(count)s measurement wanted", "%(count)s measurements wanted", wanted.length))));
}

function onDevice() {
  if (bridges.size === 0) return quiet(gettext("No bridge is on this device yet. Take some along while you have a connection."));
  const km = ({ pack }) => distanceKm(pack.bridge) ?? Number.MAX_VALUE;
  const byCode = (one, other) => one.pack.bridge.code.localeCompare(other.pack.bridge.code, undefined, { numeric: true });
  const sorted = [...bridges.values()].sort((one, other) => km(one) - km(other) || byCode(one, other));
  if (sorted.some(({ pack }) => pack.bridge.latitude !== null)) locate();
  return [
    position.coords && quiet(gettext("The nearest comes first, as the crow flies.")),
    position.hasFailed && quiet(gettext("The device does not give its position, so the bridges are in order of their codes.")),
    list(sorted.map(bridgeCard)),
  ];
}

function dueText({ due_on, is_routine }) {
  if (!due_on) return "";
  const isLate = due_on < localTime().slice(0, 10);
  const when = { day: day(due_on) };
  if (is_routine) return fill(isLate ? gettext("A routine visit was due on %(day)s.") : gettext("A routine visit is due on %(day)s."), when);
  return fill(isLate ? gettext("An inspection was due on %(day)s.") : gettext("An inspection is due on %(day)s."), when);
}

function toTakeAlong() {
  renewOffer();
  if (connection.state !== "online" || !offer.bridges) return null;
  const isNew = ({ id }) => !bridges.has(id);
  const offered = offer.bridges.filter(isNew);
  const chosen = offered.filter(({ id }) => offer.chosen[id]).map(({ id }) => id);
  const count = chosen.length;
  const { tick } = fieldsOf(offer.chosen, () => draw());
  const label = (bridge) => [h("b", {}, bridgeName(bridge)), h("small", {}, bridge.reason, " ", dueText(bridge))];
  const { text } = fieldsOf(offer, () => {
    clearTimeout(offer.timer);
    offer.timer = setTimeout(search, SEARCH_DELAY_MS);
  });
  const found = (bridge) => h("div", { class: "line" }, h("span", {}, bridgeName(bridge)),
    isNew(bridge)
      ? button(gettext("Take along"), () => take([bridge.id]), { id: `take-${bridge.id}` })
      : tag(gettext("On this device"), "good"));
  return section(gettext("Take bridges along"),
    offer.hasFailed && note("warning", gettext("Some bridges could not be fetched, and are not on this device. Try again.")),
    count > 0 && button(fill(ngettext("Take %(count)s bridge along", "Take %(count)s bridges along", count), { count }),
      () => take(chosen), { class: "primary wide", id: "take" }),
    list(offered.map((bridge) => tick(bridge.id, label(bridge))), "rows"),
    offered.length === 0 && quiet(gettext("No further bridge is assigned to you, or due soon.")),
    text("search", gettext("Find another by its code, name or road"), { type: "search" }),
    offer.foundNothing && quiet(gettext("No bridge was found.")),
    list(offer.found.map(found), "rows"));
}

function returnedNotes() {
  const returned = [...visits.values()].filter((visit) => visit.stage === "draft" && visit.status === "returned");
  return returned.map((visit) => note("warning",
    h("p", {}, h("b", {}, fill(gettext("Your visit to %(bridge)s was returned."), { bridge: visit.bridgeName ?? gettext("a bridge") }))),
    h("p", { class: "text" }, visit.returnReason),
    h("a", { class: "button", href: `#/visit/${visit.id}` }, gettext("Correct it"))));
}

export function dayScreen() {
  const cannotKeepApp = !navigator.serviceWorker
    && note("warning", gettext("This address is not secure (HTTPS), so the app cannot start again without a connection. Keep it open."));
  return { title: gettext("Your bridges"), body: [cannotKeepApp, returnedNotes(), onDevice(), toTakeAlong()] };
}
