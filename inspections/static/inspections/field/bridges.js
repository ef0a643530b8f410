// The bridges that are taken along: each one's field pack, and the last photos of its defects.
import { changed } from "./changes.js";
import { storedBridges } from "./database.js";
import { Refusal, request } from "./server.js";
import { addresses } from "./setting.js";

const FRESH_MS = 10 * 60 * 1000;
// By id: { pack, owner, takenAt, pictures }. `isUnsaved` marks one that found no room.
export const bridges = new Map();
let owner = null;

// Whatever another person took along is removed.
export async function loadBridges(user) {
  owner = user;
  bridges.clear();
  for (const bridge of await storedBridges.all().catch(() => [])) {
    if (bridge.owner === owner) bridges.set(bridge.pack.bridge.id, bridge);
    else await storedBridges.delete(bridge.pack.bridge.id);
  }
}

export async function keepBridge(pack, pictures, takenAt) {
  const bridge = { pack, owner, takenAt, pictures };
  const { id } = pack.bridge;
  bridges.set(id, bridge);
  await storedBridges.put(id, bridge)
    .catch(() => storedBridges.put(id, { ...bridge, pictures: {} }))
    .catch(() => (bridge.isUnsaved = true));
  changed();
  return bridge;
}

// The server finds the authority from the bridge's id.
export async function takeAlong(id) {
  const askedBy = owner;
  const pack = await request(`${addresses.bridges}${id}/field-pack/`);
  const pictures = {};
  for (const photo of pack.open_defects.flatMap((defect) => defect.photos)) {
    pictures[photo.id] = bridges.get(id)?.pictures[photo.id]
      ?? await request(photo.thumbnail, { as: "blob", authority: pack.authority }).catch(() => null);
  }
  if (owner === askedBy) await keepBridge(pack, pictures, Date.now());
}

export async function putAway(id) {
  bridges.delete(id);
  await storedBridges.delete(id);
  changed();
}

// Renews the packs that have aged, and fetches those that an open visit lacks.
export async function renewBridges(neededIds) {
  for (const id of new Set([...neededIds, ...bridges.keys()])) {
    const bridge = bridges.get(id);
    const isWanted = bridge ? Date.now() - bridge.takenAt > FRESH_MS : neededIds.includes(id);
    if (!isWanted) continue;
    await takeAlong(id).catch((error) => {
      if (!(error instanceof Refusal)) throw error;
    });
  }
}

// The old photos can be fetched again, so they are the first to go when the device is full.
export async function dropPictures() {
  for (const [id, bridge] of bridges) {
    if (Object.keys(bridge.pictures).length === 0) continue;
    bridge.pictures = {};
    await storedBridges.put(id, bridge).catch(() => {});
  }
}
