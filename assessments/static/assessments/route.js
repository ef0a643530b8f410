// Lets a route's bridges be chosen from a list or on a map. The route is the form's checkboxes.
(() => {
  const byId = (id) => document.getElementById(id);
  const form = byId("permit");
  const { south, west, north, east, tiles, credit, route } = JSON.parse(byId("route-setting").textContent);
  const chosen = new Map(route.map((bridge) => [bridge.id, bridge]));
  const map = L.map("route-map", { maxZoom: 19, minZoom: 2 });
  const drawn = L.layerGroup().addTo(map);
  let inView = [];

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  const nameOf = (bridge) => (bridge.modelled ? bridge.name : `${bridge.name} (${form.dataset.unmodelled})`);

  function row(bridge, name) {
    const box = element("input", { type: "checkbox", name, value: bridge.id, checked: chosen.has(bridge.id), onchange: () => toggle(bridge) });
    return element("li", {}, element("label", {}, box, ` ${nameOf(bridge)}`));
  }

  function toggle(bridge) {
    if (!chosen.delete(bridge.id)) chosen.set(bridge.id, bridge);
    showRoute();
  }

  function showRoute() {
    byId("route").replaceChildren(...[...chosen.values()].map((bridge) => row(bridge, "bridges")));
    for (const box of byId("offers").querySelectorAll("input")) box.checked = chosen.has(box.value);
    const focused = document.activeElement.dataset.bridge;
    const order = [...chosen.keys()];
    drawn.clearLayers();
    for (const bridge of new Map([...inView.map((each) => [each.id, each]), ...chosen]).values()) {
      if (!bridge.place) continue;
      const place = order.indexOf(bridge.id) + 1;
      const sign = element("span", { className: `kp-marker kp-grade-${place ? 1 : 0}` }, place || (bridge.modelled ? "+" : "?"));
      const icon = L.divIcon({ html: sign, className: "kp-pin", iconSize: [32, 24] });
      const marker = L.marker(bridge.place, { icon, title: nameOf(bridge), zIndexOffset: 100 * bridge.modelled + 200 * Boolean(place) }).addTo(drawn);
      marker.on("click", () => toggle(bridge)).on("keypress", ({ originalEvent }) => originalEvent.key === "Enter" && toggle(bridge));
      Object.assign(marker.getElement(), { ariaLabel: nameOf(bridge), ariaPressed: String(Boolean(place)) }).dataset.bridge = bridge.id;
      if (focused === bridge.id) marker.getElement().focus({ preventScroll: true });
    }
  }

  // Gives a function that loads bridges, and drops any answer that a newer question has overtaken.
  function loader(show) {
    let loading;
    return async (query) => {
      loading?.abort();
      loading = new AbortController();
      try {
        const answer = await fetch(`${form.dataset.offers}?${new URLSearchParams(query)}`, { signal: loading.signal });
        show(await answer.json());
      } catch (error) {
        if (error.name !== "AbortError") byId("offers-status").textContent = form.dataset.failed;
      }
    };
  }

  const search = loader(({ bridges, more }) => {
    byId("offers").replaceChildren(...bridges.map((bridge) => row(bridge, "")));
    byId("offers-status").textContent = more ? form.dataset.more : bridges.length ? "" : form.dataset.none;
  });
  const look = loader(({ bridges }) => {
    inView = bridges;
    showRoute();
  });

  function showVehicleFields() {
    for (const name of ["axle_loads_kn", "axle_spacings_m", "track_m"]) form.elements[name].disabled = Boolean(form.elements.vehicle.value);
  }

  if (tiles) L.tileLayer(tiles, { attribution: credit, maxZoom: 19, referrerPolicy: "origin" }).addTo(map);
  map.attributionControl.setPrefix(false);
  map.on("moveend", () => {
    const box = map.getBounds();
    look({ bbox: [Math.max(box.getWest(), -180), Math.max(box.getSouth(), -90), Math.min(box.getEast(), 180), Math.min(box.getNorth(), 90)] });
  });
  const placed = route.map((bridge) => bridge.place).filter(Boolean);
  if (south === null) map.setView([45, 0], 2);
  else map.fitBounds(placed.length ? placed : [[south, west], [north, east]], { padding: [30, 30], maxZoom: placed.length ? 10 : 13 });
  if (!tiles) drawOutlines(map);
  byId("route-search").addEventListener("input", ({ target }) => search({ search: target.value }));
  byId("route-search").addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  form.elements.vehicle.addEventListener("change", showVehicleFields);
  showVehicleFields();
  showRoute();
  search({});
})();
