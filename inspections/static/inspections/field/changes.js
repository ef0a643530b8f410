// Tells the screen that something has changed behind it.
const listeners = [];

export function onChange(listener) {
  listeners.push(listener);
}

// With a visit's id, that visit was changed by something other than the person's typing.
export function changed(visitId = null) {
  for (const listener of listeners) listener(visitId);
}
