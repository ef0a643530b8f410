// One photo, to be marked and captioned. The marks are sent beside it, and the server draws them.
import { ask, button, h, note, quiet, say } from "../dom.js";
import { fieldsOf } from "../fields.js";
import { removePhoto, settleFinding } from "../findings.js";
import { go } from "../frame.js";
import { saveEdit } from "../visits.js";
import { markedPicture, showMarks } from "./pictures.js";

const MOST_MARKS = 50;
const RING = 0.09; // its radius, as a share of the photo's width
const LEAST_DRAG_PIXELS = 16;
const KEY_STEPS = { ArrowLeft: [-0.05, 0], ArrowRight: [0.05, 0], ArrowUp: [0, -0.05], ArrowDown: [0, 0.05] };

const within = (share) => Math.round(Math.min(1, Math.max(0, share)) * 1e4) / 1e4;
const ringAt = (x, y) => ({ shape: "ring", x1: x, y1: y, x2: within(x > 0.5 ? x - RING : x + RING), y2: y });

function markingSurface(visit, photo) {
  const frame = markedPicture(photo, photo.caption || gettext("The photo"));
  const cursor = h("span", { class: "cursor" });
  const surface = h("div", {
    class: "surface", id: "surface", tabindex: 0, role: "application",
    "aria-label": gettext("The photo. Move with the arrow keys, and press Enter to put a ring."),
  }, frame, cursor);
  const isShown = () => frame.querySelector("img")?.naturalWidth > 0;
  const show = (...more) => isShown() && showMarks(frame, [...(photo.marks ?? []), ...more]);
  const setMarks = (marks) => {
    photo.marks = marks.slice(0, MOST_MARKS);
    saveEdit(visit);
    show();
  };
  const add = (mark) => isShown() && setMarks([...(photo.marks ?? []), mark]);

  const placeOf = ({ clientX, clientY }) => {
    const box = frame.getBoundingClientRect();
    return [within((clientX - box.left) / box.width), within((clientY - box.top) / box.height)];
  };
  let press = null;
  const markUpTo = (event) => {
    const [[x1, y1], [x2, y2]] = [placeOf(press), placeOf(event)];
    const isDrag = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > LEAST_DRAG_PIXELS;
    return isDrag ? { shape: "arrow", x1, y1, x2, y2 } : ringAt(x1, y1);
  };
  surface.onpointerdown = (event) => {
    press = event;
    surface.setPointerCapture(event.pointerId);
  };
  surface.onpointermove = (event) => press && show(markUpTo(event));
  surface.onpointerup = (event) => {
    if (press) add(markUpTo(event));
    press = null;
  };
  surface.onpointercancel = () => {
    press = null;
    show();
  };

  let [x, y] = [0.5, 0.5];
  surface.onkeydown = (event) => {
    const step = KEY_STEPS[event.key];
    if (!step && !["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    if (step) [x, y] = [within(x + step[0]), within(y + step[1])];
    else if (add(ringAt(x, y)) !== false) say(gettext("A ring was added."));
    Object.assign(cursor.style, { left: `${100 * x}%`, top: `${100 * y}%` });
  };
  return [
    quiet(gettext("Tap to put a ring. Drag to draw an arrow.")),
    surface,
    button(gettext("Undo the last mark"), () => setMarks((photo.marks ?? []).slice(0, -1))),
  ];
}

export function photoScreen(visit, bridge, id) {
  const photo = visit.photos.find((each) => each.id === id);
  if (!photo) return { instead: `#/visit/${visit.id}` };
  const finding = visit.findings.find((each) => each.id === photo.finding);
  const back = finding ? `#/visit/${visit.id}/finding/${finding.id}` : `#/visit/${visit.id}/finish`;
  const remove = async () => {
    if (!(await ask(gettext("Remove this photo?"), "", [["yes", gettext("Remove it"), "danger"]]))) return;
    removePhoto(visit, photo);
    if (finding) settleFinding(visit, finding);
    saveEdit(visit);
    go(back, { replace: true });
  };
  const { text } = fieldsOf(photo, () => saveEdit(visit));
  return {
    title: gettext("Photo"),
    back,
    body: photo.isSent
      ? [markedPicture(photo, photo.caption || gettext("The photo")), quiet(gettext("The office has this photo already, so it cannot be marked."))]
      : [photo.refusal && note("critical", photo.refusal), markingSurface(visit, photo), text("caption", gettext("Caption"), { maxlength: 500 })],
    actions: [button(gettext("Remove"), remove), h("a", { class: "button primary", href: back }, gettext("Done"))],
  };
}
