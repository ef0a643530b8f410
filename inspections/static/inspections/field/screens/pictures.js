// Photos on the screens: the small ones in lists, their marks, and the buttons that add one.
import { h, icon, list, say, svg } from "../dom.js";
import { photosOf, settleFinding } from "../findings.js";
import { draw } from "../frame.js";
import { keepPhoto, photoFile, unsavedPhotos } from "../photos.js";
import { newId } from "../visit.js";
import { saveEdit, visits } from "../visits.js";
import { fill } from "../wording.js";

const MOST_ADDRESSES = 200;
const addresses = new Map();

function addressOf(id, file) {
  if (!addresses.has(id)) addresses.set(id, URL.createObjectURL(file));
  if (addresses.size > MOST_ADDRESSES) {
    const [[oldest, address]] = addresses;
    URL.revokeObjectURL(address);
    addresses.delete(oldest);
  }
  return addresses.get(id);
}

export function picture(id, file, alt) {
  return h("img", { src: addressOf(id, file), alt });
}

// As inspections/marks.py draws them.
function markShapes({ shape, x1, y1, x2, y2 }, width, height, line) {
  const [x, y, tipX, tipY] = [x1 * width, y1 * height, x2 * width, y2 * height];
  if (shape === "ring") return ["circle", { cx: x, cy: y, r: Math.hypot(tipX - x, tipY - y) }];
  const back = Math.atan2(y - tipY, x - tipX);
  const barb = (turn) => `${tipX + 7 * line * Math.cos(back + turn)} ${tipY + 7 * line * Math.sin(back + turn)}`;
  return ["path", { d: `M${x} ${y}L${tipX} ${tipY}M${barb(-0.5)}L${tipX} ${tipY}L${barb(0.5)}` }];
}

export function showMarks(frame, marks) {
  const { naturalWidth: width, naturalHeight: height } = frame.querySelector("img");
  const line = Math.max(width, height) / 160;
  const strokes = [["#000", 2 * line], ["#ffd400", line]].map(([stroke, thickness]) =>
    svg("g", { stroke, "stroke-width": thickness }, marks.map((mark) => svg(...markShapes(mark, width, height, line)))));
  frame.querySelector("svg")?.remove();
  frame.append(svg("svg", { viewBox: `0 0 ${width} ${height}`, "aria-hidden": "true" }, strokes));
}

export function markedPicture(photo, alt) {
  const image = h("img", { alt, draggable: "false" });
  const frame = h("span", { class: "marked" }, image);
  const showWords = () => frame.replaceChildren(h("span", { class: "unshown" }, photo.name || alt));
  image.onload = () => showMarks(frame, photo.marks ?? []);
  image.onerror = showWords; // only some browsers show HEIC
  photoFile(photo.id).then((file) => (file ? (image.src = addressOf(photo.id, file)) : showWords()), showWords);
  return frame;
}

// The camera takes the app off the screen, so the visit is looked up anew when it comes back.
async function addPhotos(visitId, findingId, files) {
  for (const file of files) {
    const photo = { id: newId(), name: file.name, finding: findingId };
    await keepPhoto(photo.id, file);
    if (unsavedPhotos.has(photo.id)) say(gettext("There is no room for this photo. Keep the app open until it is sent."));
    const visit = visits.get(visitId);
    const finding = visit.findings.find((each) => each.id === findingId);
    visit.photos.push(finding ? photo : { ...photo, finding: null });
    if (finding) settleFinding(visit, finding);
    await saveEdit(visit);
  }
  draw();
}

export function photoStrip(visit, findingId) {
  const source = (id, label, attributes) => h("label", { class: "button" }, label, h("input", {
    type: "file", id, class: "unseen", ...attributes,
    onchange: ({ target }) => addPhotos(visit.id, findingId, [...target.files]),
  }));
  const links = photosOf(visit, findingId).map((photo, at) => h("a", { href: `#/visit/${visit.id}/photo/${photo.id}` },
    markedPicture(photo, photo.caption || fill(gettext("Photo %(number)s"), { number: at + 1 })),
    h("small", {}, photo.isSent ? gettext("Sent") : gettext("Mark it"))));
  return h("div", { class: "photos" },
    list(links, "strip"),
    h("div", { class: "row" },
      source("camera", [icon("camera"), gettext("Take a photo")], { accept: "image/*", capture: "environment" }),
      source("gallery", gettext("Choose photos"), { accept: "image/*,.heic", multiple: true })));
}
