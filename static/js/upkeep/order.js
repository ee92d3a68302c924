// Reordering by dragging, by buttons and by keyboard. The form sends the ranked list's inputs in their order.
const form = document.querySelector("[data-order]");
const ranked = form.querySelector(".ranked");
const spare = form.querySelector(".spare");
const proposed = (item) => Number(item.dataset.rank);

function put(item, list, before = null) {
  list.insertBefore(item, before);
  item.querySelector("input").disabled = list !== ranked;
}

function putAsProposed(item, list) {
  put(item, list, [...list.children].find((other) => other !== item && proposed(other) > proposed(item)));
}

function changed(item) {
  form.dispatchEvent(new Event("input"));
  if (!item) return;
  const rank = [...ranked.children].indexOf(item) + 1;
  const name = item.querySelector("input").value;
  form.querySelector("[data-announce]").textContent = rank ? `${name}: Rang ${rank}` : `${name} entfernt`;
}

function move(item, steps) {
  const others = [...ranked.children].filter((other) => other !== item);
  put(item, ranked, others[Math.max(0, [...ranked.children].indexOf(item) + steps)]);
  item.focus();
  changed(item);
}

function transfer(item) {
  const neighbour = item.nextElementSibling ?? item.previousElementSibling;
  putAsProposed(item, item.parentElement === ranked ? spare : ranked);
  (neighbour ?? item).focus();
  changed(item);
}

form.addEventListener("click", ({ target }) => {
  const item = target.closest(".order li");
  if (target.matches("[data-move]")) move(item, Number(target.dataset.move));
  if (target.matches("[data-drop], [data-take]")) transfer(item);
  if (target.matches("[data-sort]")) ranked.append(...[...ranked.children].sort((a, b) => proposed(a) - proposed(b)));
  if (target.matches("[data-take-all]")) for (const each of [...spare.children]) putAsProposed(each, ranked);
  if (target.matches("[data-sort], [data-take-all]")) changed();
});

form.addEventListener("keydown", (event) => {
  const item = event.target.closest(".order li");
  if (!item) return;
  const isRanked = item.parentElement === ranked;
  const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -Infinity, PageDown: Infinity }[event.key];
  if (steps && event.altKey && isRanked) move(item, steps);
  else if (Math.abs(steps) === 1) (steps < 0 ? item.previousElementSibling : item.nextElementSibling)?.focus();
  else if (spare && event.key === (isRanked ? "Delete" : "Enter")) transfer(item);
  else if (event.key === "Enter") form.querySelector("[data-review]").click();
  else return;
  event.preventDefault();
});

let dragged = null;
form.addEventListener("dragstart", (event) => {
  dragged = event.target.closest?.(".order li");
  if (!dragged) return;
  event.dataTransfer.effectAllowed = "move";
  event.dataTransfer.setData("text/plain", dragged.querySelector("input").value);
  dragged.classList.add("dragged");
});
form.addEventListener("dragover", (event) => {
  const list = event.target.closest(".order");
  if (!dragged || !list) return;
  event.preventDefault();
  const below = [...list.children].find((other) => {
    const box = other.getBoundingClientRect();
    return other !== dragged && event.clientY < box.top + box.height / 2;
  });
  if (dragged.parentElement !== list || dragged.nextElementSibling !== (below ?? null)) put(dragged, list, below);
});
form.addEventListener("drop", (event) => event.preventDefault());
form.addEventListener("dragend", () => {
  if (!dragged) return;
  dragged.classList.remove("dragged");
  dragged.focus();
  changed(dragged);
  dragged = null;
});
