// Mounts a map to look at on every [data-map] of the page, also on one that htmx brings later.
import { mountMap } from "../map.js";

const mounted = new WeakSet();

function mountAll() {
  for (const element of document.querySelectorAll("[data-map]")) {
    if (!mounted.has(element)) mountMap(element);
    mounted.add(element);
  }
}

document.addEventListener("htmx:afterSettle", mountAll);
mountAll();
