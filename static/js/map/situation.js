// Einsätze and vehicles. A vehicle moves along its route by the exercise clock, with no word from the server.
import * as L from "../../leaflet/leaflet-src.esm.js";
import { Line } from "./lettering.js";

const STEP_MS = 200;
const PER_ROW = 3;
const NAMED_FROM = { driving: 13, standing: 15 }; // zoom; farther away only the status shows
const CLOSE_ENOUGH = 12; // zoom

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

// A route is measured as the server does it: on a flat earth, narrowed by the latitude.
function measured(points) {
  const narrowing = Math.cos((points[0][0] * Math.PI) / 180);
  const line = new Line(points.map(([lat, lon]) => [lat, lon * narrowing]));
  return { points, at: (share) => line.at(share * line.length).map((value, axis) => (axis ? value / narrowing : value)) };
}

export class Situation {
  constructor(map, { now, onEinsatz, onUnit }) {
    Object.assign(this, { map, now, onEinsatz, onUnit, einsaetze: new Map(), units: new Map(), selected: "" });
    this.routes = L.layerGroup().addTo(map);
    map.on("moveend", () => this.move());
    const timer = setInterval(() => document.hidden || this.move(), STEP_MS);
    map.on("zoomstart", () => (this.zooming = true)).on("zoomend", () => (this.zooming = false));
    map.on("unload", () => clearInterval(timer));
  }

  show({ einsaetze, einsatzmittel }) {
    this.update(this.einsaetze, einsaetze, "nummer", "map-einsatz", this.onEinsatz, (marker, einsatz) => {
      marker.box.className = `prio${einsatz.prio}`;
      marker.box.replaceChildren(element("b", "", `Nr. ${einsatz.id}`), element("span", "", `· ${einsatz.stichwort}`));
      marker.box.title = `${einsatz.nummer}: ${einsatz.stichwort}, Priorität ${einsatz.prio}\n${einsatz.ort}`;
      marker.setLatLng(einsatz.point).setZIndexOffset(1000).addTo(this.map);
    });
    this.update(this.units, einsatzmittel, "name", "map-unit", this.onUnit, (marker, unit) => {
      const sign = unit.name.split(" ").at(-1);
      marker.box.replaceChildren(element("span", `status s${unit.status}`, unit.status), sign.includes("/") ? sign : unit.typ);
      marker.box.title = `${unit.name} (${unit.typ}), Status ${unit.status}`;
      if (!unit.fahrt) marker.route = null;
      else if (unit.fahrt.points) marker.route = measured(unit.fahrt.points);
    });
    this.select(this.selected, { reveal: this.awaited });
    this.move();
  }

  update(markers, rows, key, className, clicked, fill) {
    const gone = new Set(markers.keys());
    for (const row of rows) {
      if (!gone.delete(row[key])) {
        const box = document.createElement("div");
        const marker = L.marker(row.point, { icon: L.divIcon({ html: box, className, iconSize: [0, 0] }), keyboard: false });
        markers.set(row[key], Object.assign(marker, { box }).on("click", () => clicked?.(row[key])));
      }
      fill(Object.assign(markers.get(row[key]), { row }), row);
    }
    for (const name of gone) {
      markers.get(name).remove();
      markers.delete(name);
    }
  }

  // An Einsatz that was only just opened is revealed when it arrives.
  select(nummer, { reveal = true } = {}) {
    const chosen = this.einsaetze.get(nummer);
    Object.assign(this, { selected: nummer, awaited: reveal && !chosen });
    for (const marker of this.einsaetze.values()) marker.box.classList.toggle("selected", marker === chosen);
    this.routes.clearLayers();
    for (const { row, route } of this.units.values()) {
      if (route && chosen && row.einsatz === nummer) {
        this.routes.addLayer(L.polyline(route.points, { className: "map-route", weight: 3, interactive: false }));
      }
    }
    if (!chosen || !reveal) return;
    if (this.map.getZoom() < CLOSE_ENOUGH) this.map.setView(chosen.getLatLng(), CLOSE_ENOUGH + 1);
    else if (!this.map.getBounds().pad(-0.1).contains(chosen.getLatLng())) this.map.panTo(chosen.getLatLng());
  }

  // Only what is in view is in the document. Vehicles that would cover each other line up.
  move() {
    if (this.zooming) return;
    const view = this.map.getBounds().pad(0.2);
    const widthOf = (driving) => (this.map.getZoom() >= NAMED_FROM[driving ? "driving" : "standing"] ? 68 : 19);
    const spots = [];
    for (const marker of this.units.values()) {
      const { fahrt, point } = marker.row;
      const share = fahrt && marker.route ? Math.min(Math.max((this.now() - fahrt.start) / fahrt.seconds, 0), 1) : null;
      const position = share === null ? point : marker.route.at(share);
      if (!view.contains(position)) {
        marker.remove();
        continue;
      }
      const driving = share !== null && share < 1;
      const pixel = this.map.latLngToLayerPoint(position);
      const near = (spot) => spot.driving === driving && spot.pixel.distanceTo(pixel) < (driving ? 3 : widthOf(false) * 0.7);
      const spot = spots.find(near) ?? spots[spots.push({ driving, pixel, position, markers: [] }) - 1];
      spot.markers.push(marker.setLatLng(spot.position).addTo(this.map));
    }
    for (const { driving, markers } of spots) {
      const width = widthOf(driving);
      const columns = Math.min(markers.length, width < 20 ? 2 * PER_ROW : PER_ROW);
      markers.forEach((marker, index) => {
        marker.box.classList.toggle("unnamed", width < 20);
        const top = Math.floor(index / columns) * 19 + (driving ? -8 : 9);
        marker.box.style.setProperty("--shift", `${((index % columns) - columns / 2) * width + 1}px ${top}px`);
      });
    }
  }
}
