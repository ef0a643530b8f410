// Draws the clusters that the server makes for each view, and the list beside them.
// A shape and a sign tell the grade, as well as a colour. The address keeps the view.
(() => {
  const SIGNS = ["?", "✓", "!", "✕"];
  const byId = (id) => document.getElementById(id);
  const { whole, usual, placed, tiles, credit, legends, words } = JSON.parse(byId("map-setting").textContent);
  const [form, list, pickedForm] = ["map-filters", "map-list", "map-picked"].map(byId);
  const map = L.map("map", { maxZoom: 19, minZoom: 2, worldCopyJump: true });
  const drawn = L.layerGroup().addTo(map);
  const halo = L.circleMarker([0, 0], { radius: 26, className: "kp-halo", interactive: false });
  const picked = new Set();
  const number = (count) => count.toLocaleString("en");
  const say = (text, values) => text.replace(/{(\w+)}/g, (_, name) => values[name]);
  let loading, typing;

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  const badge = (grade, text = "") => element("span", { className: `kp-marker kp-grade-${grade}` }, `${SIGNS[grade]} ${text}`.trim());

  // A ring in the shares of the grades, with the number of the gravest on its edge.
  function ring({ count, grades, worst }) {
    let turned = 0;
    const arcs = [3, 2, 1, 0].map((grade) => `var(--kp-grade-${grade}) 0 ${(turned += (100 * grades[grade]) / count)}%`);
    const made = element("span", { className: "kp-ring" }, element("b", {}, number(count)), badge(worst, number(grades[worst])));
    made.style.background = `conic-gradient(${arcs})`;
    return made;
  }

  function popup({ count, worst, bridges }, legend) {
    const rows = bridges.map(([name, href, value]) => {
      const box = element("input", { type: "checkbox", value, checked: picked.has(value), ariaLabel: name });
      return element("p", {}, box, " ", element("a", { href }, name));
    });
    return element("div", {}, ...rows, count > 1 ? say(words.here, { count }) : legend[worst]);
  }

  function add(cluster, legend) {
    const { x, y, count, grades, worst, bridges } = cluster;
    const size = count > 1 ? 42 : 24;
    const icon = L.divIcon({ html: count > 1 ? ring(cluster) : badge(worst), className: "kp-pin", iconSize: [size, size] });
    const many = say(words.cluster, { count: number(count), grade: legend[worst], worst: number(grades[worst]) });
    const title = count > 1 ? many : `${bridges[0]?.[0]}: ${legend[worst]}`;
    const marker = L.marker([y, x], { icon, title, zIndexOffset: worst * 100, autoPanOnFocus: false }).addTo(drawn);
    marker.getElement().setAttribute("aria-label", title);
    if (bridges.length) {
      marker.bindPopup(() => popup(cluster, legend), { autoPan: false });
    } else {
      const closer = () => map.setView([y, x], map.getZoom() + 2);
      marker.on("click", closer).on("keypress", ({ originalEvent }) => originalEvent.key === "Enter" && closer());
    }
  }

  function keepInAddress(query) {
    const { lat, lng } = map.getCenter();
    const kept = new URLSearchParams([...query].filter(([, value]) => value));
    kept.set("at", [lat.toFixed(5), lng.toFixed(5), map.getZoom()]);
    history.replaceState(null, "", `?${kept}`);
    document.querySelector(".kp-quick [name=query]").value = kept;
  }

  async function get(address, query) {
    const answer = await fetch(`${address}?${query}`, { signal: loading.signal, redirect: "error" });
    if (!answer.ok) throw new Error(answer.statusText);
    return answer.text();
  }

  async function draw() {
    const box = map.getBounds();
    const wrap = (degrees) => L.Util.wrapNum(degrees, [-180, 180], true);
    const [left, right] = box.getEast() - box.getWest() >= 360 ? [-180, 180] : [wrap(box.getWest()), wrap(box.getEast())];
    const query = new URLSearchParams(new FormData(form));
    keepInAddress(query);
    query.set("zoom", map.getZoom());
    query.set("bbox", [left, Math.max(box.getSouth(), -90), right, Math.min(box.getNorth(), 90)]);
    const legend = legends[query.get("colour")];
    loading?.abort();
    loading = new AbortController();
    try {
      const [clusters, rows] = await Promise.all([get(byId("map").dataset.markers, query), get(list.dataset.address, query)]);
      const { markers } = JSON.parse(clusters);
      const total = (count) => number(markers.reduce((sum, marker) => sum + count(marker), 0));
      if (drawn.getLayers().some((marker) => marker.getElement() === document.activeElement)) byId("map").focus();
      drawn.clearLayers();
      markers.forEach((marker) => add(marker, legend));
      const entry = (grade) => element("span", {}, badge(grade), ` ${legend[grade]}: ${total(({ grades }) => grades[grade])}`);
      byId("map-legend").replaceChildren(...[3, 2, 1, 0].map(entry));
      byId("map-status").textContent = say(words.inView, { count: total(({ count }) => count), all: number(placed) });
      if (list.contains(document.activeElement)) byId("map").focus();
      list.innerHTML = rows; // the server has escaped users' text
      list.scrollTop = 0;
      showPicked();
    } catch (error) {
      if (error.name === "AbortError") return;
      drawn.clearLayers(); // they would stand for another view
      list.replaceChildren();
      byId("map-status").textContent = words.failed;
    }
  }

  // Ticks outlast a move of the map, so that a route can be picked from end to end.
  function showPicked() {
    for (const box of document.querySelectorAll(".kp-map-page [type=checkbox]")) box.checked = picked.has(box.value);
    pickedForm.hidden = !picked.size;
    pickedForm.querySelector("b").textContent = say(words.picked, { count: picked.size });
    pickedForm.lastElementChild.replaceChildren(...[...picked].map((value) => element("input", { type: "hidden", name: "_selected_action", value })));
  }

  document.querySelector(".kp-map-page").addEventListener("change", ({ target }) => {
    if (target.checked) picked.add(target.value);
    else picked.delete(target.value);
    showPicked();
  });
  pickedForm.addEventListener("reset", () => {
    picked.clear();
    showPicked();
  });

  const placeOf = (row) => [+row.dataset.latitude, +row.dataset.longitude];
  for (const kind of ["mouseover", "focusin"]) {
    list.addEventListener(kind, ({ target }) => target.closest("li") && halo.setLatLng(placeOf(target.closest("li"))).addTo(map));
  }
  list.addEventListener("mouseleave", () => halo.remove());
  list.addEventListener("click", ({ target }) => {
    if (target.matches("button")) map.setView(placeOf(target.closest("li")), Math.max(map.getZoom() + 2, 12));
  });
  form.addEventListener("input", () => {
    clearTimeout(typing);
    typing = setTimeout(draw, 200);
  });
  form.addEventListener("submit", (event) => event.preventDefault());

  const wanted = new URLSearchParams(location.search);
  for (const field of form.elements) {
    field.value = wanted.get(field.name) ?? field.value;
    if (field.selectedIndex < 0) field.selectedIndex = 0;
  }
  map.attributionControl.setPrefix(false);
  L.control.scale({ imperial: false }).addTo(map);
  map.on("moveend", draw);
  const fit = (box) => (box ? map.fitBounds(box, { padding: [16, 16], maxZoom: tiles ? 13 : 9 }) : map.setView([45, 0], 2));
  const at = (wanted.get("at") ?? "").split(",").map(Number);
  if (at.length === 3 && at.every(Number.isFinite)) map.setView(at.slice(0, 2), at[2]);
  else fit(usual);
  byId("map-whole").addEventListener("click", () => fit(whole));
  if (tiles) L.tileLayer(tiles, { attribution: credit, maxZoom: 19, referrerPolicy: "origin" }).addTo(map);
  else drawOutlines(map);
})();
