export function toast(message, level = "") {
  const note = Object.assign(document.createElement("p"), { className: `notice ${level}`, textContent: message });
  const toasts = document.getElementById("toasts");
  [...toasts.children].filter((other) => other.textContent === message).forEach((other) => other.remove());
  toasts.append(note);
  note.addEventListener("click", () => note.remove());
  setTimeout(() => note.remove(), level === "danger" ? 10000 : 5000);
}
