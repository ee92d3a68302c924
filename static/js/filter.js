// Narrowing a list by typed words.
export function mentions(element, typed) {
  const text = element.textContent.toLowerCase();
  return typed.toLowerCase().split(/\s+/).every((word) => text.includes(word));
}

export function narrow(elements, typed) {
  for (const element of elements) element.hidden = !mentions(element, typed);
}
