// One round with the server: who is signed in, the outbox, the review, and the bridges.
import { bridges, renewBridges } from "./bridges.js";
import { changed } from "./changes.js";
import { sendWaiting, waiting } from "./outbox.js";
import { checkLogin } from "./person.js";
import { storeUnsavedPhotos } from "./photos.js";
import { followReview } from "./review.js";
import { connection, isFromServer } from "./server.js";
import { saveVisit, unsavedVisits, visits } from "./visits.js";
import { bridgeName } from "./wording.js";

const RETRY_MS = 15 * 1000;
const IDLE_MS = 2 * 60 * 1000;
let running = null;
let isWantedAgain = false;
let lastRound = 0;

async function round() {
  const session = await checkLogin();
  await sendWaiting();
  await followReview(session);
  const open = [...visits.values()].filter((visit) => visit.stage === "draft" || !visit.bridgeName);
  await renewBridges(open.map((visit) => visit.bridgeId));
  for (const visit of visits.values()) {
    if (visit.bridgeName || !bridges.has(visit.bridgeId)) continue;
    visit.bridgeName = bridgeName(bridges.get(visit.bridgeId).pack.bridge);
    await saveVisit(visit);
    changed(visit.id);
  }
}

async function rounds() {
  do {
    isWantedAgain = false;
    lastRound = Date.now();
    try {
      // Two tabs must not send at once. A page without HTTPS has no locks, but a replay is safe.
      await (navigator.locks ? navigator.locks.request("kingpost-field-sync", round) : round());
    } catch (error) {
      if (!isFromServer(error)) throw error;
    }
  } while (isWantedAgain);
}

export function sync() {
  isWantedAgain = true;
  running ??= rounds().finally(() => (running = null));
  return running;
}

// Room may have been made since they did not fit.
async function saveTheUnsaved() {
  for (const id of [...unsavedVisits]) if (visits.has(id)) await saveVisit(visits.get(id));
  await storeUnsavedPhotos();
}

export function keepInStep() {
  addEventListener("online", sync);
  addEventListener("offline", sync);
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) saveTheUnsaved().then(sync);
  });
  setInterval(async () => {
    await saveTheUnsaved();
    const isIdle = connection.state === "online" && waiting().length === 0;
    if (!running && (!isIdle || (!document.hidden && Date.now() - lastRound > IDLE_MS))) sync();
  }, RETRY_MS);
}
