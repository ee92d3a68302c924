// Einsätze and vehicles. A vehicle moves along its route by the exercise clock, with no word from the server.
import * as L from "../../leaflet/leaflet-src.esm.js";
import { Line } from "./lettering.js";

const STEP_MS = 200;
const PER_ROW = 3;
const [SHORT, LONG] = [19, 68]; // pixels of a vehicle's label, without and with its name
const NAMED_FROM = { pin: 13, driving: 13, standing: 15 }; // zoom; farther away only the number or the status shows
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
      marker.box.replaceChildren(element("span", "", "Nr."), element("b", "", einsatz.id), element("span", "", `· ${einsatz.stichwort}`));
      marker.box.title = `${einsatz.nummer}: ${einsatz.stichwort}, Priorität ${einsatz.prio}\n${einsatz.ort}`;
      marker.setLatLng(einsatz.point).addTo(this.map);
    });
    this.update(this.units, einsatzmittel, "name", "map-unit", this.onUnit, (marker, unit) => {
      const sign = unit.name.split(" ").at(-1);
      marker.box.replaceChildren(element("span", `status s${unit.status}`, unit.status), sign.includes("/") ? sign : unit.typ);
      marker.box.title = `${unit.name} (${unit.typ}), Status ${unit.status}`;
      if (!unit.fahrt) marker.route = null;
      else if (unit.fahrt.points) marker.route = measured(unit.fahrt.points);
    });
    this.select(this.selected, { reveal: this.awaited });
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
    for (const marker of this.einsaetze.values()) {
      marker.box.classList.toggle("selected", marker === chosen);
      marker.setZIndexOffset(marker === chosen ? 5000 : 4000 - 1000 * marker.row.prio); // the urgent ones lie on top
    }
    this.routes.clearLayers();
    for (const { row, route } of this.units.values()) {
      if (route && chosen && row.einsatz === nummer) {
        this.routes.addLayer(L.polyline(route.points, { className: "map-route", weight: 3, interactive: false }));
      }
    }
    this.move();
    if (!chosen || !reveal) return;
    if (this.map.getZoom() < CLOSE_ENOUGH) this.map.setView(chosen.getLatLng(), CLOSE_ENOUGH + 1);
    else if (!this.map.getBounds().pad(-0.1).contains(chosen.getLatLng())) this.map.panTo(chosen.getLatLng());
  }

  // Only what is in view is in the document. Vehicles that would cover each other line up.
  move() {
    if (this.zooming) return;
    const view = this.map.getBounds().pad(0.2);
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
      const near = (spot) => spot.driving === driving && spot.pixel.distanceTo(pixel) < (driving ? 3 : SHORT * 0.7);
      const spot = spots.find(near) ?? spots[spots.push({ driving, pixel, position, markers: [] }) - 1];
      spot.markers.push(marker.setLatLng(spot.position).addTo(this.map));
    }
    const labels = [...[...this.einsaetze.values()].map((marker) => this.pinLabel(marker)), ...spots.map((spot) => this.spotLabel(spot))];
    declutter(labels.sort((a, b) => b.rank - a.rank));
  }

  pinLabel({ box, row }) {
    const { x, y } = this.map.latLngToLayerPoint(row.point);
    const area = (letters) => L.bounds([x - 6 - 3.6 * letters, y - 28], [x + 6 + 3.6 * letters, y - 8]);
    const selected = row.nummer === this.selected;
    return {
      rank: selected ? 4 : 2,
      short: area(String(row.id).length),
      long: (selected || this.map.getZoom() >= NAMED_FROM.pin) && area(`Nr. ${row.id} · ${row.stichwort}`.length),
      show: (long) => box.classList.toggle("unnamed", !long),
    };
  }

  spotLabel({ driving, pixel, markers }) {
    const top = driving ? -8 : 9;
    const columns = (width) => Math.min(markers.length, width === SHORT ? 2 * PER_ROW : PER_ROW);
    const area = (width) => {
      const [half, height] = [(columns(width) * width) / 2, Math.ceil(markers.length / columns(width)) * SHORT];
      return L.bounds([pixel.x - half, pixel.y + top], [pixel.x + half, pixel.y + top + height]);
    };
    return {
      rank: markers.some(({ row }) => row.einsatz === this.selected) ? 3 : 1,
      short: area(SHORT),
      long: this.map.getZoom() >= NAMED_FROM[driving ? "driving" : "standing"] && area(LONG),
      show(long) {
        const width = long ? LONG : SHORT;
        markers.forEach(({ box }, index) => {
          const [column, line] = [index % columns(width), Math.floor(index / columns(width))];
          box.classList.toggle("unnamed", !long);
          box.style.setProperty("--shift", `${(column - columns(width) / 2) * width + 1}px ${top + line * SHORT}px`);
        });
      },
    };
  }
}

// A label shows its long form only where that covers no other label. The first get theirs first.
function declutter(labels) {
  const taken = labels.map(({ short }) => short);
  labels.forEach(({ long, show }, index) => {
    const fits = long && !taken.some((area, other) => other !== index && area.overlaps(long));
    if (fits) taken[index] = long;
    show(fits);
  });
}
