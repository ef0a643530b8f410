// Whose device it is at present, and what happens when that changes.
import { loadBridges } from "./bridges.js";
import { changed } from "./changes.js";
import { adoptReleasedPages, dropReleasedPages } from "./released_drafts.js";
import { connection, isFromServer, NotSignedIn, readSession, request } from "./server.js";
import { addresses } from "./setting.js";
import { loadVisits, removeVisit, visits } from "./visits.js";

const PERSON = "kingpost-field-person"; // office_sign_out.js reads it too
// The login that was signed out with no connection, and that the server has yet to end.
const LEAVING = "kingpost-field-leaving";

// { user, name, login }, or null.
export let person = null;

export const rememberedPerson = () => JSON.parse(localStorage.getItem(PERSON));
export const isLeaving = () => localStorage.getItem(LEAVING) !== null;

async function turnTo(someone) {
  person = someone;
  await loadBridges(person?.user);
  await loadVisits(person?.user);
  changed();
}

export async function signIn({ user, name = user, login = "" }) {
  const someone = { user, name, login };
  try {
    localStorage.setItem(PERSON, JSON.stringify(someone));
  } catch {
    // With no room for this the app still works, for as long as it stays open.
  }
  if (person?.user === user) {
    person = someone;
    return;
  }
  await turnTo(someone);
  await adoptReleasedPages(user);
}

// The present login, after ending one that was signed out earlier.
export async function checkLogin({ endAny = false } = {}) {
  const session = await readSession().catch((error) => {
    if (error instanceof NotSignedIn) localStorage.removeItem(LEAVING);
    throw error;
  });
  if (endAny || [session.login, ""].includes(localStorage.getItem(LEAVING))) {
    await request(addresses.logout, { method: "POST", as: "text" });
    connection.session = null;
    localStorage.removeItem(LEAVING);
    return checkLogin();
  }
  localStorage.removeItem(LEAVING);
  await signIn(session);
  return session;
}

export async function signOut({ deleteUnsent }) {
  if (deleteUnsent) for (const visit of [...visits.values()]) await removeVisit(visit);
  localStorage.removeItem(PERSON);
  localStorage.setItem(LEAVING, person.login);
  await turnTo(null);
  await dropReleasedPages();
  await checkLogin({ endAny: true }).catch((error) => {
    if (!isFromServer(error)) throw error;
  });
  changed();
}

// Another tab has signed someone in or out.
addEventListener("storage", ({ key }) => {
  const remembered = rememberedPerson();
  if (key === PERSON && remembered?.user !== person?.user) turnTo(remembered);
});
