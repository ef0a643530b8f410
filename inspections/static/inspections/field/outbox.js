// Sends what waits. A visit with a critical finding goes first, and all text goes before any photo.
import { bridges, takeAlong } from "./bridges.js";
import { changed } from "./changes.js";
import { mergeInto } from "./merge.js";
import { dropPhoto, photoFile } from "./photos.js";
import { Postponed, Refusal, request } from "./server.js";
import { addresses } from "./setting.js";
import { bodyOf, fromServer, hasCritical, isCritical, photosToSend } from "./visit.js";
import { saveEdit, saveVisit, visits } from "./visits.js";

const PHOTO_SECONDS = 600;

// From here on the visit is fixed, so that every try sends exactly the same.
export function queue(visit) {
  Object.assign(visit, { stage: "queued", body: bodyOf(visit), queuedAt: Date.now() });
  for (const name of ["refusal", "merged", "conflict", "delay"]) delete visit[name];
  return saveEdit(visit);
}

export function waiting() {
  const rank = (visit) => (visit.stage === "queued" ? 0 : 2) + (hasCritical(visit) ? 0 : 1);
  return [...visits.values()]
    .filter((visit) => ["queued", "arrived"].includes(visit.stage) && !visit.conflict)
    .sort((one, other) => rank(one) - rank(other) || one.queuedAt - other.queuedAt);
}

async function authorityOf(visit) {
  if (!visit.authority && !bridges.get(visit.bridgeId)?.pack.authority) await takeAlong(visit.bridgeId);
  return (visit.authority ??= bridges.get(visit.bridgeId)?.pack.authority);
}

// The server's copy has changed. While it can still be edited, the two are joined for a last look.
async function meetConflict(visit) {
  const stored = await request(`${addresses.visits}${visit.id}/`, { authority: visit.authority }).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
  });
  if (!["draft", "returned"].includes(stored?.status)) {
    visit.conflict = stored?.status ?? "deleted";
    return;
  }
  const theirs = fromServer(stored);
  const overruled = mergeInto(visit, theirs);
  const { version, base, status, returnReason } = theirs;
  Object.assign(visit, { stage: "draft", merged: overruled, version, base, status, returnReason });
}

async function sendText(visit) {
  const headers = { "Content-Type": "application/json" };
  let [method, address] = ["POST", addresses.visits];
  if (visit.version) {
    [method, address] = ["PUT", `${addresses.visits}${visit.id}/`];
    headers["If-Match"] = `"${visit.version}"`;
  }
  visit.mayHaveArrived = true;
  await saveVisit(visit);
  try {
    const stored = await request(address, { method, headers, body: visit.body, authority: await authorityOf(visit) });
    Object.assign(visit, { stage: "arrived", status: stored.status, version: stored.version, sentAt: Date.now() });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const isConflict = [409, 412].includes(error.status) || (error.status === 404 && visit.version);
    if (isConflict) await meetConflict(visit);
    else Object.assign(visit, { stage: "draft", refusal: refusalOf(visit, error) });
  }
  visit.mayHaveArrived = false;
}

// Each fault with the id of the finding or measurement that it concerns, if any.
function refusalOf(visit, { message, faults }) {
  if (faults.length === 0) return [{ cause: message }];
  return faults.map(({ field, cause }) => {
    const [group, place] = (field ?? "").split(".");
    const isEntry = ["findings", "measurements"].includes(group);
    return { cause, entry: isEntry ? visit[group][place]?.id : null };
  });
}

// A photo that the server refuses stays on the device, with the reason.
async function sendPhoto(visit, photo) {
  const form = new FormData();
  form.append("file", (await photoFile(photo.id)) ?? new Blob(), photo.name || "photo.jpg");
  if (photo.finding) form.append("finding", photo.finding);
  if (photo.caption) form.append("caption", photo.caption);
  if (photo.marks?.length) form.append("marks", JSON.stringify(photo.marks));
  try {
    const options = { method: "POST", body: form, authority: await authorityOf(visit), seconds: PHOTO_SECONDS };
    await request(`${addresses.visits}${visit.id}/photos/`, options);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    photo.refusal = error.faults[0]?.cause ?? error.message;
    return;
  }
  photo.isSent = true;
  await saveVisit(visit);
  await dropPhoto(photo.id);
}

async function deletePhoto(visit, id) {
  const options = { method: "DELETE", as: "text", authority: visit.authority };
  await request(`${addresses.photos}${id}/`, options).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
  });
  visit.photosToDelete = visit.photosToDelete.filter((other) => other !== id);
}

async function sendNext(visit) {
  if (visit.stage === "queued") return sendText(visit);
  const photos = photosToSend(visit);
  const critical = visit.findings.filter(isCritical).map((finding) => finding.id);
  const photo = photos.find((each) => critical.includes(each.finding)) ?? photos[0];
  if (photo) return sendPhoto(visit, photo);
  if (visit.photosToDelete?.length) return deletePhoto(visit, visit.photosToDelete[0]);
  visit.stage = "sent";
}

// The order is decided anew after each request, and one visit's trouble holds up no other.
export async function sendWaiting() {
  const postponed = new Set();
  for (;;) {
    const visit = waiting().find((each) => !postponed.has(each.id));
    if (!visit) return;
    try {
      delete visit.delay;
      await sendNext(visit);
    } catch (error) {
      if (!(error instanceof Postponed)) throw error;
      visit.delay = error.message;
      postponed.add(visit.id);
    }
    if (visits.has(visit.id)) await saveVisit(visit);
    changed(visit.id);
  }
}
