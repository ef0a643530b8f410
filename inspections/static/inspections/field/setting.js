// What the server wrote into the page.
const written = (id) => JSON.parse(document.getElementById(id).textContent);

export const addresses = { ...document.body.dataset };
export const catalogue = written("catalogue");
// Null when the page is the one that the device has kept.
export const servedTo = written("setting");
