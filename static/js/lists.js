// Lists of pushed rows, sorted by data-order. While the pointer is on a list, its rows stay where they are.
const HOLD_MS = 4000;
let held = null;
let release;

function settle(list) {
  list.querySelectorAll(":scope > .gone").forEach((row) => row.remove());
  const rows = [...list.children].sort((a, b) => (a.dataset.order < b.dataset.order ? -1 : 1));
  rows.forEach((row, index) => list.children[index] !== row && list.insertBefore(row, list.children[index]));
  if (list.dataset.limit) rows.slice(Number(list.dataset.limit)).forEach((row) => row.remove());
}

// A queue may be longer than its panel, so [data-count="list id"] says how long.
function count() {
  for (const counter of document.querySelectorAll("[data-count]")) {
    const { length } = document.querySelectorAll(`#${counter.dataset.count} > :not(.gone, .closed)`);
    counter.textContent = length > 1 ? length : "";
  }
}
document.addEventListener("live", count);
count();

function letGo() {
  const list = held;
  held = null;
  if (list) settle(list);
}

document.addEventListener("pointermove", (event) => {
  const list = event.target.closest?.("[data-list]:not([data-limit])") ?? null;
  if (list !== held) letGo();
  held = list;
  clearTimeout(release);
  release = setTimeout(letGo, HOLD_MS);
});
document.addEventListener("keydown", letGo, true);

function parse(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

function keepingFocus(change) {
  const focused = document.activeElement;
  const row = focused?.closest("[data-list] [id]");
  change();
  if (row && !focused.isConnected) {
    const successor = document.getElementById(row.id);
    (successor?.querySelector("button") ?? successor)?.focus({ preventScroll: true });
  }
}

// A patch is [list id, row id, html]; empty html removes the row.
export function patch(patches) {
  keepingFocus(() => {
    const touched = new Set();
    for (const [listId, id, html] of patches) {
      const list = document.getElementById(listId);
      if (!list) continue;
      const old = document.getElementById(id);
      const row = html && parse(html).firstElementChild;
      if (row && old) old.replaceWith(row);
      else if (row) list.append(row);
      else if (old) Object.assign(old, { inert: true, className: `${old.className} gone` });
      const signal = row && row.dataset.signal;
      if (signal && signal !== old?.dataset.signal) document.dispatchEvent(new CustomEvent("signal", { detail: signal }));
      if ("list" in list.dataset) touched.add(list);
    }
    touched.forEach((list) => list !== held && settle(list));
  });
}

export function replaceAll(lists) {
  keepingFocus(() => {
    for (const [id, html] of Object.entries(lists)) document.getElementById(id)?.replaceChildren(parse(html));
  });
}
