// Joins two versions of a visit that were changed apart, so that neither person's work is lost.
import { newId, valuesOf } from "./visit.js";

function isSame(group, one, other) {
  return Boolean(one && other) && JSON.stringify(valuesOf(group, one)) === JSON.stringify(valuesOf(group, other));
}

// An entry that both have changed is kept twice. One that was changed outlives its removal.
function mergeEntries(group, visit, theirs) {
  const find = (entries, id) => entries?.find((entry) => entry.id === id);
  const merged = [];
  for (const mine of visit[group]) {
    const [before, other] = [find(visit.base?.[group], mine.id), find(theirs[group], mine.id)];
    if (isSame(group, mine, before)) {
      if (other) merged.push(other);
      continue;
    }
    merged.push(mine);
    if (other && !isSame(group, other, before) && !isSame(group, other, mine)) merged.push({ ...other, id: newId() });
  }
  const added = theirs[group].filter((other) =>
    !find(visit[group], other.id) && !isSame(group, other, find(visit.base?.[group], other.id)));
  visit[group] = [...merged, ...added];
}

// Returns the other's values that gave way to this device's, by name.
function mergeHead(visit, theirs) {
  const [mine, other] = [valuesOf("head", visit.head), valuesOf("head", theirs.head)];
  const before = visit.base?.head ?? valuesOf("head", {});
  const overruled = {};
  for (const name of Object.keys(mine)) {
    if (other[name] === before[name] || other[name] === mine[name]) continue;
    if (mine[name] === before[name]) visit.head[name] = other[name];
    else if (name === "note") visit.head.note = `${mine.note}\n\n${other.note}`.trim();
    else overruled[name] = other[name];
  }
  return overruled;
}

export function mergeInto(visit, theirs) {
  mergeEntries("findings", visit, theirs);
  mergeEntries("measurements", visit, theirs);
  for (const photo of visit.photos) {
    if (!visit.findings.some((finding) => finding.id === photo.finding)) photo.finding = null;
  }
  return mergeHead(visit, theirs);
}
