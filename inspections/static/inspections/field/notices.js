// What the person must know on every screen.
import { bridges } from "./bridges.js";
import { button, h, note } from "./dom.js";
import { person } from "./person.js";
import { unsavedPhotos } from "./photos.js";
import { downloadVisit } from "./rescue.js";
import { connection, signInAddress } from "./server.js";
import { hasCritical, isUnsent } from "./visit.js";
import { unsavedVisits, visits } from "./visits.js";

export const hasUnsavedWork = () => unsavedVisits.size + unsavedPhotos.size > 0;

async function downloadUnsent() {
  for (const visit of [...visits.values()].filter(isUnsent)) await downloadVisit(visit);
}

export function notices() {
  if (!person) return [];
  const shown = [];
  if (hasUnsavedWork()) {
    shown.push(note("critical",
      h("p", {}, gettext("This device is full. Your newest work lasts only while the app stays open. Make room, or send the visit.")),
      button(gettext("Save it as files"), downloadUnsent)));
  } else if ([...bridges.values()].some((bridge) => bridge.isUnsaved)) {
    shown.push(note("warning", gettext("This device is full. Some bridges will be gone when the app is closed.")));
  }
  if (connection.state === "expired") {
    // Leaving the page would lose what only memory holds.
    const target = hasUnsavedWork() && "_blank";
    shown.push(note("warning",
      h("p", {}, gettext("Your login has expired. You can work on, and nothing is lost. Sign in to send.")),
      h("a", { class: "button", href: signInAddress(), target }, gettext("Sign in"))));
  }
  const isHeldUp = (visit) => connection.state !== "online" || visit.conflict || visit.delay;
  const isStuck = (visit) => (visit.stage === "queued" ? isHeldUp(visit) : visit.refusal || visit.merged);
  if ([...visits.values()].some((visit) => hasCritical(visit) && isStuck(visit))) {
    shown.push(note("critical", gettext("A critical finding has not reached the office. If people are in danger, phone now.")));
  }
  return shown;
}
