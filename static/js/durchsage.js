// Plays an alarm's tones and then speaks its Durchsage, one alarm after the other.
import { audio, speak } from "./sound.js";

const LONGEST_QUEUE = 3; // at high speed alarms come faster than they can be heard
let queue = Promise.resolve();
let waiting = 0;

async function play(url) {
  const context = audio();
  if (!context) return;
  const buffer = await context.decodeAudioData(await (await fetch(url)).arrayBuffer());
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(new GainNode(context, { gain: 0.4 })).connect(context.destination);
  source.start();
  await new Promise((done) => setTimeout(done, buffer.duration * 1000));
}

export function announce(aussendung, text, dienststelle = "") {
  if (waiting >= LONGEST_QUEUE) return;
  waiting += 1;
  const url = `${document.body.dataset.seat}ton/${aussendung}.wav?${new URLSearchParams({ dienststelle })}`;
  queue = queue
    .then(() => play(url))
    .catch(() => {}) // without the tones, the Durchsage is still worth hearing
    .then(() => {
      waiting -= 1;
      speak(text.replace(/(\d)\/(?=\d)/g, "$1 ")); // 40/1 is said "vierzig eins"
    });
}

// A board sounds its own seat's alarms and those of the Automatik, in its main window only.
document.addEventListener("live", ({ detail }) => {
  if (!document.querySelector("main.board")) return;
  for (const { key, seat, text } of detail.durchsagen ?? []) {
    if (seat === null || String(seat) === document.body.dataset.seatId) announce(key, text);
  }
});
