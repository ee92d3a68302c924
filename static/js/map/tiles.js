// Fetches the tiles in view and paints their areas, lines and houses. Names are the business of labels.js.
import * as L from "../../leaflet/leaflet-src.esm.js";
import { AREAS, ROADS, WATERS, widthAt } from "./style.js";

export const SIZE = 512;
export const UNITS = 4;
const RETRY_MS = 3000;
const METRES_PER_PIXEL_AT_ZOOM_0 = 102000; // at Bavaria's latitude

function trace(shapes) {
  const path = new Path2D();
  for (const [rings] of shapes) {
    for (const ring of rings) {
      path.moveTo(ring[0] / UNITS, ring[1] / UNITS);
      for (let i = 2; i < ring.length; i += 2) path.lineTo(ring[i] / UNITS, ring[i + 1] / UNITS);
    }
  }
  return path;
}

function paintHouses(pen, houses, zoom) {
  const metre = 2 ** zoom / METRES_PER_PIXEL_AT_ZOOM_0;
  for (const [x, y, angle] of houses) {
    pen.save();
    pen.translate(x / UNITS, y / UNITS);
    pen.rotate((angle * Math.PI) / 180);
    pen.fillRect(-6 * metre, -4.6 * metre, 12 * metre, 9.2 * metre);
    pen.restore();
  }
}

function paint(canvas, palette) {
  const { layers, houses } = canvas.content;
  const zoom = canvas.coords.z;
  const pen = canvas.getContext("2d");
  pen.resetTransform();
  pen.scale(canvas.width / SIZE, canvas.width / SIZE);
  pen.fillStyle = palette.land;
  pen.fillRect(0, 0, SIZE, SIZE);
  pen.lineJoin = "round";
  const paths = {};
  function stroke(art, colour, width, dash = []) {
    if (!layers[art]) return;
    Object.assign(pen, { strokeStyle: palette[colour], lineWidth: width, lineCap: dash.length ? "butt" : "round" });
    pen.setLineDash(dash);
    pen.stroke((paths[art] ??= trace(layers[art])));
  }

  for (const art of AREAS) {
    pen.fillStyle = palette[art];
    for (const shape of layers[art] ?? []) pen.fill(trace([shape]), "evenodd");
  }
  for (const [art, widths] of Object.entries(WATERS)) stroke(art, "wasser", widthAt(widths, zoom));
  pen.fillStyle = palette.house;
  paintHouses(pen, houses, zoom);
  stroke("fussweg", "minor", 1, [2, 2]);
  stroke("feldweg", "minor", zoom < 16 ? 0.8 : 1.4, [5, 3]);
  stroke("bahn", "rail", zoom < 14 ? 1.5 : 3);
  stroke("bahn", "land", zoom < 14 ? 0.7 : 1.6, [7, 7]);

  // The Autobahn gets its edge last, so that it passes over the other roads.
  const roads = Object.entries(ROADS).map(([art, [fill, edge, widths]]) => ({ art, fill, edge, width: widthAt(widths, zoom) }));
  for (const level of [roads.slice(0, -1), roads.slice(-1)]) {
    for (const { art, edge, width } of level) if (width >= 1.5) stroke(art, edge, width + (zoom < 15 ? 1.2 : 1.8));
    for (const { art, fill, width } of level) stroke(art, width < 1.5 && fill === "street" ? "minor" : fill, width < 1.5 ? width * 0.8 : width);
  }
}

export const Tiles = L.GridLayer.extend({
  initialize(url, palette) {
    L.setOptions(this, { tileSize: SIZE, minZoom: 7, maxZoom: 19, keepBuffer: 1, updateWhenZooming: false, noWrap: true });
    Object.assign(this, { url, palette, loaded: new Set() });
    this.on("tileunload", ({ tile }) => {
      tile.request.abort();
      this.loaded.delete(tile);
    });
  },

  getEvents() {
    return { ...L.GridLayer.prototype.getEvents.call(this), palette: () => this.loaded.forEach((tile) => paint(tile, this.palette)) };
  },

  createTile(coords, done) {
    const size = SIZE * Math.min(Math.ceil(devicePixelRatio), 2);
    const canvas = Object.assign(document.createElement("canvas"), { width: size, height: size, coords, request: new AbortController() });
    const { signal } = canvas.request;
    const load = async () => {
      try {
        const response = await fetch(`${this.url}${coords.z}/${coords.x}/${coords.y}/`, { signal, headers: { Accept: "application/json" } });
        if (!response.ok) return done(new Error(response.statusText), canvas);
        canvas.content = await response.json();
      } catch {
        return signal.aborted || setTimeout(load, RETRY_MS);
      }
      if (signal.aborted) return;
      paint(canvas, this.palette);
      this.loaded.add(canvas);
      done(null, canvas);
    };
    load();
    return canvas;
  },
});
