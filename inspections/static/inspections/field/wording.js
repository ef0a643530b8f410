// Numbers, dates and names as the screens show them. `gettext` comes from Django's catalogue.
import { catalogue } from "./setting.js";

const locale = document.documentElement.lang;

export const fill = (sentence, values) => interpolate(sentence, values, true);
export const joined = (...parts) => parts.filter(Boolean).join(", ");

export function figure(value, digits = 1) {
  return value.toLocaleString(locale, { maximumFractionDigits: digits });
}

// Dates are written as on the office's pages. The hyphens are ones that no line breaks at.
export const day = (text) => text.slice(0, 10).replaceAll("-", "\u2011");
export const moment = (time) => `${day(localTime(time))} ${localTime(time).slice(11)}`;

// As a datetime-local field holds it.
export function localTime(time = Date.now()) {
  const when = new Date(time);
  return new Date(when - when.getTimezoneOffset() * 60000).toISOString().slice(0, 16);
}

// Null for an empty field, and NaN for one that holds no number. A decimal comma is accepted.
export function numberIn(typed) {
  const text = String(typed ?? "").trim().replace(",", ".").replace("−", "-");
  if (!text) return null;
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

export function bridgeName({ code, name, simulated }) {
  if (!simulated || /simulated/i.test(name)) return `${code} ${name}`;
  return fill(gettext("%(code)s %(name)s (simulated)"), { code, name });
}

export function componentName(pack, id) {
  if (!id) return gettext("Whole bridge");
  const part = pack.components.find((each) => each.id === id);
  return part ? `${part.name} (${part.code})` : gettext("A component that is no longer listed");
}

export function findingName(finding) {
  if (finding.deficiency) return catalogue.deficiencies[finding.deficiency];
  return numberIn(finding.decay_rating) ? gettext("Decay") : gettext("Remark");
}

export function reading(method, value) {
  if (method === "decay_rating") return fill(gettext("Decay rating %(value)s"), { value });
  const scale = catalogue.scales[method];
  if (!scale) return gettext("Measurement");
  const number = numberIn(value);
  if (!Number.isFinite(number)) return scale.label;
  return `${scale.label} ${figure(number, 2)}\u00a0${scale.unit}`;
}
