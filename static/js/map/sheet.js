// A canvas the size of the view, drawn afresh after every move. A subclass offers draw(pen, size).
import * as L from "../../leaflet/leaflet-src.esm.js";

export const Sheet = L.Layer.extend({
  onAdd() {
    this.canvas = L.DomUtil.create("canvas", "leaflet-layer leaflet-zoom-hide", this.getPane());
    this.refresh();
  },

  onRemove() {
    this.canvas.remove();
  },

  getEvents() {
    return { moveend: this.refresh, resize: this.refresh, palette: this.refresh };
  },

  refresh() {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (!this._map) return;
      const { canvas } = this;
      const size = this._map.getSize();
      Object.assign(canvas, { width: size.x * devicePixelRatio, height: size.y * devicePixelRatio });
      Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
      L.DomUtil.setPosition(canvas, this._map.containerPointToLayerPoint([0, 0]));
      const pen = canvas.getContext("2d");
      pen.scale(devicePixelRatio, devicePixelRatio);
      this.draw(pen, size);
    });
  },
});
