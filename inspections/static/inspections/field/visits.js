// Keeps the visits on the device. Each belongs to the person who made it.
import { changed } from "./changes.js";
import { storedVisits } from "./database.js";
import { dropPhoto } from "./photos.js";
import { isUnsent } from "./visit.js";

// localStorage has room of its own, so a visit's text goes there when IndexedDB is full.
const SPARE = "kingpost-field-spare:";
const otherTabs = new BroadcastChannel("kingpost-field-visits");

export const visits = new Map();
export const unsavedVisits = new Set();
let owner = null;

export async function everyonesVisits() {
  const spareKeys = Object.keys(localStorage).filter((key) => key.startsWith(SPARE));
  const copies = await storedVisits.all().catch(() => []);
  copies.push(...spareKeys.map((key) => JSON.parse(localStorage.getItem(key))));
  copies.sort((one, other) => one.savedAt - other.savedAt);
  return [...new Map(copies.map((visit) => [visit.id, visit])).values()];
}

// Of other people's visits only the unsent ones stay, unseen, until those people sign in again.
export async function loadVisits(user) {
  owner = user;
  visits.clear();
  for (const visit of await everyonesVisits()) {
    if (visit.owner === owner) visits.set(visit.id, visit);
    else if (!isUnsent(visit)) await removeVisit(visit);
  }
}

// Resolves to whether the device had room.
export async function saveVisit(visit) {
  visit.savedAt = Math.max(Date.now(), (visit.savedAt ?? 0) + 1);
  if (visit.owner === owner) visits.set(visit.id, visit);
  try {
    await storedVisits.put(visit.id, visit).then(
      () => localStorage.removeItem(SPARE + visit.id),
      () => localStorage.setItem(SPARE + visit.id, JSON.stringify(visit)),
    );
  } catch {
    unsavedVisits.add(visit.id);
    changed();
    return false;
  }
  if (unsavedVisits.delete(visit.id)) changed();
  otherTabs.postMessage(visit);
  return true;
}

// For what the person has entered.
export function saveEdit(visit) {
  visit.isEdited = true;
  return saveVisit(visit);
}

export async function removeVisit(visit, { keepPhotos = false } = {}) {
  visits.delete(visit.id);
  unsavedVisits.delete(visit.id);
  localStorage.removeItem(SPARE + visit.id);
  await storedVisits.delete(visit.id).catch(() => {});
  if (!keepPhotos) await Promise.all(visit.photos.map((photo) => dropPhoto(photo.id)));
  otherTabs.postMessage({ id: visit.id, isRemoved: true });
}

export function draftOf(bridgeId) {
  return [...visits.values()].find((visit) => visit.bridgeId === bridgeId && visit.stage === "draft");
}

otherTabs.onmessage = ({ data: visit }) => {
  if (visit.isRemoved) visits.delete(visit.id);
  else if (visit.owner === owner) visits.set(visit.id, visit);
  changed(visit.id);
};
