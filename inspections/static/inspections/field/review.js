// Follows a visit through the office's review, and brings a returned one back onto the device.
import { changed } from "./changes.js";
import { keepSparePhoto } from "./photos.js";
import { Refusal, request } from "./server.js";
import { addresses } from "./setting.js";
import { fromServer, isUnsent, newVisit } from "./visit.js";
import { removeVisit, saveVisit, visits } from "./visits.js";

const SENT_SHOWN_MS = 14 * 24 * 3600 * 1000;

// Makes a draft of a visit that the server has. The server finds the authority from its id.
export async function fetchVisit(id, owner) {
  const stored = await request(`${addresses.visits}${id}/`);
  const visit = { ...newVisit(owner, stored.bridge), ...fromServer(stored) };
  if (!["draft", "returned"].includes(stored.status)) {
    Object.assign(visit, { stage: "sent", sentAt: Date.parse(stored.submitted_at) || Date.now() });
  }
  for (const { id: photoId, finding, caption } of visit.stage === "draft" ? stored.photos : []) {
    visit.photos.push({ id: photoId, finding, caption, isSent: true });
    const small = await request(`${addresses.photos}${photoId}/thumbnail/`, { as: "blob" }).catch(() => null);
    if (small) await keepSparePhoto(photoId, small);
  }
  const earlier = visits.get(id);
  if (earlier?.stage === "draft" && earlier.isEdited) return; // it was edited while this was fetched
  const refused = earlier?.photos.filter((photo) => photo.refusal) ?? [];
  visit.photos.push(...refused);
  Object.assign(visit, { bridgeName: earlier?.bridgeName, ticked: earlier?.ticked ?? {}, isEdited: refused.length > 0 });
  await saveVisit(visit);
  changed(id);
}

async function followOne({ id, status, version }, owner) {
  const visit = visits.get(id);
  const isOnlyACopy = visit?.stage === "draft" && !visit.isEdited;
  if (isOnlyACopy && visit.version !== version) return fetchVisit(id, owner);
  if (status === "returned" && (!visit || visit.stage === "sent")) return fetchVisit(id, owner);
  if (visit?.conflict && visit.conflict !== status) {
    delete visit.conflict; // the next try finds out what can be done now
  } else if (visit?.stage === "sent" && visit.status !== status) {
    visit.status = status;
  } else {
    return;
  }
  await saveVisit(visit);
  changed(id);
}

export async function followReview(session) {
  for (const state of session.visits) {
    // The session was read before the last sending, so it may be behind.
    if (state.version < visits.get(state.id)?.version) continue;
    await followOne(state, session.user).catch((error) => {
      if (!(error instanceof Refusal)) throw error;
    });
  }
  for (const visit of [...visits.values()].filter((each) => !isUnsent(each))) {
    const isOld = visit.stage === "sent" && Date.now() - visit.sentAt > SENT_SHOWN_MS;
    const isGone = visit.status === "returned" && !session.visits.some(({ id }) => id === visit.id)
      && await request(`${addresses.visits}${visit.id}/`).then(() => false, (error) => error.status === 404);
    if (isOld || isGone) {
      await removeVisit(visit);
      changed(visit.id);
    }
  }
}
