// A checkbox with `data-ticks="NAME"` ticks or clears every box of that name in its form.

for (const all of document.querySelectorAll("[data-ticks]")) {
  const boxes = all.form.querySelectorAll(`[name="${all.dataset.ticks}"]`);
  all.addEventListener("change", () => boxes.forEach((box) => (box.checked = all.checked)));
}
