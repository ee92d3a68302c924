// The list of Einsätze: marking the selected one, stepping through it by key, and finding those that wait.
const list = document.getElementById("einsaetze");
const rows = () => [...list.querySelectorAll("[data-einsatz]")].filter((row) => row.offsetParent);
const waits = (row) => Boolean(row.querySelector("[data-waits]")?.offsetParent);
let selected = "";

function refresh() {
  const shown = rows();
  for (const row of shown) row.setAttribute("aria-current", row.dataset.einsatz === selected);
  const waiting = shown.filter(waits).length;
  const next = document.getElementById("einsaetze-next");
  next.hidden = !waiting || shown.length < 2;
  next.firstElementChild.textContent = `${waiting} ${waiting === 1 ? "wartet" : "warten"}`;
}

// Only a key scrolls the list. Otherwise it stays at the top, where the urgent Einsätze are.
function choose(row) {
  if (!row) return;
  row.scrollIntoView({ block: "nearest" });
  document.dispatchEvent(new CustomEvent("einsatz-chosen", { detail: row.dataset.einsatz }));
  document.getElementById("einsatz").focus();
}

const position = (shown) => shown.findIndex((row) => row.dataset.einsatz === selected);

if (list) {
  document.addEventListener("live", refresh);
  document.addEventListener("einsatz-selected", ({ detail }) => {
    selected = detail;
    refresh();
  });
  document.getElementById("show-closed").addEventListener("change", refresh);
  document.getElementById("einsaetze-next").addEventListener("click", () => {
    const shown = rows();
    choose([...shown.slice(position(shown) + 1), ...shown].find(waits));
  });
  document.addEventListener("keydown", (event) => {
    const step = event.altKey && { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || document.getElementById("dialog").open) return;
    event.preventDefault();
    const shown = rows();
    choose(shown[position(shown) + step] ?? shown[0]);
  });
  refresh();
}
