// Draws the clusters that the server makes for each view. A sign tells the grade, as well as a colour.
(() => {
  const SIGNS = ["?", "✓", "!", "✕"];
  const byId = (id) => document.getElementById(id);
  const { south, west, north, east, tiles, credit, legends } = JSON.parse(byId("map-setting").textContent);
  const form = byId("map-filters");
  const map = L.map("map", { maxZoom: 19, minZoom: 2, worldCopyJump: true });
  const drawn = L.layerGroup().addTo(map);
  let loading;

  function element(tag, className, ...children) {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...children);
    return made;
  }

  const badge = (grade, text = "") => element("span", `kp-marker kp-grade-${grade}`, `${SIGNS[grade]} ${text}`.trim());

  function add({ x, y, count, worst, bridges }, legend) {
    const icon = L.divIcon({ html: badge(worst, count > 1 ? count.toLocaleString("en") : ""), className: "kp-pin", iconSize: [32, 24] });
    const title = `${count > 1 ? `${count} bridges, at worst` : bridges[0]?.[0]}: ${legend[worst]}`;
    const marker = L.marker([y, x], { icon, title, zIndexOffset: worst * 100 }).addTo(drawn);
    marker.getElement().setAttribute("aria-label", title);
    if (bridges.length) {
      const links = bridges.map(([name, href]) => element("p", "", Object.assign(element("a", "", name), { href })));
      marker.bindPopup(element("div", "", ...links, count > 1 ? `${count} here` : legend[worst]), { autoPan: false });
    } else {
      const closer = () => map.setView([y, x], map.getZoom() + 2);
      marker.on("click", closer).on("keypress", ({ originalEvent }) => originalEvent.key === "Enter" && closer());
    }
  }

  async function draw() {
    const box = map.getBounds();
    const wrap = (degrees) => L.Util.wrapNum(degrees, [-180, 180], true);
    const [left, right] = box.getEast() - box.getWest() >= 360 ? [-180, 180] : [wrap(box.getWest()), wrap(box.getEast())];
    const query = new URLSearchParams(new FormData(form));
    query.set("zoom", map.getZoom());
    query.set("bbox", [left, Math.max(box.getSouth(), -90), right, Math.min(box.getNorth(), 90)]);
    const legend = legends[query.get("colour")];
    loading?.abort();
    loading = new AbortController();
    try {
      const answer = await fetch(`${byId("map").dataset.markers}?${query}`, { signal: loading.signal });
      const { markers } = await answer.json();
      drawn.clearLayers();
      markers.forEach((marker) => add(marker, legend));
      byId("map-legend").replaceChildren(...legend.flatMap((text, grade) => (text ? [badge(grade), text] : [])));
      byId("map-status").textContent = `${markers.reduce((sum, { count }) => sum + count, 0).toLocaleString("en")} bridges in view.`;
    } catch (error) {
      if (error.name !== "AbortError") byId("map-status").textContent = "The bridges could not be loaded.";
    }
  }

  if (tiles) L.tileLayer(tiles, { attribution: credit, maxZoom: 19, referrerPolicy: "origin" }).addTo(map);
  map.attributionControl.setPrefix(false);
  L.control.scale({ imperial: false }).addTo(map);
  map.on("moveend", draw);
  form.addEventListener("input", draw);
  form.addEventListener("submit", (event) => event.preventDefault());
  if (south === null) map.setView([45, 0], 2);
  else map.fitBounds([[south, west], [north, east]], { padding: [30, 30], maxZoom: 13 });
})();
