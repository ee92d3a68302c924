// Writes on a canvas so that nothing covers what is already there. The first to ask for a spot gets it.
const CELL = 6;
const MOST_BEND = 0.7; // radians within one name

export class Lettering {
  constructor(pen, size, halo) {
    Object.assign(this, { pen, size, taken: new Set(), written: new Map() });
    Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineJoin: "round" });
    this.halo = halo;
  }

  // Each box is its middle, width and height.
  claim(boxes, { force = false } = {}) {
    const cells = [];
    for (const [x, y, width, height] of boxes) {
      if (!force && (x < width / 2 || y < height / 2 || x > this.size.x - width / 2 || y > this.size.y - height / 2)) return false;
      for (let column = Math.floor((x - width / 2) / CELL); column * CELL < x + width / 2; column++) {
        for (let row = Math.floor((y - height / 2) / CELL); row * CELL < y + height / 2; row++) cells.push(column * 4096 + row);
      }
    }
    if (!force && cells.some((cell) => this.taken.has(cell))) return false;
    cells.forEach((cell) => this.taken.add(cell));
    return true;
  }

  repeats(text, x, y, apart) {
    return this.written.get(text)?.some(([otherX, otherY]) => Math.hypot(x - otherX, y - otherY) < apart);
  }

  note(text, x, y) {
    this.written.set(text, [...(this.written.get(text) ?? []), [x, y]]);
  }

  use(font, colour) {
    Object.assign(this.pen, { font, fillStyle: colour, strokeStyle: this.halo, lineWidth: 3 });
    this.height = Number(font.match(/([\d.]+)px/)[1]);
  }

  // At the first of the spots that is free. A spot is a point and the side of it that the text goes to.
  write(text, spots) {
    const width = this.pen.measureText(text).width;
    for (const [pointX, y, side = 0] of spots) {
      const x = pointX + (side * width) / 2;
      if (!this.claim([[x, y, width + 2, this.height]])) continue;
      this.pen.strokeText(text, x, y);
      this.pen.fillText(text, x, y);
      this.note(text, x, y);
      return true;
    }
    return false;
  }

  // Along a line, as close to its middle as there is room.
  follow(text, line, apart) {
    const width = this.pen.measureText(text).width;
    const slack = (line.length - width) / 2 - 3;
    for (let shift = 0; Math.abs(shift) <= Math.min(slack, 400); shift = shift > 0 ? -shift : 28 - shift) {
      const middle = line.length / 2 + shift;
      const [x, y] = line.at(middle);
      if (this.repeats(text, x, y, apart)) continue;
      const letters = this.place(text, line, middle, width);
      if (!letters || !this.claim(letters.map(([, x, y]) => [x, y, this.height - 3, this.height - 3]))) continue;
      for (const method of ["strokeText", "fillText"]) {
        for (const [letter, x, y, angle] of letters) this.turned(x, y, angle, () => this.pen[method](letter, 0, 0));
      }
      return this.note(text, x, y);
    }
  }

  place(text, line, middle, width) {
    const [start, end] = [line.at(middle - width / 2), line.at(middle + width / 2)];
    if (Math.hypot(end[0] - start[0], end[1] - start[1]) < 0.95 * width) return null; // meanders would squeeze it
    const sense = end[0] >= start[0] ? 1 : -1;
    const letters = [];
    let before = "";
    for (const letter of text) {
      before += letter;
      const along = middle + sense * (this.pen.measureText(before).width - this.pen.measureText(letter).width / 2 - width / 2);
      const [[x1, y1], [x2, y2]] = [line.at(along - 9 * sense), line.at(along + 9 * sense)];
      const angle = Math.atan2(y2 - y1, x2 - x1);
      if (letters.length && Math.cos(angle - letters[0][3]) < Math.cos(MOST_BEND)) return null;
      letters.push([letter, (x1 + x2) / 2, (y1 + y2) / 2, angle]);
    }
    return letters;
  }

  turned(x, y, angle, draw) {
    this.pen.save();
    this.pen.translate(x, y);
    this.pen.rotate(angle);
    draw();
    this.pen.restore();
  }

  // A rounded plate with a text: a road number, or the letter of a Dienststelle.
  plate(text, x, y, width, height, fill, ink, edge) {
    const { pen } = this;
    pen.beginPath();
    pen.roundRect(Math.round(x - width / 2) + 0.5, Math.round(y - height / 2) + 0.5, Math.round(width), height, 3);
    Object.assign(pen, { fillStyle: fill, strokeStyle: edge, lineWidth: 1 });
    pen.fill();
    pen.stroke();
    pen.fillStyle = ink;
    pen.fillText(text, x + 0.5, y + 1.2);
  }
}

export class Line {
  constructor(points) {
    this.points = points;
    this.ends = [0];
    for (let i = 1; i < points.length; i++) {
      this.ends.push(this.ends[i - 1] + Math.hypot(points[i][0] - points[i - 1][0], points[i][1] - points[i - 1][1]));
    }
    this.length = this.ends.at(-1);
  }

  at(distance) {
    const { points, ends } = this;
    let [low, high] = [0, ends.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      ends[middle] > distance ? (high = middle) : (low = middle);
    }
    const share = (distance - ends[low]) / (ends[high] - ends[low] || 1);
    return [0, 1].map((axis) => points[low][axis] + (points[high][axis] - points[low][axis]) * share);
  }
}
