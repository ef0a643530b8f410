// Takes over what the form of release 0.1.0 left on the device: its drafts, and the pages it kept.
import { bridges, keepBridge } from "./bridges.js";
import { mergeInto } from "./merge.js";
import { newVisit } from "./visit.js";
import { everyonesVisits, saveVisit } from "./visits.js";

// kingpost:USER:BRIDGE:VISIT, where VISIT is "new" unless it changes a stored one.
const DRAFT_KEY = /^kingpost:(.+):([0-9a-f-]{36}):(new|[0-9a-f-]{36})$/;
const PAGES = "kingpost-field";
const STAGES = { editing: "draft", sending: "queued", photos: "arrived", done: "arrived" };

function visitFrom(draft, owner, bridgeId) {
  const visit = {
    ...newVisit(owner, bridgeId),
    id: draft.id, version: draft.version, stage: STAGES[draft.stage] ?? "draft", isEdited: true,
    head: draft.head, findings: draft.findings, measurements: draft.measurements,
    photos: draft.photos, ticked: draft.ticked ?? {},
    amends: draft.head.amends, status: draft.head.status, returnReason: draft.head.return_reason,
    exactTime: draft.firstTime?.exact, queuedAt: Date.now(), sentAt: Date.now(),
  };
  // It may have arrived already, and only the very same body is then no conflict.
  if (visit.stage === "queued") Object.assign(visit, { body: draft.body, mayHaveArrived: true });
  if (visit.stage === "arrived") visit.status = "submitted";
  return visit;
}

// Whoever made them. An old draft is removed only once its new form is safely stored.
export async function adoptReleasedDrafts() {
  for (const key of Object.keys(localStorage)) {
    const [, owner, bridgeId] = key.match(DRAFT_KEY) ?? [];
    if (!owner) continue;
    let visit;
    try {
      visit = visitFrom(JSON.parse(localStorage.getItem(key)), owner, bridgeId);
    } catch {
      continue; // it is not a draft, and is left as it is
    }
    // The old form may still be open in another tab, and have written its draft again.
    const adopted = (await everyonesVisits()).find(({ id }) => id === visit.id);
    if (adopted) {
      if (adopted.stage !== "draft") Object.assign(adopted, { stage: "draft", isEdited: true });
      adopted.photos.push(...visit.photos.filter(({ id }) => !adopted.photos.some((photo) => photo.id === id)));
      mergeInto(adopted, visit);
    }
    if (await saveVisit(adopted ?? visit)) localStorage.removeItem(key);
  }
}

// The person's own pages become bridges on the device, until a connection renews them.
export async function adoptReleasedPages(user) {
  if (!globalThis.caches || !(await caches.has(PAGES))) return;
  const pages = await caches.open(PAGES);
  for (const address of await pages.keys()) {
    const page = new DOMParser().parseFromString(await (await pages.match(address)).text(), "text/html");
    const setting = JSON.parse(page.querySelector("script#setting")?.textContent ?? "null");
    if (!setting?.pack || setting.user !== user || bridges.has(setting.pack.bridge.id)) continue;
    const { pack } = setting;
    for (const part of pack.components) part.made_of = part.material;
    for (const defect of pack.open_defects) defect.photos = [];
    await keepBridge({ ...pack, open_alerts: [], wanted: [] }, {}, 0);
  }
  await dropReleasedPages();
}

export async function dropReleasedPages() {
  await globalThis.caches?.delete(PAGES);
}
