// Requests to Kingpost, and what the last one showed of the connection and the login.
import { changed } from "./changes.js";
import { addresses } from "./setting.js";

export class NoConnection extends Error {}
export class NotSignedIn extends Error {}
// Worth trying again unchanged: the server is busy, or the person's role is lacking for now.
export class Postponed extends Error {}
export class Refusal extends Error {}

// The state is "unknown", "online", "offline" or "expired".
export const connection = { state: "unknown", session: null };

function enter(state) {
  if (connection.state === state) return;
  connection.state = state;
  changed();
}

async function answerTo(address, { method = "GET", body, authority, headers, seconds = 60 }) {
  // The token is that of the login which was last checked. If someone else has signed in since,
  // the server refuses it, so a visit is never handed in under another's name.
  const own = { "X-CSRFToken": connection.session?.csrf_token ?? "" };
  if (authority) own["X-Kingpost-Authority"] = authority;
  try {
    return await fetch(address, {
      method, body, headers: { ...own, ...headers },
      cache: "no-store", redirect: "manual", signal: AbortSignal.timeout(seconds * 1000),
    });
  } catch {
    enter("offline");
    throw new NoConnection(gettext("There is no connection."));
  }
}

// `as` names the way to read the answer: "json", "blob" or "text".
export async function request(address, { as = "json", ...options } = {}) {
  const answer = await answerTo(address, options);
  if (answer.type === "opaqueredirect") {
    enter("expired");
    throw new NotSignedIn(gettext("You are not signed in."));
  }
  if (answer.ok) {
    return answer[as]().catch(() => {
      throw new NoConnection(gettext("The answer did not arrive whole."));
    });
  }
  const { status } = answer;
  if (status >= 500 || [408, 429].includes(status)) {
    throw new Postponed(gettext("The server cannot answer just now."));
  }
  if ([401, 403].includes(status)) {
    throw new Postponed(gettext("Your login does not allow this just now."));
  }
  const problem = await answer.json().catch(() => ({ detail: `${status} ${answer.statusText}` }));
  throw Object.assign(new Refusal(problem.detail), { status, faults: problem.errors ?? [] });
}

export function isFromServer(error) {
  return [NoConnection, NotSignedIn, Postponed, Refusal].some((kind) => error instanceof kind);
}

export async function readSession() {
  try {
    connection.session = await request(addresses.session, { seconds: 20 });
  } catch (error) {
    if (!(error instanceof NotSignedIn)) enter("offline");
    throw error;
  }
  enter("online");
  return connection.session;
}

export function signInAddress() {
  const next = location.pathname === addresses.home ? addresses.home : location.pathname + location.search;
  return `${addresses.login}?${new URLSearchParams({ next })}`;
}
