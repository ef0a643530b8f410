// What waits, what has been sent, and what has come back.
import { ask, button, h, list, note, quiet, section, tag } from "../dom.js";
import { removePhoto } from "../findings.js";
import { draw, go } from "../frame.js";
import { queue, waiting } from "../outbox.js";
import { downloadPhoto, downloadVisit } from "../rescue.js";
import { connection } from "../server.js";
import { addresses, catalogue } from "../setting.js";
import { sync } from "../sync.js";
import { hasCritical, photosToSend, withNewIds } from "../visit.js";
import { removeVisit, saveVisit, visits } from "../visits.js";
import { fill, joined, moment } from "../wording.js";

const needsThePerson = (visit) => Boolean(visit.conflict || visit.photos.some((photo) => photo.refusal)
  || (visit.stage === "draft" && (visit.refusal || visit.merged || visit.status === "returned")));

export function stateTag(visit) {
  if (visit.conflict || (visit.stage === "draft" && visit.merged)) return tag(gettext("Changed in the office"), "warning");
  if (visit.stage === "queued") return tag(gettext("Waiting to be sent"), "waiting");
  if (visit.stage === "arrived") return tag(gettext("Sent, photos to follow"), "waiting");
  if (visit.stage === "sent") return tag(visit.status === "approved" ? gettext("Approved") : gettext("Sent"), "good");
  if (visit.refusal) return tag(gettext("Refused"), "critical");
  return visit.status === "returned" ? tag(gettext("Returned"), "warning") : tag(gettext("Draft"), "waiting");
}

async function sendAsNew(visit, amends) {
  await queue(Object.assign(withNewIds(visit), { amends }));
  await removeVisit(visit, { keepPhotos: true });
  draw();
  sync();
}

async function discard(visit) {
  const text = gettext("What you have entered on this device is lost.");
  if (!(await ask(gettext("Discard your version?"), text, [["yes", gettext("Discard it"), "danger"]]))) return;
  await removeVisit(visit);
  draw();
}

function conflictNote(visit) {
  const texts = {
    approved: gettext("Another version of this visit was approved meanwhile. Yours is still on this device."),
    submitted: gettext("Another version of this visit was handed in meanwhile. Yours stays on this device. Wait for the engineer's answer, or send yours as a visit of its own."),
    deleted: gettext("This visit was deleted in the office. Yours is still on this device."),
  };
  return note("warning", h("p", {}, texts[visit.conflict]), h("div", { class: "stack" },
    visit.conflict === "approved"
      ? button(gettext("Send mine as a correction"), () => sendAsNew(visit, visit.id), { class: "primary" })
      : button(gettext("Send mine as a new visit"), () => sendAsNew(visit, visit.amends), { class: "primary" }),
    button(gettext("Discard mine"), () => discard(visit))));
}

function refusedPhoto(visit, photo) {
  const then = (change) => async () => {
    change();
    await saveVisit(visit);
    draw();
    sync();
  };
  const tryAgain = () => {
    delete photo.refusal;
    if (visit.stage === "sent") visit.stage = "arrived";
  };
  return note("critical",
    h("p", {}, fill(gettext("The photo %(name)s was refused: %(cause)s"), { name: photo.name, cause: photo.refusal })),
    h("div", { class: "row" },
      button(gettext("Try again"), then(tryAgain)),
      button(gettext("Save it"), () => downloadPhoto(photo)),
      button(gettext("Remove"), then(() => removePhoto(visit, photo)))));
}

async function reopen(visit) {
  if (visit.stage !== "queued" || visit.mayHaveArrived) return;
  visit.stage = "draft";
  await saveVisit(visit);
  go(`#/visit/${visit.id}`);
}

function visitCard(visit) {
  const count = photosToSend(visit).length;
  const isWaiting = waiting().includes(visit);
  const when = Date.parse(visit.head.inspected_at);
  return h("div", { class: "card" },
    h("h3", {}, visit.bridgeName ?? gettext("A bridge")),
    quiet(joined(catalogue.kinds[visit.head.kind], when && moment(when))),
    h("p", { class: "tags" }, stateTag(visit), hasCritical(visit) && tag(gettext("Critical finding"), "critical"),
      isWaiting && count > 0 && tag(fill(ngettext("%(count)s photo to send", "%(count)s photos to send", count), { count }))),
    visit.stage === "draft" && visit.returnReason && note("warning text", visit.returnReason),
    visit.stage === "draft" && visit.refusal?.map(({ cause }) => note("critical", cause)),
    isWaiting && visit.delay && note("warning", h("p", {}, visit.delay), button(gettext("Save it as files"), () => downloadVisit(visit))),
    visit.conflict && conflictNote(visit),
    visit.photos.filter((photo) => photo.refusal).map((photo) => refusedPhoto(visit, photo)),
    visit.stage === "draft" && h("a", { class: "button", href: `#/visit/${visit.id}` }, needsThePerson(visit) ? gettext("Correct it") : gettext("Continue")),
    isWaiting && visit.stage === "queued" && !visit.mayHaveArrived && button(gettext("Change it first"), () => reopen(visit)),
    visit.stage === "sent" && connection.state === "online"
      && h("a", { href: `${addresses.office}inspection/${visit.id}/` }, gettext("Open it in the office")));
}

export function outboxScreen() {
  const all = [...visits.values()].sort((one, other) => (other.sentAt ?? other.savedAt) - (one.sentAt ?? one.savedAt));
  const group = (title, members, ...more) => members.length > 0 && section(title, more, list(members.map(visitCard)));
  const atRest = all.filter((visit) => !needsThePerson(visit));
  return {
    title: gettext("Outbox"),
    body: [
      all.length === 0 && quiet(gettext("Nothing waits, and nothing was sent from this device in the last two weeks.")),
      group(gettext("For you to act on"), all.filter(needsThePerson)),
      group(gettext("Waiting"), waiting().filter((visit) => !needsThePerson(visit)),
        quiet(gettext("These are sent in this order, when the app is open and has a connection.")),
        button(gettext("Try now"), sync, { class: "wide", id: "try" })),
      group(gettext("Not finished"), atRest.filter((visit) => visit.stage === "draft")),
      group(gettext("Sent"), atRest.filter((visit) => visit.stage === "sent")),
    ],
  };
}
