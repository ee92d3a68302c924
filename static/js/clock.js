// Exercise time in the browser. Ticks [data-clock], [data-since] and [data-until].
const { dataset } = document.body;
const format = new Intl.DateTimeFormat("de-DE", { timeZone: "Europe/Berlin", timeStyle: "medium" });
let anchor = { time: Number(dataset.time || 0), rate: Number(dataset.rate || 0), at: performance.now() };

export const now = () => anchor.time + ((performance.now() - anchor.at) / 1000) * anchor.rate;
export const timeOfDay = (time) => format.format((Number(dataset.epoch) + time) * 1000);

export function setClock(time, rate) {
  anchor = { time, rate, at: performance.now() };
  tick();
}

function span(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  const two = (n) => String(n).padStart(2, "0");
  if (whole >= 3600) return `${Math.floor(whole / 3600)} h ${two(Math.floor(whole / 60) % 60)}`;
  return `${Math.floor(whole / 60)}:${two(whole % 60)}`;
}

export function tick() {
  const time = now();
  for (const element of document.querySelectorAll("[data-clock], [data-since], [data-until]")) {
    const { since, until } = element.dataset;
    const text = since ? span(time - since) : until ? span(Math.ceil(until - time)) : timeOfDay(time);
    if (element.textContent !== text) element.textContent = text;
  }
}

tick();
setInterval(tick, 250);
document.addEventListener("htmx:afterSwap", tick);
