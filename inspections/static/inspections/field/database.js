// The device's IndexedDB stores. Release 0.1.0 kept its photos where they are kept now, so an
// upgrade copies none, and needs no room.
function database(name, stores) {
  let opened = null;
  const open = () => new Promise((resolve, reject) => {
    const opening = indexedDB.open(name, 1);
    opening.onupgradeneeded = () => stores.forEach((store) => opening.result.createObjectStore(store));
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      opening.result.onclose = () => (opened = null); // a phone may close it in the background
      resolve(opening.result);
    };
  });
  return async () => (opened ??= await open());
}

function store(connect, name) {
  async function run(mode, use) {
    const transaction = (await connect()).transaction(name, mode);
    const request = use(transaction.objectStore(name));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  }
  return {
    get: (key) => run("readonly", (records) => records.get(key)),
    all: () => run("readonly", (records) => records.getAll()),
    put: (key, value) => run("readwrite", (records) => records.put(value, key)),
    delete: (key) => run("readwrite", (records) => records.delete(key)),
    clear: () => run("readwrite", (records) => records.clear()),
  };
}

const app = database("kingpost-field-app", ["bridges", "visits"]);

export const storedBridges = store(app, "bridges");
export const storedVisits = store(app, "visits");
export const storedPhotos = store(database("kingpost-field", ["photos"]), "photos");
