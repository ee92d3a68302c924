// Mounts the map of a region version on an element. The page includes "map/styles.html".
//
//   const map = await mountMap(element, { url, now, onPick, onEinsatz, onUnit });
//   map.show(situation); map.select(nummer); map.mark([lat, lon]); map.leaflet
//
// `url` is that of the view "map", `now` gives the exercise time, and `situation` is what incidents/situation.py makes.
import * as L from "../leaflet/leaflet-src.esm.js";
import { Labels } from "./map/labels.js";
import { Situation } from "./map/situation.js";
import { watchPalette } from "./map/style.js";
import { Tiles } from "./map/tiles.js";

const DOUBLE_CLICK_MS = 250;

export async function getJson(url) {
  const response = await fetch(url, { headers: { Accept: "application/json" } });
  if (!response.ok) throw new Error(`${response.status} for ${url}`);
  return response.json();
}

// Leaflet takes a string for HTML, and names are users' text.
const plain = (text) => Object.assign(document.createElement("span"), { textContent: text });

function addControls(map, quelle, showAll) {
  const zoom = L.control.zoom({ zoomInTitle: "Vergrößern", zoomOutTitle: "Verkleinern" }).addTo(map);
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: "⌂", onclick: showAll });
  button.title = button.ariaLabel = "Ganze Region zeigen";
  L.DomEvent.disableClickPropagation(button);
  zoom.getContainer().append(button);
  L.control.scale({ imperial: false }).addTo(map);
  if (quelle) L.control.attribution({ prefix: false }).addAttribution(plain(quelle).innerHTML).addTo(map);
}

// A map in a hidden tab has no size yet, and shows the region once it gets one.
function followSize(map, element, showAll) {
  let shown = false;
  const resized = () => {
    if (!element.clientWidth || !element.clientHeight) return;
    map.invalidateSize({ animate: false });
    if (!shown) showAll();
    shown = true;
  };
  resized();
  new ResizeObserver(resized).observe(element);
}

function pickOnClick(map, url, chosen) {
  let waiting;
  map.on("dblclick", () => clearTimeout(waiting));
  map.on("click", ({ latlng }) => {
    clearTimeout(waiting);
    const { lat, lng } = latlng.wrap();
    const ask = () => getJson(`${url}ort/?lat=${lat.toFixed(6)}&lon=${lng.toFixed(6)}`).then(chosen, () => {});
    waiting = setTimeout(ask, DOUBLE_CLICK_MS);
  });
}

export async function mountMap(element, { url = element.dataset.map, now = () => 0, onPick, onEinsatz, onUnit } = {}) {
  const region = await getJson(url);
  const bounds = L.latLngBounds([...region.orte, ...region.dienststellen].map(([point]) => point));
  const map = L.map(element, { zoomControl: false, attributionControl: false, minZoom: 7, maxZoom: 19, zoomSnap: 1 });
  const showAll = () => map.fitBounds(bounds.pad(-0.1), { animate: false, maxZoom: 15 });
  map.setView(bounds.getCenter(), 11);
  followSize(map, element, showAll);
  addControls(map, region.quelle, showAll);

  const palette = watchPalette(element, () => map.fire("palette"));
  const tiles = region.tiles ? new Tiles(region.tiles, palette).addTo(map) : null;
  const labels = new Labels(region, tiles, palette).addTo(map);
  const situation = new Situation(map, { now, onEinsatz, onUnit });

  const choice = L.circleMarker([0, 0], { radius: 9, weight: 3, fillOpacity: 0.25, className: "map-choice", interactive: false });
  function mark(point, { reveal = true } = {}) {
    if (!point) return choice.remove();
    choice.setLatLng(point).addTo(map);
    if (reveal) map.setView(point, Math.max(map.getZoom(), 15));
  }
  if (onPick) {
    element.classList.add("picks");
    pickOnClick(map, url, (ort) => {
      onPick(ort);
      mark([ort.lat, ort.lon], { reveal: false });
    });
  }
  element.dataset.mounted = "true";
  return (element.map = {
    leaflet: map,
    palette,
    mark,
    select: (nummer, options) => situation.select(nummer, options),
    show(state) {
      situation.show(state);
      labels.follow(state);
    },
  });
}
