// Names and symbols, laid out for the whole view so that no tile's edge cuts one. The important ones go first.
import * as L from "../../leaflet/leaflet-src.esm.js";
import { Lettering, Line } from "./lettering.js";
import { Sheet } from "./sheet.js";
import { ROADS, font } from "./style.js";
import { SIZE, UNITS } from "./tiles.js";

// From which zoom a place is named, with its size and weight.
const PLACES = { stadt: [7, 15, 700], kleinstadt: [9, 13, 700], dorf: [11, 11.5, 500], ortsteil: [12, 11.5, 500], weiler: [13, 10.5, 400] };
// A Dienststelle's letter, and from which zoom it shows.
const STATIONS = {
  feuerwehr: ["F", 12], rettungsdienst: ["R", 11], thw: ["T", 13], seg: ["S", 13], wasserwacht: ["W", 13],
  bergwacht: ["B", 13], hvo: ["E", 14], first_responder: ["E", 14], fuehrung: ["K", 15],
};
const around = (x, y, gap) => [[x + gap, y, 1], [x - gap, y, -1], [x, y + gap + 6], [x, y - gap - 6]];

export const Labels = Sheet.extend({
  options: { pane: "shadowPane" },

  initialize(region, tiles, palette) {
    Object.assign(this, { region, tiles, palette, symbols: [], covered: [], tooltip: L.tooltip({ direction: "top", offset: [0, -8] }) });
    tiles?.on("tileload", this.refresh, this);
  },

  getEvents() {
    return { ...Sheet.prototype.getEvents.call(this), mousemove: this.hover, mouseout: () => this.tooltip.remove() };
  },

  // Names keep clear of the pins of Einsätze and of standing vehicles.
  follow({ bereit, einsaetze, einsatzmittel }) {
    const covered = [...einsaetze.map(({ point }) => [point, -13]), ...einsatzmittel.filter(({ fahrt }) => !fahrt).map(({ point }) => [point, 18])];
    if (String(covered) !== String(this.covered)) this.refresh();
    Object.assign(this, { ready: bereit, covered });
  },

  hover({ containerPoint: { x, y } }) {
    const symbol = this.symbols.find((each) => Math.hypot(each.x - x, each.y - y) < 10);
    if (!symbol) return this.tooltip.remove();
    const count = symbol.kind && this.ready ? `\n${this.ready[symbol.name] ?? 0} Einsatzmittel frei an der Wache` : "";
    const textContent = symbol.kind ? `${symbol.name} (${symbol.kind})${count}` : symbol.name;
    this.tooltip.setContent(Object.assign(document.createElement("span"), { textContent }));
    this.tooltip.setLatLng(this._map.containerPointToLatLng([symbol.x, symbol.y])).addTo(this._map);
  },

  draw(pen, size) {
    this.zoom = this._map.getZoom();
    this.ink = new Lettering(pen, size, this.palette.halo);
    this.symbols = [];
    const corner = this._map.getPixelBounds().min;
    this.inView = [...(this.tiles?.loaded ?? [])]
      .filter(({ coords }) => coords.z === this.zoom)
      .map(({ coords, content }) => ({ ...content, left: coords.x * SIZE - corner.x, top: coords.y * SIZE - corner.y }))
      .filter(({ left, top }) => left < size.x && top < size.y && left > -SIZE && top > -SIZE)
      .sort((a, b) => a.top - b.top || a.left - b.left);
    for (const [x, y, shift] of this.located(this.covered)) this.ink.claim([[x, y + shift, this.zoom < 13 ? 36 : 70, 12]], { force: true });
    const first = this.zoom < 12 ? 2 : this.zoom < 14 ? 1 : 0; // from afar, towns matter more than stations
    this.places(Object.keys(PLACES).slice(0, first));
    this.stations();
    this.places(Object.keys(PLACES).slice(first));
    this.symbolNames();
    this.kilometres();
    this.roadNumbers();
    const objects = this.zoom >= 15 ? this.objects() : [];
    this.streetNames();
    this.ink.use(font(10.5, 600), this.palette["text-soft"]);
    for (const { x, y, name } of this.zoom >= 16 ? objects : []) {
      this.ink.write(name.length > 34 ? `${name.slice(0, 32)}…` : name, around(x, y, 11));
    }
    this.landscape();
    this.details();
  },

  *located(rows) {
    const bounds = this._map.getBounds();
    for (const [point, ...rest] of rows) {
      if (!bounds.contains(point)) continue;
      const { x, y } = this._map.latLngToContainerPoint(point);
      yield [x, y, ...rest];
    }
  },

  *points(kind) {
    for (const tile of this.inView) {
      for (const [x, y, ...rest] of tile[kind]) {
        if (Math.min(x, y) >= 0 && Math.max(x, y) < SIZE * UNITS) yield [tile.left + x / UNITS, tile.top + y / UNITS, ...rest];
      }
    }
  },

  // The parts of the wanted lines that a tile knows exactly: beyond its edge they are only sketched.
  *lines(art, wanted) {
    for (const { layers, left, top } of this.inView) {
      for (const [[ring], name, nummer, einbahn] of layers[art] ?? []) {
        if (!wanted({ name, nummer, einbahn })) continue;
        let run = [];
        for (let i = 0; i < ring.length; i += 2) {
          const outside = [ring[i], ring[i + 1]].some((value) => value < -160 || value > SIZE * UNITS + 160);
          const point = [left + ring[i] / UNITS, top + ring[i + 1] / UNITS];
          if (outside && run.outside) {
            if (run.length > 1) yield { line: new Line(run), name, nummer };
            run = [];
          }
          run.push(point);
          run.outside = outside;
        }
        if (run.length > 1) yield { line: new Line(run), name, nummer };
      }
    }
  },

  places(kinds) {
    for (const art of kinds) {
      const [from, size, weight] = PLACES[art];
      if (this.zoom < from || this.zoom > 17) continue;
      this.ink.use(font(size + Math.min(Math.max(this.zoom - 11, 0), 4), weight), this.palette.text);
      for (const [x, y, name] of this.located(this.region.orte.filter((ort) => ort[2] === art))) {
        this.ink.write(name, [0, -18, 18, -32, 32, -44, 44].map((shift) => [x, y + shift]));
      }
    }
  },

  stations() {
    const { ink, palette, zoom, region } = this;
    const side = zoom < 13 ? 12 : 15;
    ink.use(font(side - 4, 700), palette.halo);
    const symbol = (letter, [x, y, name, , kind], colours) => {
      const shift = [[0, 0], [1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, 1]].find(([dx, dy]) =>
        ink.claim([[x + dx * (side + 6), y + dy * (side + 6), side, side]]),
      );
      if (!shift) return;
      const at = { x: x + shift[0] * (side + 6), y: y + shift[1] * (side + 6) };
      ink.plate(letter, at.x, at.y, side, side, ...colours);
      this.symbols.push({ ...at, name, kind });
    };
    if (zoom >= 10) for (const row of this.located(region.krankenhaeuser)) symbol("H", row, [palette.halo, palette.text, palette.text]);
    for (const [organisation, [letter, from]] of Object.entries(STATIONS)) {
      const rows = zoom >= from ? region.dienststellen.filter((row) => row[2] === organisation) : [];
      for (const row of this.located(rows)) symbol(letter, row, [palette.symbol, palette.halo, palette.halo]);
    }
  },

  symbolNames() {
    this.ink.use(font(11, 600), this.palette.text);
    if (this.zoom >= 15) for (const { x, y, name } of this.symbols) this.ink.write(name, around(x, y, 16));
  },

  objects() {
    const { ink, palette } = this;
    const before = this.symbols.length;
    for (const [x, y, name] of this.located(this.region.objekte)) {
      if (!ink.claim([[x, y, 5, 5]])) continue;
      ink.turned(x, y, Math.PI / 4, () => ink.plate("", 0, 0, 7, 7, palette.symbol, palette.halo, palette.halo));
      this.symbols.push({ x, y, name });
    }
    return this.symbols.slice(before);
  },

  kilometres() {
    const { ink, zoom } = this;
    ink.use(font(10, 600), this.palette["text-soft"]);
    for (const [x, y, km, richtung] of this.points("kilometres")) {
      const text = `km ${km.toLocaleString("de")}${zoom >= 16 ? ` Ri. ${richtung}` : ""}`;
      if (ink.repeats(text, x, y, 100)) continue;
      const spots = around(x, y, zoom >= 16 ? 16 : 13);
      // The text goes to the side on which the other carriageway is not.
      const other = [...this.points("kilometres")].find((mark) => mark[2] === km && mark[3] !== richtung) ?? [x - 1, y];
      const [dx, dy] = [x - other[0], y - other[1]];
      ink.write(text, [spots[Math.abs(dx) >= Math.abs(dy) ? Number(dx < 0) : 2 + Number(dy < 0)]]);
    }
  },

  roadNumbers() {
    const { ink, palette, zoom } = this;
    ink.use(font(10, 700), palette.text);
    for (const [art, from] of [["autobahn", 9], ["bundesstrasse", 11], ["staatsstrasse", 12], ["kreisstrasse", 14]]) {
      if (zoom < from) continue;
      for (const { line, nummer } of this.lines(art, (road) => road.nummer && (zoom < 15 || !road.name))) {
        const width = ink.pen.measureText(nummer).width + 7;
        for (const share of line.length > 30 ? [0.5, 0.25, 0.75] : []) {
          const [x, y] = line.at(line.length * share);
          if (ink.repeats(nummer, x, y, 330) || !ink.claim([[x, y, width + 6, 20]])) continue;
          ink.plate(nummer, x, y, width, 14, palette.halo, palette["text-soft"], palette[art === "kreisstrasse" ? "minor" : ROADS[art][0]]);
          ink.note(nummer, x, y);
        }
      }
    }
  },

  streetNames() {
    const { ink, zoom } = this;
    if (zoom < 15) return;
    ink.use(font(Math.min(zoom - 5, 12), 400), this.palette[zoom > 16 ? "text" : "text-soft"]);
    for (const art of [...Object.keys(ROADS).reverse(), ...(zoom > 15 ? ["feldweg", "fussweg"] : [])]) {
      const lines = [...this.lines(art, (road) => road.name)].sort((a, b) => b.line.length - a.line.length);
      for (const { line, name } of lines) ink.follow(name, line, 380);
    }
  },

  landscape() {
    const { ink, palette, zoom } = this;
    ink.use(font(11.5, 400, "italic"), palette["text-water"]);
    for (const art of zoom < 14 ? ["fluss"] : ["fluss", "bach"]) {
      for (const { line, name } of this.lines(art, (water) => water.name)) ink.follow(name, line, 500);
    }
    for (const [art, colour, least] of [["wasser", "text-water", 24], ["wald", "text-wood", 110]]) {
      ink.use(font(11, 400, "italic"), palette[colour]);
      for (const { layers, left, top } of this.inView) {
        for (const [[ring], name] of (layers[art] ?? []).filter((area) => area[1])) {
          const box = L.bounds(ring.flatMap((x, i) => (i % 2 ? [] : [[left + x / UNITS, top + ring[i + 1] / UNITS]])));
          const { x, y } = box.getCenter();
          if (box.getSize().x > least && box.getSize().x < SIZE && !ink.repeats(name, x, y, 400)) ink.write(name, [[x, y]]);
        }
      }
    }
  },

  details() {
    const { ink, palette } = this;
    ink.use(font(10), palette["text-soft"]);
    for (const [x, y, , number] of this.points("houses")) if (number) ink.write(number, [[x, y]]);
    for (const [x, y] of this.points("hydrants")) {
      ink.pen.beginPath();
      ink.pen.arc(x, y, 2.6, 0, 2 * Math.PI);
      Object.assign(ink.pen, { strokeStyle: palette["text-water"], lineWidth: 1.5 });
      if (ink.claim([[x, y, 2, 2]])) ink.pen.stroke();
      this.symbols.push({ x, y, name: "Hydrant" });
    }
    if (this.zoom < 16) return;
    ink.use(font(12, 700), palette["text-soft"]);
    for (const art of Object.keys(ROADS)) {
      for (const { line } of this.lines(art, (road) => road.einbahn)) {
        for (let along = 25; along < line.length - 10; along += 140) {
          const [[x, y], [nextX, nextY]] = [line.at(along), line.at(along + 4)];
          if (ink.claim([[x, y, 10, 10]])) ink.turned(x, y, Math.atan2(nextY - y, nextX - x), () => ink.pen.fillText("→", 0, 0));
        }
      }
    }
  },
});
