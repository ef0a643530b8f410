// Who is signed in, installing the app, and signing out.
import { changed } from "../changes.js";
import { ask, button, h, list, note, quiet, section } from "../dom.js";
import { go } from "../frame.js";
import { isLeaving, person, signOut } from "../person.js";
import { connection, signInAddress } from "../server.js";
import { addresses } from "../setting.js";
import { sync } from "../sync.js";
import { isUnsent } from "../visit.js";
import { everyonesVisits, visits } from "../visits.js";
import { fill } from "../wording.js";
import { stateTag } from "./outbox.js";

let installOffer = null;
let othersUnsent = 0;

addEventListener("beforeinstallprompt", (event) => {
  installOffer = event;
});

function othersNote() {
  everyonesVisits().then((all) => {
    const count = all.filter((visit) => visit.owner !== person?.user && isUnsent(visit)).length;
    if (count === othersUnsent) return;
    othersUnsent = count;
    changed();
  });
  const sentence = ngettext(
    "%(count)s unsent visit is kept on this device, until the person who made it signs in.",
    "%(count)s unsent visits are kept on this device, until the people who made them sign in.",
    othersUnsent,
  );
  return othersUnsent > 0 && note("", fill(sentence, { count: othersUnsent }));
}

function installation() {
  if (matchMedia("(display-mode: standalone)").matches) return null;
  return section(gettext("Install the app"),
    quiet(gettext("In the browser's menu, choose “Install” or “Add to Home Screen”. The app then opens like any other, also with no connection.")),
    installOffer && button(gettext("Install"), () => installOffer.prompt()));
}

export function accountScreen() {
  return {
    title: person.name,
    above: connection.session?.authority_name,
    body: [
      othersNote(),
      installation(),
      h("div", { class: "stack" },
        h("a", { class: "button", href: addresses.office }, gettext("Go to the office's pages")),
        h("a", { class: "button", href: "#/sign-out" }, gettext("Sign out"))),
    ],
  };
}

async function leave(deleteUnsent) {
  const isSure = !deleteUnsent
    || await ask(gettext("Delete the unsent visits?"), gettext("They exist nowhere else."), [["yes", gettext("Delete them"), "danger"]]);
  if (!isSure) return;
  await signOut({ deleteUnsent });
  go(`${addresses.home}#/`, { replace: true });
}

export function signOutScreen() {
  const unsent = [...visits.values()].filter(isUnsent);
  const count = unsent.length;
  const warning = ngettext("%(count)s visit has not been sent in full.", "%(count)s visits have not been sent in full.", count);
  const lines = unsent.map((visit) => h("div", { class: "line" }, visit.bridgeName ?? gettext("A bridge"), stateTag(visit)));
  return {
    title: gettext("Sign out"),
    back: "#/account",
    body: [
      h("p", {}, gettext("Signing out removes the bridges from this device.")),
      count > 0 && note("critical", h("p", {}, h("b", {}, fill(warning, { count }))), list(lines, "rows")),
      h("div", { class: "stack" }, count > 0
        ? [
          h("a", { class: "button primary", href: "#/outbox", onclick: () => void sync() }, gettext("Stay, and go to the outbox")),
          button(gettext("Sign out, and keep them here for me"), () => leave(false)),
          button(gettext("Sign out, and delete them"), () => leave(true), { class: "danger" }),
        ]
        : button(gettext("Sign out"), () => leave(false), { class: "primary" })),
    ],
  };
}

export function signedOutScreen() {
  return {
    title: gettext("You are signed out"),
    body: [
      h("p", {}, gettext("No bridge is on this device.")),
      isLeaving() && note("warning", gettext("The server has not yet heard of it. Your login ends when the app is next open with a connection.")),
      othersNote(),
      !isLeaving() && h("a", { class: "button primary wide", href: signInAddress() }, gettext("Sign in")),
    ],
  };
}
