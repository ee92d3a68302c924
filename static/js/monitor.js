// The Alarmmonitor sounds when a new alarm reaches its Dienststelle.
import { announce } from "./durchsage.js";

const screen = () => document.getElementById("screen").dataset;
let heard = screen().aussendung;

document.addEventListener("htmx:afterSettle", () => {
  const { aussendung, durchsage, dienststelle } = screen();
  if (Number(aussendung) > Number(heard)) announce(aussendung, durchsage, dienststelle);
  heard = aussendung;
});
