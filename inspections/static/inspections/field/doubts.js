// Questions about what was entered. An unlikely value may be sent; an impossible one may not.
import { on, placeKey, showsDamage } from "./findings.js";
import { catalogue } from "./setting.js";
import { hasCritical, QUANTITIES, RATINGS } from "./visit.js";
import { day, figure, fill, numberIn } from "./wording.js";

const DEPTHS = ["probing", "drilling", "coring", "micro_drill"];
// Methods whose value seldom changes by more than this factor between two visits.
const USUAL_CHANGE = { pin_moisture: 2.5, rod_force: 2.5, stress_wave: 3, drilling: 3, coring: 3, micro_drill: 3 };
const GAUGE_ERROR_MM = 1;

const unlikely = (text) => ({ text });
const impossible = (text) => ({ text, mustChange: true });

function* ofRange(label, typed, { low, high, unit, usual }) {
  const value = numberIn(typed);
  if (value === null) return;
  if (Number.isNaN(value)) {
    yield impossible(fill(gettext("%(label)s: “%(typed)s” is not a number."), { label, typed }));
  } else if (value < low || value > high) {
    const limits = { label, low: figure(low), high: figure(high), unit };
    yield impossible(fill(gettext("%(label)s must lie between %(low)s and %(high)s %(unit)s."), limits));
  } else if (usual && (value < usual.low || value > usual.high)) {
    const limits = { value: figure(value, 2), low: figure(usual.low), high: figure(usual.high), unit };
    yield unlikely(fill(gettext("Is %(value)s %(unit)s right? It is usually %(low)s to %(high)s %(unit)s."), limits));
  }
}

export function lastValue(pack, entry, method) {
  return on(pack.last_values, entry.component || null)
    .filter((last) => last.method === method && placeKey(last.location) === placeKey(entry.location))
    .find((last) => !last.face || last.face === entry.face);
}

function* ofChange(pack, measurement, value) {
  const last = lastValue(pack, measurement, measurement.method);
  if (!last) return;
  const factor = USUAL_CHANGE[measurement.method];
  const hasJumped = factor && (value > last.value * factor || value < last.value / factor);
  const hasGrown = measurement.method === "thickness" && value > last.value + GAUGE_ERROR_MM;
  if (!hasJumped && !hasGrown) return;
  const values = { value: figure(value, 2), last: figure(last.value), unit: last.unit, day: day(last.inspected_on) };
  yield unlikely(fill(gettext("Is %(value)s %(unit)s right? It was %(last)s %(unit)s here on %(day)s."), values));
}

export function* doubtsOfMeasurement(pack, measurement) {
  const scale = catalogue.scales[measurement.method];
  const value = numberIn(measurement.value);
  if (!scale) return yield impossible(gettext("Choose what was measured."));
  if (value === null) return yield impossible(gettext("Enter the value."));
  const ofValue = [...ofRange(scale.label, measurement.value, scale)];
  yield* ofValue;
  if (ofValue.length === 0) yield* ofChange(pack, measurement, value);
  const part = pack.components.find((each) => each.id === measurement.component);
  if (DEPTHS.includes(measurement.method) && part?.width_mm && part.depth_mm) {
    const sizes = { top: part.depth_mm, bottom: part.depth_mm, left: part.width_mm, right: part.width_mm };
    const size = sizes[measurement.face] ?? Math.max(part.width_mm, part.depth_mm);
    if (value > size) {
      yield unlikely(fill(gettext("That is more than the component, which measures %(size)s mm."), { size: figure(size) }));
    }
  }
  if (measurement.method === "thickness" && !measurement.face && !/web|flange/i.test(measurement.location ?? "")) {
    yield unlikely(gettext("Is this of a flange or of the web? A girder's check needs to know."));
  }
  yield* ofRange(gettext("The pin's depth"), measurement.depth_mm, { low: 0, high: 5000, unit: "mm", usual: { low: 0, high: 200 } });
  const temperatures = { low: -90, high: 90, unit: "°C", usual: { low: -35, high: 45 } };
  yield* ofRange(gettext("The temperature"), measurement.temperature_c, temperatures);
  if (measurement.uncorrected && numberIn(measurement.temperature_c) === null) {
    yield impossible(gettext("Enter the wood's temperature, so that the reading can be corrected."));
  }
}

export function* doubtsOfFinding(pack, finding) {
  const rating = numberIn(finding.decay_rating);
  yield* ofRange(gettext("The moisture"), finding.moisture_percent, catalogue.scales.pin_moisture);
  const part = pack.components.find((each) => each.id === finding.component);
  for (const name of QUANTITIES) yield* ofRange(gettext("A quantity"), finding[name], { low: 0, high: 1e9, unit: "" });
  const total = QUANTITIES.reduce((sum, name) => sum + (numberIn(finding[name]) || 0), 0);
  if (part?.quantity && total > part.quantity * 1.001) {
    const sums = { total: figure(total), whole: figure(part.quantity) };
    yield impossible(fill(gettext("The condition states add up to %(total)s, but the component has %(whole)s."), sums));
  }
  if (finding.resolved) {
    if (!finding.deficiency) yield impossible(gettext("Choose which defect is gone."));
    return;
  }
  if (rating === 0 && catalogue.rot.includes(finding.deficiency)) {
    yield unlikely(gettext("You have named decay, but rated the wood as sound. Which is right?"));
  }
  if (rating >= 3 && finding.severity === "low") {
    yield unlikely(gettext("Is the severity really low, with decay this far gone?"));
  }
  const last = lastValue(pack, finding, "decay_rating");
  if (last && rating !== null && rating < last.value) {
    const before = { rating: last.value, day: day(last.inspected_on) };
    yield unlikely(fill(gettext("The decay here was rated %(rating)s on %(day)s. Has it really become less?"), before));
  }
}

// Asked only at the end, since it is true of every finding while it is being entered.
export function* omissionsOfFinding(finding) {
  if (showsDamage(finding) && !finding.severity && !finding.resolved) {
    yield unlikely(gettext("It has no severity, so it will raise no critical alert."));
  }
}

export function* doubtsOfHead(pack, visit) {
  const when = new Date(visit.head.inspected_at);
  if (Number.isNaN(when.getTime())) yield impossible(gettext("Enter when the visit took place."));
  else if (when - Date.now() > 3600e3) yield unlikely(gettext("The time of the visit lies in the future."));
  else if (!visit.version && Date.now() - when > 2 * 24 * 3600e3) {
    yield unlikely(fill(gettext("The visit is dated %(day)s. Is that when you made it?"), { day: day(visit.head.inspected_at) }));
  }
  const given = [];
  for (const name of RATINGS) {
    const label = catalogue.rated_parts[name];
    const [rating, last] = [numberIn(visit.head[name]), pack.bridge[name]];
    yield* ofRange(label, visit.head[name], { low: 0, high: 9, unit: "" });
    if (!Number.isFinite(rating)) continue;
    given.push(rating);
    if (last !== null && (rating >= last + 2 || rating <= last - 3)) {
      yield unlikely(fill(gettext("%(label)s: is %(rating)s right? It was last rated %(last)s."), { label, rating, last }));
    }
  }
  if (hasCritical(visit) && given.length > 0 && Math.min(...given) >= 7) {
    yield unlikely(gettext("Every rating is good, although a finding is critical. Is that right?"));
  }
}
