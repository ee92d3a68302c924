// Signal tones for the document event "signal". Browsers allow sound only after a first click or key.
const PATTERNS = {
  // [frequency in Hz, start, length in seconds]
  notruf112: [[880, 0, 0.18], [1175, 0.2, 0.18], [880, 0.4, 0.18], [1175, 0.6, 0.18]],
  anruf: [[440, 0, 0.5], [440, 0.7, 0.5]],
  normal: [[660, 0, 0.15]],
  hoch: [[990, 0, 0.1], [990, 0.16, 0.1], [990, 0.32, 0.1]],
  notruf: [[1400, 0, 0.25], [700, 0.25, 0.25], [1400, 0.5, 0.25], [700, 0.75, 0.25], [1400, 1, 0.25]],
  ueberfaellig: [[520, 0, 0.25], [390, 0.3, 0.45]],
  alarm: [[2000, 0, 0.15], [2000, 0.25, 0.15], [2000, 0.5, 0.15], [2000, 0.75, 0.5]],
};
let context;
let muted = localStorage.getItem("muted") === "true";

export const audio = () => (context && !muted ? context : null);

// Speaks with a German voice of this computer, if there is one. The text is always on screen too.
export function speak(text) {
  const voice = window.speechSynthesis?.getVoices().find((each) => each.lang.startsWith("de") && each.localService);
  if (audio() && voice) speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang }));
}

function label() {
  for (const button of document.querySelectorAll("[data-sound]")) {
    button.textContent = !context ? "Dienst beginnen" : muted ? "Ton ist aus" : "Ton ist an";
    button.classList.toggle("primary", !context);
  }
}

function unlock(event) {
  if (context && event.type === "click" && event.target.closest("[data-sound]")) {
    muted = !muted;
    localStorage.setItem("muted", muted);
    window.speechSynthesis?.cancel();
  }
  context ??= new AudioContext();
  label();
}

document.addEventListener("click", unlock);
document.addEventListener("keyup", unlock);
document.addEventListener("signal", ({ detail }) => {
  if (!audio()) return;
  for (const [frequency, start, length] of PATTERNS[detail] ?? []) {
    const tone = new OscillatorNode(context, { frequency, type: "triangle" });
    tone.connect(new GainNode(context, { gain: 0.15 })).connect(context.destination);
    tone.start(context.currentTime + start);
    tone.stop(context.currentTime + start + length);
  }
});
window.speechSynthesis?.getVoices(); // starts loading them
label();
