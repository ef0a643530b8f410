// Gives a Leaflet map its land, lakes, rivers and borders from Kingpost's own server.
// map.css has their colours. The map's element names the address in data-outlines.
window.drawOutlines = (map) => {
  const AREAS = ["land", "lakes", "islands"];
  const FINEST_ZOOM = 10;
  map.createPane("outlines").style.zIndex = 150;
  const renderer = L.svg({ pane: "outlines", padding: 0.5 });
  const drawn = L.layerGroup().addTo(map);
  let asked, loading;

  async function draw() {
    // The box snaps to a grid, so that a small move asks for nothing new.
    const zoom = Math.min(map.getZoom(), FINEST_ZOOM);
    const step = 360 / 2 ** zoom;
    const box = map.getBounds().pad(0.25);
    const snap = (degrees, round, most) => Math.max(-most, Math.min(most, round(degrees / step) * step));
    const query = new URLSearchParams({
      zoom,
      west: snap(box.getWest(), Math.floor, 180),
      south: snap(box.getSouth(), Math.floor, 90),
      east: snap(box.getEast(), Math.ceil, 180),
      north: snap(box.getNorth(), Math.ceil, 90),
    }).toString();
    if (query === asked) return;
    asked = query;
    loading?.abort();
    loading = new AbortController();
    try {
      const answer = await fetch(`${map.getContainer().dataset.outlines}?${query}`, { signal: loading.signal });
      if (!answer.ok) throw new Error(answer.statusText);
      const layers = await answer.json();
      drawn.clearLayers();
      for (const [name, shapes] of Object.entries(layers).filter(([, shapes]) => shapes.length)) {
        const style = { renderer, className: `kp-outline kp-${name}`, interactive: false, smoothFactor: 0.6 };
        if (AREAS.includes(name)) L.polygon(shapes.map((ring) => [ring]), style).addTo(drawn);
        else L.polyline(shapes, style).addTo(drawn);
      }
    } catch (error) {
      if (error.name !== "AbortError") asked = undefined; // the next move tries again
    }
  }

  map.attributionControl?.addAttribution("GSHHG");
  map.on("moveend", draw);
  map.whenReady(draw);
};
