// Starts the field app, and names the screen for each address.
import { bridges, takeAlong } from "./bridges.js";
import { say } from "./dom.js";
import { go, startDrawing } from "./frame.js";
import { hasUnsavedWork } from "./notices.js";
import { isLeaving, person, rememberedPerson, signIn } from "./person.js";
import { adoptReleasedDrafts } from "./released_drafts.js";
import { fetchVisit } from "./review.js";
import { accountScreen, signedOutScreen, signOutScreen } from "./screens/account.js";
import { bridgeScreen } from "./screens/bridge.js";
import { componentsScreen } from "./screens/components.js";
import { dayScreen } from "./screens/day.js";
import { findingScreen } from "./screens/finding.js";
import { finishScreen } from "./screens/finish.js";
import { measurementScreen } from "./screens/measurement.js";
import { outboxScreen } from "./screens/outbox.js";
import { photoScreen } from "./screens/photo.js";
import { isFromServer } from "./server.js";
import { addresses, servedTo } from "./setting.js";
import { keepInStep, sync } from "./sync.js";
import { isUnsent } from "./visit.js";
import { draftOf, visits } from "./visits.js";
import { bridgeName } from "./wording.js";

const OF_A_VISIT = { finding: findingScreen, measurement: measurementScreen, photo: photoScreen, finish: finishScreen };

function screenAt([name, id, step, entryId]) {
  if (!person) return signedOutScreen();
  if (name === "outbox") return outboxScreen();
  if (name === "account") return accountScreen();
  if (name === "sign-out") return signOutScreen();
  if (name === "bridge") return bridgeScreen(id);
  if (name !== "visit") return dayScreen();
  const visit = visits.get(id);
  if (visit?.stage !== "draft") return { instead: "#/outbox" };
  const bridge = bridges.get(visit.bridgeId);
  if (!bridge) return bridgeScreen(visit.bridgeId);
  visit.bridgeName ??= bridgeName(bridge.pack.bridge);
  const screen = Object.hasOwn(OF_A_VISIT, step) ? OF_A_VISIT[step] : componentsScreen;
  return { visitId: id, back: `#/visit/${id}`, ...screen(visit, bridge, entryId) };
}

// /field/BRIDGE/ takes that bridge along and opens it, and ?inspection=VISIT a visit of it.
async function openLinkedBridge(bridgeId, firstRound) {
  const visitId = new URLSearchParams(location.search).get("inspection");
  const open = () => {
    const visit = visitId ? visits.get(visitId) : draftOf(bridgeId);
    go(`${addresses.home}#/${visit ? `visit/${visit.id}` : `bridge/${bridgeId}`}`, { replace: true });
  };
  const isUnsentHere = visits.has(visitId) && isUnsent(visits.get(visitId));
  if (bridges.has(bridgeId) && (!visitId || isUnsentHere)) return open();
  await firstRound;
  if (!person) return;
  try {
    await takeAlong(bridgeId);
    if (visitId && !isUnsentHere) await fetchVisit(visitId, person.user);
  } catch (error) {
    if (!isFromServer(error)) throw error;
    say(error.message);
  }
  open();
}

async function keepApp() {
  if (!navigator.serviceWorker) return;
  const registration = await navigator.serviceWorker.register(addresses.worker);
  // The worker of release 0.1.0 may be the active one still, and it cannot start this app.
  await registration.update().catch(() => {});
  const worker = registration.installing ?? registration.waiting ?? registration.active;
  while (!["activated", "redundant"].includes(worker.state)) {
    await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
  }
  if (worker.state === "activated") document.body.dataset.offline = "ready";
}

await adoptReleasedDrafts();
const remembered = rememberedPerson();
const isSomeoneNew = servedTo && servedTo.user !== remembered?.user && !isLeaving();
if (isSomeoneNew) await signIn(servedTo);
else if (remembered) await signIn(remembered);

addEventListener("beforeunload", (event) => {
  if (hasUnsavedWork()) event.preventDefault();
});
startDrawing(screenAt);
keepInStep();
keepApp().catch(() => {}); // with no connection, the app is the kept one already
const firstRound = sync();
const [linkedBridge] = location.pathname.match(/[0-9a-f-]{36}/) ?? [];
if (linkedBridge) await openLinkedBridge(linkedBridge, firstRound);
