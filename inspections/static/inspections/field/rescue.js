// Saves unsent work as ordinary files, for when neither the device nor the server will take it.
import { h } from "./dom.js";
import { photoFile } from "./photos.js";
import { bodyOf } from "./visit.js";

function download(file, name) {
  const href = URL.createObjectURL(file);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60 * 1000);
}

export async function downloadPhoto(photo) {
  const file = await photoFile(photo.id);
  if (file) download(file, photo.name || "photo.jpg");
}

// The visit's file is a body that the API takes as it is.
export async function downloadVisit(visit) {
  download(new Blob([bodyOf(visit)], { type: "application/json" }), `visit-${visit.id}.json`);
  for (const photo of visit.photos.filter((each) => !each.isSent)) await downloadPhoto(photo);
}
