// Lets a form that was opened once be reloaded with no connection. The network always comes first.
const CACHE = "kingpost-field";

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  if (event.request.method !== "GET") return;
  event.respondWith(
    fetch(event.request).catch(async (error) => {
      const kept = await caches.match(event.request, { cacheName: CACHE, ignoreVary: true });
      if (!kept) throw error;
      return kept;
    }),
  );
});
