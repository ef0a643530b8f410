// Draws each .kp-chart from the JSON beside it. Lines differ in dash as well as in colour.
(() => {
  const COLOURS = ["#0d9488", "#6366f1", "#c2410c", "#a21caf", "#0284c7", "#65a30d", "#be123c", "#78716c"];
  const DASHES = [[], [8, 3], [2, 2], [10, 3, 2, 3]];
  const INK = "#7b8494";
  const GRID = "#7b849426";
  const DAY = 86400000;
  const COMPACT = new Intl.NumberFormat("en", { notation: "compact", compactDisplay: "long" });
  const PLAIN = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
  const title = (text) => ({ display: Boolean(text), text, color: INK });
  const short = (value) => (Math.abs(value) >= 1e5 ? COMPACT.format(value) : String(+value.toPrecision(5)));

  function shading(bands) {
    return {
      id: "bands",
      beforeDatasetsDraw({ ctx, chartArea: { left, right, top, height }, scales }) {
        ctx.save();
        bands.forEach(([from, to, label], at) => {
          const [start, end] = [from, to].map((time) => Math.min(Math.max(scales.x.getPixelForValue(time), left), right));
          if (end === left || start === right) return;
          ctx.fillStyle = label === "Excluded" ? "#7b849433" : "#dc262622";
          ctx.fillRect(start, top, Math.max(end - start, 2), height);
          ctx.fillStyle = INK;
          if (bands.length < 9) ctx.fillText(label, Math.min(start + 3, right - ctx.measureText(label).width), top + 12 * (1 + (at % 3)));
        });
        ctx.restore();
      },
    };
  }

  // Whole years or months where the period is long enough for them.
  function calendarTicks(min, max, most) {
    const months = (max - min) / (30.44 * DAY);
    const step = months > 3 && [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000].find((n) => months / n <= most);
    if (!step) return null;
    const ticks = [];
    for (let month = Math.floor((new Date(min).getUTCFullYear() * 12) / step) * step; ; month += step) {
      const value = Date.UTC(Math.floor(month / 12), month % 12);
      if (value > max) return ticks;
      if (value >= min) ticks.push({ value, text: new Date(value).toISOString().slice(0, step < 12 ? 7 : 4) });
    }
  }

  // The server thins the chosen period afresh, so zooming in shows more detail.
  function zoomByDragging(chart, holder) {
    const mark = Object.assign(document.createElement("div"), { className: "kp-dragged", hidden: true });
    let from = null;
    holder.append(mark);
    chart.canvas.onpointerdown = (event) => {
      from = event.offsetX;
      chart.canvas.setPointerCapture(event.pointerId);
    };
    chart.canvas.onpointermove = ({ offsetX }) => {
      mark.hidden = from === null;
      Object.assign(mark.style, { left: `${Math.min(from, offsetX)}px`, width: `${Math.abs(offsetX - from)}px` });
    };
    chart.canvas.onpointercancel = () => (from = null);
    chart.canvas.onpointerup = ({ offsetX }) => {
      if (from !== null && Math.abs(offsetX - from) > 12) {
        const times = [from, offsetX].map((x) => new Date(chart.scales.x.getValueForPixel(x)).toISOString()).sort();
        location.search = new URLSearchParams({ from: times[0], to: times[1] });
      }
      from = null;
    };
  }

  function draw(holder) {
    const { unit, lines, limits, x, logarithmic, bars, from_zero, second_unit, zone = "UTC", span, bands = [] } =
      JSON.parse(holder.querySelector("script").textContent);
    const [min, max] = span ?? [Math.min(...lines.map(({ data }) => data[0].x)), Math.max(...lines.map(({ data }) => data.at(-1).x))];
    const clock = new Intl.DateTimeFormat("sv-SE", { timeZone: zone, dateStyle: "short", timeStyle: "short" });
    // What lies years ahead is a prediction, and is known to the year at best.
    const when = (time, exact) => clock.format(time).slice(0, time > Date.now() + 730 * DAY ? 4 : exact ? 16 : 10);
    const isAlone = ({ dataset: { data }, dataIndex: at }) => data[at - 1]?.y == null && data[at + 1]?.y == null;
    const datasets = [
      ...lines.map((line, at) => ({
        borderColor: COLOURS[at % COLOURS.length],
        backgroundColor: COLOURS[at % COLOURS.length],
        borderDash: line.yAxisID || line.showLine === false ? [] : DASHES[at % DASHES.length],
        borderWidth: 2,
        pointRadius: (point) => (isAlone(point) ? 2.5 : 0),
        ...line,
      })),
      ...Object.entries(limits).map(([name, y]) => ({
        label: `${name}, ${PLAIN.format(y)}`,
        data: [{ x: min, y }, { x: max, y }],
        borderColor: name.endsWith("warning") ? "#d97706" : "#dc2626",
        borderDash: name.endsWith("warning") ? [4, 4] : [12, 4],
        borderWidth: 1.5,
        pointRadius: 0,
      })),
    ];
    const type = logarithmic ? "logarithmic" : "linear";
    const most = Math.min(8, Math.floor(holder.clientWidth / 100));
    const calendar = x === undefined && calendarTicks(min, max, Math.max(most, 3));
    const tick = x === undefined ? (time, at, ticks) => ticks[at].text ?? when(time, max - min < 5 * DAY) : short;
    const afterBuildTicks = (axis) => calendar && (axis.ticks = calendar.map((each) => ({ ...each })));
    const across = bars
      ? { type: "category", ticks: { color: INK } }
      : { type, min, max, afterBuildTicks, ticks: { callback: tick, color: INK, maxTicksLimit: calendar ? undefined : Math.max(most, 3), maxRotation: 0, autoSkipPadding: 16, precision: x === "Year" ? 0 : undefined, includeBounds: false } };
    const chart = new Chart(holder.querySelector("canvas"), {
      type: bars ? "bar" : "line",
      data: { datasets },
      plugins: [shading(bands)],
      options: {
        animation: false,
        maintainAspectRatio: false,
        interaction: { mode: "nearest", axis: "x", intersect: false },
        scales: {
          x: { ...across, title: title(x), grid: { color: GRID } },
          y: { type, beginAtZero: from_zero, title: title(unit), grid: { color: GRID }, ticks: { color: INK, maxTicksLimit: 9, callback: (value) => PLAIN.format(value) } },
          second: { display: "auto", position: "right", title: title(second_unit), grid: { display: false }, ticks: { color: INK } },
        },
        plugins: {
          legend: { position: "bottom", labels: { color: INK, boxHeight: bars ? 12 : 0 } },
          tooltip: {
            callbacks: {
              label: ({ dataset, parsed }) => `${dataset.label}: ${PLAIN.format(parsed.y)}`,
              ...(x === undefined && { title: ([point]) => when(point.parsed.x, Boolean(span)) }),
            },
          },
        },
      },
    });
    if (span && !("fixed" in holder.dataset)) zoomByDragging(chart, holder);
  }

  for (const holder of document.querySelectorAll(".kp-chart:not([data-drawn])")) {
    holder.dataset.drawn = "yes";
    // A chart in a hidden tab has no width yet, and its ticks depend on that.
    const sized = new ResizeObserver(() => {
      if (!holder.clientWidth) return;
      sized.disconnect();
      draw(holder);
    });
    if (holder.clientWidth) draw(holder);
    else sized.observe(holder);
  }
})();
