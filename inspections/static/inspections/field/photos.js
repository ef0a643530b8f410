// The files of the photos that are not yet sent.
import { dropPictures } from "./bridges.js";
import { changed } from "./changes.js";
import { storedPhotos } from "./database.js";

const SMALL_PIXELS = 1600;
// Those that found no room on the device. They last only while the app stays open.
export const unsavedPhotos = new Map();

async function smaller(file) {
  const picture = await createImageBitmap(file);
  const scale = Math.min(1, SMALL_PIXELS / Math.max(picture.width, picture.height));
  const canvas = new OffscreenCanvas(Math.round(picture.width * scale), Math.round(picture.height * scale));
  canvas.getContext("2d").drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/jpeg", quality: 0.8 });
}

// On a full device it makes room, and then tries a smaller copy. Resolves to whether it is stored.
function store(id, file) {
  return storedPhotos.put(id, file)
    .catch(() => dropPictures().then(() => storedPhotos.put(id, file)))
    .catch(async () => storedPhotos.put(id, await smaller(file)))
    .then(() => true, () => false);
}

export async function keepPhoto(id, file) {
  if (await store(id, file)) return;
  unsavedPhotos.set(id, file);
  changed();
}

// A copy of one that the server has, which is kept only if it fits.
export function keepSparePhoto(id, file) {
  return storedPhotos.put(id, file).catch(() => {});
}

export async function storeUnsavedPhotos() {
  for (const [id, file] of unsavedPhotos) {
    if (!(await store(id, file))) return;
    if (unsavedPhotos.delete(id)) changed();
    else await dropPhoto(id); // it was sent or removed meanwhile
  }
}

export async function photoFile(id) {
  return unsavedPhotos.get(id) ?? storedPhotos.get(id);
}

export async function dropPhoto(id) {
  if (unsavedPhotos.delete(id)) changed();
  await storedPhotos.delete(id).catch(() => {});
}
