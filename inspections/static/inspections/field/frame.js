// Draws the screen that the address names, with the bars and notices around it.
//
// A screen is a function of the address's parts. It returns { title, body } and perhaps `back` (an
// address), `above` (a line over the title), `actions` (in place of the tabs) and `visitId`. With
// a `visitId` it is a form, and is drawn again only when that visit is changed from elsewhere.
import { onChange } from "./changes.js";
import { h, icon, nodes } from "./dom.js";
import { notices } from "./notices.js";
import { person } from "./person.js";
import { connection } from "./server.js";
import { isUnsent } from "./visit.js";
import { visits } from "./visits.js";

const part = (id) => document.getElementById(id);
const scrolledTo = new Map();
let chooseScreen, shown, shownAt, shownTo;

export function go(address, { replace = false } = {}) {
  history[replace ? "replaceState" : "pushState"](null, "", address);
  draw();
}

function tabs() {
  const open = [...visits.values()].filter((visit) => isUnsent(visit) || visit.status === "returned");
  const tab = (href, sign, label, count) => h("a",
    { href, id: `tab-${sign}`, "aria-current": (location.hash || "#/") === href && "page" },
    icon(sign), h("span", {}, label, count > 0 && [" ", h("b", { class: "count" }, String(count))]));
  return h("nav", { "aria-label": gettext("Sections") },
    tab("#/", "bridge", gettext("Bridges")),
    tab("#/outbox", "outbox", gettext("Outbox"), open.length),
    tab("#/account", "person", gettext("Account")));
}

function topBar() {
  const back = shown.back && h("a", { href: shown.back, id: "back" }, icon("back"), gettext("Back"));
  const offline = connection.state === "offline" && h("span", { class: "offline" }, icon("offline"), gettext("Offline"));
  return [back || h("span", { class: "brand" }, icon("bridge"), "Kingpost"), offline];
}

// Leaving equal content alone keeps a tap that is under way, and a screen reader's place.
function replace(id, children, isForced) {
  const fresh = nodes(children);
  const present = part(id).childNodes;
  const isSame = fresh.length === present.length && fresh.every((node, at) => node.isEqualNode(present[at]));
  if (isForced || !isSame) part(id).replaceChildren(...fresh);
}

function drawBars() {
  replace("top", topBar());
  replace("notices", notices());
}

export function draw({ isInBackground = false } = {}) {
  const address = location.hash || "#/";
  const isNew = address !== shownAt;
  const { id: focusedId, selectionStart, selectionEnd } = document.activeElement ?? {};
  const unfolded = [...part("screen").querySelectorAll("details[open]")].map(({ id }) => id);
  if (isNew) scrolledTo.set(shownAt, scrollY);
  shown = chooseScreen(address.slice(2).split("/"));
  if (shown.instead) return go(shown.instead, { replace: true });
  [shownAt, shownTo] = [address, person?.user];
  document.title = `${shown.title} | Kingpost`;

  const heading = h("h1", { tabindex: -1, id: "title" }, shown.above && h("small", {}, shown.above, " "), shown.title);
  const isForced = !isInBackground || Boolean(shown.visitId);
  replace("screen", [heading, shown.body], isForced);
  replace("bottom", shown.actions ? h("div", { class: "actions" }, shown.actions) : person && tabs(), isForced);
  drawBars();

  if (isNew) {
    part("title").focus({ preventScroll: true });
    scrollTo(0, scrolledTo.get(address) ?? 0);
    return;
  }
  for (const id of unfolded) part(id)?.setAttribute("open", "");
  const focused = focusedId && part(focusedId);
  if (!focused || focused === document.activeElement) return;
  focused.focus({ preventScroll: true });
  if (Number.isInteger(selectionStart)) focused.setSelectionRange(selectionStart, selectionEnd);
}

export function startDrawing(screenAt) {
  chooseScreen = screenAt;
  history.scrollRestoration = "manual";
  addEventListener("hashchange", () => draw());
  onChange((visitId) => {
    const isFormAtRest = shown.visitId && shown.visitId !== visitId && shownTo === person?.user;
    if (isFormAtRest) drawBars();
    else draw({ isInBackground: true });
  });
  draw();
}
