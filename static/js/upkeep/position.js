// Shows a record's coordinates on the map, and sets them on a click.
import { mountMap } from "../map.js";

const element = document.querySelector("[data-map]");
const { lat, lon } = element.closest("form").elements;
const german = (degrees) => String(Number(degrees.toFixed(6))).replace(".", ",");

function take(ort) {
  [lat.value, lon.value] = [german(ort.lat), german(ort.lon)];
  lat.form.dispatchEvent(new Event("input"));
}

const map = await mountMap(element, { onPick: lat.matches(":disabled") ? undefined : take });

function show() {
  const point = [lat, lon].map((input) => Number.parseFloat(input.value.replace(",", ".")));
  map.mark(Math.abs(point[0]) <= 90 && Math.abs(point[1]) <= 180 ? point : null);
}

for (const input of [lat, lon]) input.addEventListener("input", show);
show();
