// Draws each .kp-chart from the JSON beside it. Lines differ in dash as well as in colour.
(() => {
  const COLOURS = ["#0d9488", "#6366f1", "#c2410c", "#a21caf", "#0284c7", "#65a30d", "#be123c", "#78716c"];
  const DASHES = [[], [8, 3], [2, 2], [10, 3, 2, 3]];
  const INK = "#7b8494";
  const GRID = "#7b849426";
  const day = (time) => new Date(time).toISOString().slice(0, 10);

  function draw(holder) {
    const { unit, lines, limits } = JSON.parse(holder.querySelector("script").textContent);
    const min = Math.min(...lines.map(({ data }) => data[0].x));
    const max = Math.max(...lines.map(({ data }) => data.at(-1).x));
    const isAlone = ({ dataset: { data }, dataIndex: at }) => data[at - 1]?.y == null && data[at + 1]?.y == null;
    const datasets = [
      ...lines.map((line, at) => ({
        borderColor: COLOURS[at % COLOURS.length],
        backgroundColor: COLOURS[at % COLOURS.length],
        borderDash: DASHES[at % DASHES.length],
        borderWidth: 2,
        pointRadius: (point) => (isAlone(point) ? 2.5 : 0),
        ...line,
      })),
      ...Object.entries(limits).map(([name, y], at, all) => ({
        label: `${name}, ${y} ${unit}`,
        data: [{ x: min, y }, { x: max, y }],
        borderColor: at === all.length - 1 ? "#dc2626" : "#d97706",
        borderDash: at === all.length - 1 ? [12, 4] : [4, 4],
        borderWidth: 1.5,
        pointRadius: 0,
      })),
    ];
    new Chart(holder.querySelector("canvas"), {
      type: "line",
      data: { datasets },
      options: {
        animation: false,
        maintainAspectRatio: false,
        interaction: { mode: "nearest", axis: "x", intersect: false },
        scales: {
          x: { type: "linear", min, max, grid: { color: GRID }, ticks: { callback: day, color: INK, maxTicksLimit: 8, maxRotation: 0, includeBounds: false } },
          y: { title: { display: true, text: unit, color: INK }, grid: { color: GRID }, ticks: { color: INK } },
        },
        plugins: {
          legend: { position: "bottom", labels: { color: INK, boxHeight: 0 } },
          tooltip: { callbacks: { title: ([point]) => day(point.parsed.x) } },
        },
      },
    });
  }

  for (const holder of document.querySelectorAll(".kp-chart:not([data-drawn])")) {
    holder.dataset.drawn = "yes";
    draw(holder);
  }
})();
