// The page "Hilfsfrist": dots along the roads, coloured by when the first brigade is there.
import { mountMap } from "../map.js";
import { Sheet } from "./sheet.js";

const groups = JSON.parse(document.getElementById("reach").textContent);
const { leaflet, palette } = await mountMap(document.querySelector("[data-map]"));

const Dots = Sheet.extend({
  draw(pen) {
    const bounds = leaflet.getBounds().pad(0.05);
    const radius = Math.min(Math.max(2 ** (leaflet.getZoom() - 11), 1.5), 9);
    pen.globalAlpha = 0.7;
    for (const [colour, points] of Object.entries(groups)) {
      pen.beginPath();
      for (const point of points.filter((each) => bounds.contains(each))) {
        const { x, y } = leaflet.latLngToContainerPoint(point);
        pen.moveTo(x + radius, y);
        pen.arc(x, y, radius, 0, 2 * Math.PI);
      }
      pen.fillStyle = palette[colour];
      pen.fill();
    }
  },
});
new Dots().addTo(leaflet);

document.addEventListener("click", ({ target }) => {
  const point = target.closest("[data-show]")?.dataset.show;
  if (!point) return;
  leaflet.setView(point.split(" ").map(Number), 14);
  leaflet.getContainer().scrollIntoView({ block: "nearest" });
});
