// What a visit says of each component, and the steps that take one tap.
import { dropPhoto } from "./photos.js";
import { newId, QUANTITIES } from "./visit.js";
import { numberIn } from "./wording.js";

export const on = (entries, componentId) => entries.filter((each) => (each.component || null) === componentId);
export const photosOf = (visit, findingId) => visit.photos.filter((photo) => photo.finding === findingId);
export const placeKey = (location) => (location ?? "").toLowerCase().split(/\s+/).filter(Boolean).join(" ");

// Empty if it is not known.
export function materialOf(pack, componentId) {
  if (!componentId) return "";
  return pack.components.find((part) => part.id === componentId)?.made_of ?? "";
}

export function suits(materials, material) {
  if (!materials?.length || ["", "other"].includes(material)) return true;
  return materials.some((each) => material.includes(each));
}

export function showsDamage(finding) {
  const damaged = QUANTITIES.slice(1).some((name) => numberIn(finding[name]));
  return Boolean(finding.deficiency || finding.severity || numberIn(finding.decay_rating) || damaged);
}

function hasRemarks(visit, finding) {
  const texts = ["location", "note", "recommended_action", "moisture_percent", "quantity_cs1"];
  return texts.some((name) => String(finding[name] ?? "").trim()) || photosOf(visit, finding.id).length > 0;
}

// The finding says only that the component was looked at, and that nothing is wrong.
export const saysSound = (visit, finding) => !finding.isBlank && !showsDamage(finding) && !hasRemarks(visit, finding);

// A finding is blank from the tap that opens it until something is entered.
export function addFinding(visit, values) {
  const finding = { id: newId(), ...values };
  visit.findings.push(finding);
  return finding;
}

export function removeFinding(visit, finding) {
  visit.findings = visit.findings.filter((other) => other !== finding);
  for (const photo of photosOf(visit, finding.id)) removePhoto(visit, photo);
}

export function removePhoto(visit, photo) {
  visit.photos = visit.photos.filter((other) => other !== photo);
  if (photo.isSent) visit.photosToDelete = [...(visit.photosToDelete ?? []), photo.id];
  dropPhoto(photo.id);
}

// After each change to a finding. Damage takes back an earlier "sound" on its component.
export function settleFinding(visit, finding) {
  finding.isBlank = !showsDamage(finding) && !hasRemarks(visit, finding) && numberIn(finding.decay_rating) === null;
  if (!showsDamage(finding) || finding.resolved) return;
  for (const other of on(visit.findings, finding.component || null)) {
    if (saysSound(visit, other)) removeFinding(visit, other);
  }
}

// Drops what was opened and left empty, so that it is never taken for "sound".
export function dropBlanks(visit) {
  const count = visit.findings.length + visit.measurements.length;
  visit.findings = visit.findings.filter((finding) => !finding.isBlank);
  visit.measurements = visit.measurements.filter((each) => numberIn(each.value) !== null || each.note);
  return visit.findings.length + visit.measurements.length < count;
}

// Only timber gets the decay rating 0, which assessments count as a clean inspection.
export function markSound(visit, pack, componentId) {
  const isTimber = materialOf(pack, componentId).includes("timber");
  addFinding(visit, { component: componentId, decay_rating: isTimber ? 0 : null });
}

export function findingOf(visit, defect) {
  return on(visit.findings, defect.component).find((finding) =>
    finding.deficiency === defect.deficiency && placeKey(finding.location) === placeKey(defect.location));
}

export function markAsBefore(visit, defect) {
  const { component, deficiency, location, severity, decay_rating, recommended_action } = defect;
  const finding = addFinding(visit, { component, deficiency, location, severity, decay_rating, recommended_action });
  settleFinding(visit, finding);
  return finding;
}

export function markGone(visit, { component, deficiency, location }) {
  return addFinding(visit, { component, deficiency, location, resolved: true });
}

export function unansweredDefects(visit, defects) {
  return defects.filter((defect) => !findingOf(visit, defect));
}

export function isChecked(visit, pack, componentId) {
  const unanswered = unansweredDefects(visit, on(pack.open_defects, componentId));
  return on(visit.findings, componentId).length > 0 && unanswered.length === 0;
}

export function isMeasured(visit, wanted) {
  const sizesDecay = ["probing", "drilling", "coring", "micro_drill"];
  const methods = sizesDecay.includes(wanted.method) ? sizesDecay : [wanted.method];
  const measured = wanted.component ? on(visit.measurements, wanted.component) : visit.measurements;
  return measured.some((each) =>
    methods.includes(each.method) && (!wanted.location || placeKey(each.location) === placeKey(wanted.location)));
}
