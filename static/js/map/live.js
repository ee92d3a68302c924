// The map of a running exercise: it follows the pushes, and talks to the board through document events.
import { now } from "../clock.js";
import { getJson, mountMap } from "../map.js";

const TOPICS = ["unit", "fahrt", "einsatz"];
const GAP_MS = 700;
const SPREAD_MS = 1000; // the copies of a class change in the same instant, and must not all ask in it
const RETRY_MS = 3000;
const element = document.querySelector("[data-lage]");
const tell = (name) => (detail) => document.dispatchEvent(new CustomEvent(name, { detail }));
const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));

let map;
let selected = sessionStorage.getItem(document.body.dataset.seat) ?? "";
let since = ""; // routes that began earlier are here already
let stale = true;
let fetching = false;

async function refresh() {
  if (fetching || !map) return;
  fetching = true;
  while (stale && element.clientWidth) {
    if (since) await pause(Math.random() * SPREAD_MS);
    stale = false;
    const asked = since;
    try {
      const situation = await getJson(element.dataset.lage + asked);
      if (since === asked) since = `?seit=${situation.time}`;
      map.show(situation);
      await pause(GAP_MS);
    } catch {
      stale = true;
      await pause(RETRY_MS);
    }
  }
  fetching = false;
}

document.addEventListener("live", ({ detail: { topics } }) => {
  if (!topics) since = "";
  if (!topics || TOPICS.some((topic) => topics.includes(topic))) stale = true;
  refresh();
});
document.addEventListener("einsatz-selected", ({ detail }) => {
  selected = detail;
  map?.select(selected);
});
document.addEventListener("picked", ({ target, detail }) => {
  if (target.dataset.picks !== "ort") return;
  const ort = detail && JSON.parse(detail.value);
  map?.mark(ort && [ort.lat, ort.lon], { reveal: !element.matches(":hover") });
});
document.addEventListener("reset", ({ target }) => target.querySelector('[data-picks="ort"]') && map?.mark(null));
new ResizeObserver(refresh).observe(element);

// The board opens a unit's menu for a click on anything with data-unit.
function openUnit(name) {
  const handle = element.parentNode.appendChild(document.createElement("i"));
  handle.dataset.unit = name;
  handle.click();
  handle.remove();
}

const actions = "passive" in element.dataset ? {} : { onPick: tell("ort-chosen"), onEinsatz: tell("einsatz-chosen"), onUnit: openUnit };
while (!map) map = await mountMap(element, { now, ...actions }).catch(() => pause(RETRY_MS));
map.select(selected, { reveal: false });
refresh();
