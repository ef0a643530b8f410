// Keeps the field app's own files, so that it starts with no connection. It keeps no data.
const { version, page, files } = {{ kept|safe }};
const PREFIX = "kingpost-field-app-";
const CACHE = PREFIX + version;
const PATIENCE_MS = 3000;
// The app's addresses: its start, and that of each bridge.
const APP = /\/field\/([0-9a-f-]{36}\/)?$/;

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll([page, ...files].map((address) => new Request(address, { cache: "reload" })));
  await self.skipWaiting();
}

async function activate() {
  for (const name of await caches.keys()) {
    if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  }
  await self.clients.claim();
}

function kept(address) {
  return caches.match(address, { cacheName: CACHE, ignoreVary: true });
}

// A weak signal, a server that is down and a login that has expired all leave the app usable.
async function openApp(request) {
  const spare = await kept(page);
  if (!spare || new URL(request.url).searchParams.has("authority")) return fetch(request);
  const tooLate = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([fetch(request).catch(() => null), tooLate]);
  return answer?.ok ? answer : spare;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (request.method !== "GET") return;
  if (request.mode === "navigate" && (APP.test(pathname) || pathname === page)) {
    event.respondWith(openApp(request));
  } else if (files.includes(pathname)) {
    event.respondWith(kept(pathname).then((file) => file ?? fetch(request)));
  }
});
