// Keeps a draft on the phone: its text in localStorage, its photos in IndexedDB.
class Draft {
  constructor(key) {
    this.key = key;
    this.database = new Promise((resolve, reject) => {
      const opening = indexedDB.open("kingpost-field", 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore("photos");
      opening.onsuccess = () => resolve(opening.result);
      opening.onerror = () => reject(opening.error);
    });
  }

  load() {
    return JSON.parse(localStorage.getItem(this.key));
  }

  save(state) {
    localStorage.setItem(this.key, JSON.stringify(state));
  }

  clear() {
    localStorage.removeItem(this.key);
  }

  keepPhoto(id, file) {
    return this.#photos((store) => store.put(file, id));
  }

  photo(id) {
    return this.#photos((store) => store.get(id));
  }

  dropPhoto(id) {
    return this.#photos((store) => store.delete(id));
  }

  async #photos(use) {
    const transaction = (await this.database).transaction("photos", "readwrite");
    const request = use(transaction.objectStore("photos"));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  }
}
