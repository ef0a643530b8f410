// Where the device is. The position stays in memory, and is never sent.
import { changed } from "./changes.js";
import { figure } from "./wording.js";

const EARTH_RADIUS_KM = 6371;
const STALE_MS = 60 * 1000;
export const position = { coords: null, hasFailed: false, askedAt: 0 };

export function locate() {
  if (Date.now() - position.askedAt < STALE_MS) return;
  position.askedAt = Date.now();
  const settle = (coords) => {
    Object.assign(position, { coords, hasFailed: !coords });
    changed();
  };
  // With no connection only the satellites can tell, which takes high accuracy.
  const options = { enableHighAccuracy: true, maximumAge: STALE_MS, timeout: 45 * 1000 };
  navigator.geolocation?.getCurrentPosition(({ coords }) => settle(coords), () => settle(null), options);
}

// Along a great circle, by the haversine formula. Null if either position is unknown.
export function distanceKm({ latitude, longitude }) {
  const here = position.coords;
  if (!here || latitude === null) return null;
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const haversine = (degrees) => Math.sin(radians(degrees) / 2) ** 2;
  const across = Math.cos(radians(latitude)) * Math.cos(radians(here.latitude));
  const sum = haversine(latitude - here.latitude) + across * haversine(longitude - here.longitude);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, sum)));
}

export function distanceText(km) {
  if (km < 0.995) return `${figure(Math.round(km * 100) * 10)}\u00a0m`;
  return `${figure(km, km < 10 ? 1 : 0)}\u00a0km`;
}
