// Makes the day grid behave like a spreadsheet. Without this it is still a form that submits.

const form = document.querySelector("[data-grid]");
const table = form.querySelector(".offer-grid");
const cells = [...table.querySelectorAll(".cells")].map((row) => [...row.querySelectorAll("[data-field]")]);
const places = new Map(cells.flatMap((row, r) => row.map((cell, c) => [cell, [r, c]])));
const status = form.querySelector("[data-grid-status]");
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

// The selection is the block between these two corners.
let anchor = null;
let head = null;
let isExtending = false;
let isLeaving = false;
let valueOnFocus = "";
const undoSteps = [];

const isLocked = (cell) => cell.readOnly || cell.disabled;
const choices = (cell) => [...cell.options].slice(1);
const spellings = (option) => [option.value.toLowerCase(), ...option.dataset.spellings.split(" ")];
const shown = (cell) => cell.value || cells[0][places.get(cell)[1]].value;

function selection() {
  if (!anchor) return [];
  const span = (axis) => [Math.min(anchor[axis], head[axis]), Math.max(anchor[axis], head[axis]) + 1];
  return cells.slice(...span(0)).map((row) => row.slice(...span(1)));
}

function paint() {
  const selected = selection().flat();
  for (const [cell, [r, c]] of places) {
    cell.classList.toggle("selected", selected.length > 1 && selected.includes(cell));
    cell.classList.toggle("edited", cell.value !== cell.dataset.saved);
    const daily = cells[0][c].value;
    if (r && cell.options) cell.options[0].text = `(${daily || "No offer"})`;
    else if (r) cell.placeholder = daily || " ";
  }
}

function move([down, right], extend) {
  let [r, c] = head;
  do [r, c] = [r + down, c + right];
  while (cells[r]?.[c]?.disabled);
  isExtending = extend;
  cells[r]?.[c]?.focus();
  isExtending = false;
}

// Puts [cell, text] pairs in the grid as one step that can be undone.
function write(pairs, { undoable = true } = {}) {
  const open = pairs.filter(([cell]) => !isLocked(cell));
  endTyping();
  if (undoable && open.length) undoSteps.push(open.map(([cell]) => [cell, cell.value]));
  for (const [cell, text] of open) cell.value = text;
  valueOnFocus = head && cells[head[0]][head[1]].value;
  const skipped = pairs.length - open.length;
  say(skipped ? `Closed cells left as they were: ${skipped}.` : "");
  table.dispatchEvent(new Event("input", { bubbles: true }));
}

function endTyping() {
  const cell = head && cells[head[0]][head[1]];
  if (cell && cell.value !== valueOnFocus) undoSteps.push([[cell, valueOnFocus]]);
  valueOnFocus = cell?.value;
}

function undo() {
  endTyping();
  write(undoSteps.pop() ?? [], { undoable: false });
}

function say(text) {
  if (status) status.textContent = text;
}

// Copies the selection's top row through it or, from a single row, to the end of the day.
function fillDown() {
  const [top, ...rest] = selection();
  if (!top) return say("Click the cell to copy first.");
  const [r, c] = places.get(top[0]);
  const below = rest.length ? rest : cells.slice(r + 1).map((row) => row.slice(c, c + top.length));
  write(below.flatMap((row) => row.map((cell, at) => [cell, top[at].value])));
}

// A spreadsheet's cell as the grid writes it, or undefined if it is none of the choices. Numbers are judged by the server.
function understood(cell, text) {
  if (cell.options) return text && choices(cell).find((option) => spellings(option).includes(text.toLowerCase()))?.value;
  const number = text.replace(/[$\s]/g, "").replace("−", "-").replace(/^\((.*)\)$/, "-$1");
  return /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(number) ? number.replaceAll(",", "") : number;
}

function paste(text) {
  const block = text.replace(/\r?\n$/, "").split(/\r?\n/).map((line) => line.split("\t"));
  const chosen = selection();
  const [top, left] = places.get(chosen[0][0]);
  const pairs =
    block.flat().length === 1
      ? chosen.flat().map((cell) => [cell, block[0][0]])
      : block.flatMap((row, r) => row.map((value, c) => [cells[top + r]?.[left + c], value]));
  if (pairs.some(([cell]) => !cell)) return say("Nothing was pasted: the block does not fit from this cell.");
  const values = pairs.map(([cell, value]) => [cell, understood(cell, value.trim())]);
  const [odd] = values.find(([, value]) => value === undefined) ?? [];
  if (odd) return say(`Nothing was pasted: a ${odd.dataset.label} is ${choices(odd).map(({ value }) => value).join(" or ")}.`);
  write(values);
}

table.addEventListener("pointerdown", (event) => (isExtending = event.shiftKey));
table.addEventListener("focusin", ({ target }) => {
  if (!places.has(target)) return;
  endTyping();
  head = places.get(target);
  valueOnFocus = target.value;
  if (!isExtending || !anchor) anchor = head;
  isExtending = false;
  target.select?.();
  paint();
});

table.addEventListener("keydown", (event) => {
  const { key, target, shiftKey } = event;
  if (!places.has(target) || event.altKey) return;
  const command = event.ctrlKey || event.metaKey;
  const { selectionStart: from, selectionEnd: to, value } = target;
  const isAtEdge = target.options || (key === "ArrowLeft" ? from === 0 : to === value.length);
  if (command && key === "Enter") form.querySelector("[data-review]")?.click();
  else if (command && key === "d") fillDown();
  else if (command && key === "z") undo();
  else if (key === "Enter") move([shiftKey ? -1 : 1, 0], false);
  else if (key in STEPS && (STEPS[key][0] || isAtEdge)) move(STEPS[key], shiftKey);
  else if (key === "Escape") write([[target, target.dataset.saved]]);
  else if (["Delete", "Backspace"].includes(key) && (target.options || selection().flat().length > 1)) {
    write(selection().flat().map((cell) => [cell, ""]));
  } else return;
  event.preventDefault();
});

// A focused drop-down list gets no clipboard events of its own, so these listen to the whole page.
document.addEventListener("paste", (event) => {
  if (!places.has(document.activeElement)) return;
  event.preventDefault();
  paste(event.clipboardData.getData("text/plain"));
});
document.addEventListener("copy", (event) => {
  if (!places.has(document.activeElement)) return;
  event.preventDefault();
  event.clipboardData.setData("text/plain", selection().map((row) => row.map(shown).join("\t")).join("\n"));
});

table.addEventListener("input", paint);
form.querySelector("[data-fill]")?.addEventListener("click", fillDown);
form.querySelector("[data-undo]")?.addEventListener("click", undo);
form.addEventListener("submit", (event) => (isLeaving = !event.defaultPrevented));
addEventListener("pageshow", () => (isLeaving = false));
addEventListener("beforeunload", (event) => {
  if (!isLeaving && table.querySelector(".edited")) event.preventDefault();
});
document.addEventListener("htmx:afterSettle", () => {
  const invalid = [...table.querySelectorAll("[data-invalid]")].map((error) => error.dataset.invalid);
  for (const cell of places.keys()) cell.setAttribute("aria-invalid", invalid.includes(cell.name));
});

if (status) form.querySelectorAll("[data-fill], [data-undo], [data-keys]").forEach((tool) => (tool.hidden = false));
paint();
