// The board's one dialog: [data-dialog="url"] loads into it. Also its filtered lists and repeatable rows.
import { mentions } from "./filter.js";
import { pick } from "./picker.js";
import { replay, typedDuring } from "./typeahead.js";

const dialog = document.getElementById("dialog");

export async function openDialog(url) {
  const before = dialog.firstElementChild;
  const address = new URL(url, location.origin + document.body.dataset.seat).href;
  const typed = await typedDuring(window.htmx.ajax("GET", address, { target: dialog, source: dialog }));
  if (dialog.firstElementChild === before) return; // refused; a toast says why
  if (!dialog.open) dialog.showModal();
  focusFirstGap();
  replay(typed);
}

// A form that is filled with what was heard only needs Enter.
function focusFirstGap() {
  if (dialog.querySelector("[data-heard]")) {
    for (const { dataset, firstElementChild } of dialog.querySelectorAll("[data-heard-value]")) {
      if (dataset.heardValue) pick(firstElementChild, { label: dataset.heardLabel, value: dataset.heardValue });
    }
    return dialog.querySelector("button.primary").focus();
  }
  const fields = [...dialog.querySelectorAll("input:not([type=hidden]), select, textarea")];
  (fields.find((field) => !field.value) ?? fields.at(-1) ?? dialog.querySelector("button:not([data-close])"))?.focus();
}

document.addEventListener("click", (event) => {
  const opener = event.target.closest("[data-dialog]");
  if (opener) openDialog(opener.dataset.dialog);
  if (event.target.closest("[data-close]")) dialog.close();
  const more = event.target.closest("[data-more]");
  if (more) {
    const row = more.previousElementSibling.cloneNode(true);
    row.querySelectorAll("input, select").forEach((field) => Object.assign(field, { value: "" }).removeAttribute("id"));
    more.before(row);
    row.querySelector("input, select").focus();
  }
});
dialog.addEventListener("command-done", () => dialog.close());

const choices = () => [...dialog.querySelectorAll(".choices > :not([hidden])")];

dialog.addEventListener("input", (event) => {
  if (!event.target.matches("[data-filter]")) return;
  const typed = event.target.value;
  for (const choice of dialog.querySelectorAll(".choices > *")) {
    choice.hidden = !mentions(choice, typed) || ("whenSearched" in choice.dataset && !typed.trim());
  }
});

dialog.addEventListener("keydown", (event) => {
  const inFilter = event.target.matches("[data-filter]");
  if (event.key === "Enter" && (inFilter || (event.target.matches("textarea") && !event.shiftKey))) {
    event.preventDefault();
    inFilter ? choices()[0]?.click() : event.target.form.requestSubmit();
  }
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && (inFilter || event.target.closest(".choices"))) {
    event.preventDefault();
    (choices()[choices().indexOf(event.target) + step] ?? dialog.querySelector("[data-filter]"))?.focus();
  }
});
