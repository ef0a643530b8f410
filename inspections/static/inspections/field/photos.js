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

// On a full device it makes room, then keeps a smaller copy, and at last holds the photo in memory.
// A spare is a copy of one that the server has, and is kept only if it fits.
export async function keepPhoto(id, file, { isSpare = false } = {}) {
  if (isSpare) return storedPhotos.put(id, file).catch(() => {});
  try {
    await storedPhotos.put(id, file)
      .catch(() => dropPictures().then(() => storedPhotos.put(id, file)))
      .catch(async () => storedPhotos.put(id, await smaller(file)));
    if (unsavedPhotos.delete(id)) changed();
  } catch {
    unsavedPhotos.set(id, file);
    changed();
  }
}

export async function photoFile(id) {
  return unsavedPhotos.get(id) ?? storedPhotos.get(id);
}

export async function dropPhoto(id) {
  if (unsavedPhotos.delete(id)) changed();
  await storedPhotos.delete(id).catch(() => {});
}
