// The handset: it sounds on a new order or instruction, takes digits from a keyboard, and filters the vehicle list.
import "./sound.js";
import { narrow } from "./filter.js";

const reading = () => ({ ...document.getElementById("display")?.dataset });
let shown = reading();

document.addEventListener("htmx:afterSettle", () => {
  const now = reading();
  const signal = now.order !== shown.order && now.order?.trim() ? "alarm" : now.instruction !== shown.instruction && "normal";
  shown = now;
  if (!signal) return;
  document.dispatchEvent(new CustomEvent("signal", { detail: signal }));
  if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(signal === "alarm" ? [400, 150, 400] : 150);
});

document.addEventListener("keydown", (event) => {
  if (/^\d$/.test(event.key) && !event.repeat && !event.target.matches("input")) {
    document.querySelector(`.keypad [value="${event.key}"]`)?.click();
  }
});

document.getElementById("vehicle-filter")?.addEventListener("input", ({ target }) => {
  narrow(document.querySelectorAll(".vehicles button"), target.value);
});
