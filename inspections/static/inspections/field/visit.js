// A visit as the device holds it, and as the API takes it. Fields hold what was typed.
//
// Its stage is "draft", "queued" (it waits to be sent), "arrived" (its photos wait) or "sent".
// It has a `version` if it changes a visit that the server has, and then `base` is that visit.
import { localTime, numberIn } from "./wording.js";

export const RATINGS = ["deck_rating", "superstructure_rating", "substructure_rating", "culvert_rating"];
export const QUANTITIES = ["quantity_cs1", "quantity_cs2", "quantity_cs3", "quantity_cs4"];
const FIELDS = {
  head: { texts: ["kind", "inspected_at", "inspector", "weather", "note"], numbers: RATINGS, ticks: [] },
  findings: {
    texts: ["deficiency", "location", "severity", "recommended_action", "note"],
    numbers: ["decay_rating", "moisture_percent", ...QUANTITIES],
    ticks: ["resolved"],
  },
  measurements: {
    texts: ["method", "location", "face", "note"],
    numbers: ["value", "depth_mm", "temperature_c"],
    ticks: ["uncorrected"],
  },
};

export function newId() {
  // crypto.randomUUID needs HTTPS, which a trial on a local network lacks.
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  const hex = [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

export function newVisit(owner, bridgeId, inspector = owner) {
  return {
    id: newId(), owner, bridgeId, stage: "draft",
    head: { kind: "routine", inspected_at: localTime(), inspector },
    findings: [], measurements: [], photos: [], ticked: {},
  };
}

// The values of the head or of one entry, in the API's form.
export function valuesOf(group, typed) {
  const { texts, numbers, ticks } = FIELDS[group];
  const values = {};
  if (group !== "head") Object.assign(values, { id: typed.id, component: typed.component || null });
  for (const name of texts) values[name] = typed[name] ?? "";
  for (const name of numbers) values[name] = numberIn(typed[name]);
  for (const name of ticks) values[name] = Boolean(typed[name]);
  return values;
}

export function contentOf(visit) {
  return {
    head: valuesOf("head", visit.head),
    findings: visit.findings.map((each) => valuesOf("findings", each)),
    measurements: visit.measurements.map((each) => valuesOf("measurements", each)),
  };
}

// What a visit on the device takes over from the server's.
export function fromServer(stored) {
  const head = { ...stored, inspected_at: localTime(stored.inspected_at) };
  const base = contentOf({ ...stored, head });
  return {
    ...structuredClone(base), base,
    id: stored.id, version: stored.version, amends: stored.amends, status: stored.status,
    exactTime: stored.inspected_at, returnReason: stored.return_reason,
  };
}

export function bodyOf(visit) {
  const { head, findings, measurements } = contentOf(visit);
  const isSameTime = visit.exactTime && localTime(visit.exactTime) === head.inspected_at;
  return JSON.stringify({
    ...head, findings, measurements,
    id: visit.id, bridge: visit.bridgeId, amends: visit.amends ?? null, submit: true,
    inspected_at: isSameTime ? visit.exactTime : new Date(head.inspected_at).toJSON(),
  });
}

// Makes it a visit that the server has never seen.
export function withNewIds(visit) {
  const copy = structuredClone(visit);
  const ids = new Map();
  for (const entry of [copy, ...copy.findings, ...copy.measurements]) {
    ids.set(entry.id, newId());
    entry.id = ids.get(entry.id);
  }
  copy.photos = copy.photos.filter((photo) => !photo.isSent);
  for (const photo of copy.photos) photo.finding = ids.get(photo.finding) ?? null;
  const ofTheOldOne = ["version", "base", "status", "conflict", "mayHaveArrived", "photosToDelete", "returnReason"];
  for (const name of ofTheOldOne) delete copy[name];
  return copy;
}

export const isCritical = (finding) => finding.severity === "critical" && !finding.resolved;
export const hasCritical = (visit) => visit.findings.some(isCritical);
export const photosToSend = (visit) => visit.photos.filter((photo) => !photo.isSent && !photo.refusal);

// Whether it holds anything that exists only on this device.
export function isUnsent(visit) {
  if (visit.stage === "draft") return Boolean(visit.isEdited);
  return visit.stage !== "sent" || visit.photos.some((photo) => photo.refusal);
}
