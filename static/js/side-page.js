// A page beside the board: it has the board's dialog, and the KEZ's sounds when a job comes in.
import "./dialog.js";
import "./keys.js";
import "./picker.js";
import "./sound.js";

const waitingJobs = () => Number(document.getElementById("kez")?.dataset.waiting ?? 0);
let waiting = waitingJobs();

document.addEventListener("htmx:afterSettle", () => {
  if (waitingJobs() > waiting) document.dispatchEvent(new CustomEvent("signal", { detail: "anruf" }));
  waiting = waitingJobs();
});
