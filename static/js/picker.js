// A search field: [data-picker="url"] holds a text input, a hidden input for the choice, and a listbox.
// Enter or Tab takes the marked hit, even if it was pressed before the hits arrived. Fires "picked".
const searches = new WeakMap();

const parts = (picker) => ({
  input: picker.querySelector("[role=combobox]"),
  value: picker.querySelector("input[type=hidden]"),
  list: picker.querySelector("[role=listbox]"),
});

export function markOption({ input, list }, option) {
  for (const other of list.children) other.setAttribute("aria-selected", other === option);
  option ? input.setAttribute("aria-activedescendant", option.id) : input.removeAttribute("aria-activedescendant");
  option?.scrollIntoView({ block: "nearest" });
}

const mark = (picker, option) => markOption(parts(picker), option);

function close(picker) {
  const { input, list } = parts(picker);
  list.hidden = true;
  input.setAttribute("aria-expanded", "false");
  input.removeAttribute("aria-activedescendant");
}

export function pick(picker, hit) {
  const { input, value } = parts(picker);
  searches.delete(picker);
  input.value = hit.label;
  value.value = hit.value;
  input.removeAttribute("aria-invalid");
  picker.querySelector("[data-error]").textContent = "";
  close(picker);
  picker.dispatchEvent(new CustomEvent("picked", { bubbles: true, detail: hit }));
}

function render(picker, hits) {
  const { input, list } = parts(picker);
  list.replaceChildren(
    ...hits.map((hit, index) => {
      const option = Object.assign(document.createElement("li"), { id: `${list.id}-${index}`, role: "option", hit });
      const detail = Object.assign(document.createElement("span"), { className: "muted small", textContent: hit.detail });
      option.append(hit.label, " ", detail);
      return option;
    }),
  );
  const nothing = !hits.length && input.value.trim();
  picker.querySelector("[data-error]").textContent = nothing ? "Kein Treffer. Versuchen Sie weniger Wörter." : "";
  list.hidden = !hits.length || document.activeElement !== input;
  input.setAttribute("aria-expanded", !list.hidden);
  mark(picker, list.firstElementChild);
}

function search(picker) {
  const { input, value } = parts(picker);
  if (value.value) picker.dispatchEvent(new CustomEvent("picked", { bubbles: true, detail: null }));
  value.value = "";
  const running = fetch(`${picker.dataset.picker}?q=${encodeURIComponent(input.value)}`)
    .then((response) => response.json())
    .then(({ hits }) => searches.get(picker) === running && render(picker, hits))
    .catch(() => render(picker, []));
  searches.set(picker, running);
}

async function takeMarked(picker) {
  await searches.get(picker);
  const { input, value, list } = parts(picker);
  const option = list.querySelector("[aria-selected=true]");
  if (!value.value && input.value.trim() && option) pick(picker, option.hit);
}

document.addEventListener("input", (event) => {
  const picker = event.target.closest("[data-picker]");
  if (picker) search(picker);
});

document.addEventListener("keydown", (event) => {
  const picker = event.target.closest?.("[data-picker]");
  if (!picker || event.ctrlKey || event.altKey) return;
  const { input, list } = parts(picker);
  const marked = list.querySelector("[aria-selected=true]");
  if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    event.preventDefault();
    mark(picker, (event.key === "ArrowDown" ? marked?.nextElementSibling : marked?.previousElementSibling) ?? marked);
  } else if (event.key === "Escape" && !list.hidden) {
    event.preventDefault();
    close(picker);
  } else if (event.key === "Tab" && !event.shiftKey) {
    takeMarked(picker);
  } else if (event.key === "Enter") {
    // Move on at once, so that a fast typist's next letters land in the next field.
    event.preventDefault();
    takeMarked(picker);
    const stops = [...input.form.elements].filter((element) => element.type !== "hidden" && element.offsetParent);
    stops[stops.indexOf(input) + 1]?.focus();
  }
});

document.addEventListener("pointerdown", (event) => {
  const option = event.target.closest("[data-picker] [role=option]");
  if (!option) return;
  event.preventDefault();
  pick(option.closest("[data-picker]"), option.hit);
});
document.addEventListener("focusout", (event) => {
  const picker = event.target.closest?.("[data-picker]");
  if (picker) close(picker);
});
document.addEventListener("command-prepare", (event) => {
  event.detail.push(...[...event.target.querySelectorAll("[data-picker]")].map(takeMarked));
});
document.addEventListener("reset", (event) => {
  event.target.querySelectorAll("[data-picker]").forEach((picker) => {
    parts(picker).value.value = "";
    parts(picker).list.replaceChildren();
  });
});
