// What every page does: the theme switch, the phone menu, pickers, and the market's clock.

const root = document.documentElement;

document.querySelector("[data-theme-switch]").addEventListener("click", () => {
  const dark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  localStorage.theme = root.dataset.theme = dark ? "light" : "dark";
  document.dispatchEvent(new Event("themechange"));
});

document.querySelector(".menu-button").addEventListener("click", ({ currentTarget: button }) => {
  button.setAttribute("aria-expanded", button.getAttribute("aria-expanded") !== "true");
});

document.addEventListener("click", ({ target }) => {
  if (!target.closest(".account")) document.querySelector(".account")?.removeAttribute("open");
});

// A browser's tabs share the cookie that names the market, so a page claims it back whenever it is used.
function claimMarket() {
  const secure = location.protocol === "https:" ? "; secure" : "";
  document.cookie = `market=${document.body.dataset.market}; path=/; samesite=lax${secure}`;
}
if (document.body.dataset.market) {
  claimMarket();
  for (const type of ["focus", "pointerdown", "keydown", "submit"]) addEventListener(type, claimMarket, true);
}

// A checkbox with `data-ticks="NAME"` ticks or clears every box of that name in its form.
document.addEventListener("change", ({ target }) => {
  if (!target.dataset.ticks) return;
  for (const box of target.form.querySelectorAll(`[name="${target.dataset.ticks}"]`)) box.checked = target.checked;
});

// A date that is being typed changes at every key, so a picker that is driven by keys waits for Enter.
let typedAt = 0;
document.addEventListener("keydown", () => (typedAt = Date.now()));
document.addEventListener("change", ({ target }) => {
  const beingTyped = target.type === "date" && Date.now() - typedAt < 200;
  if (target.matches("[data-submits]") && !beingTyped) target.form.requestSubmit();
});

// Deadlines run on the server's clock, which the user's own may not match.
const clockError = Date.now() - Date.parse(document.body.dataset.now);
const clock = new Intl.DateTimeFormat("en-US", {
  timeZone: document.body.dataset.zone,
  timeStyle: "long",
  hourCycle: "h23",
});

function timeLeft(seconds) {
  if (seconds <= 0) return "closed";
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  const [days, hours, minutes] = [seconds / 86400, (seconds % 86400) / 3600, (seconds % 3600) / 60].map(Math.floor);
  if (days) return `${days} d ${hours} h left`;
  return hours ? `${hours} h ${two(minutes)} min left` : `${minutes} min ${two(seconds % 60)} s left`;
}

function tick() {
  const now = Date.now() - clockError;
  document.querySelector("[data-clock]").textContent = clock.format(now);
  for (const element of document.querySelectorAll("[data-countdown]")) {
    const seconds = (Date.parse(element.dataset.countdown) - now) / 1000;
    element.textContent = timeLeft(seconds);
    element.classList.toggle("warning", seconds > 0 && seconds < 900);
  }
}
tick();
setInterval(tick, 1000);

// A session can end while a page is open. Nothing that was typed may be lost to that.
const signedOutNote = document.querySelector(".signed-out");

async function isSignedIn() {
  const reply = await fetch(document.body.dataset.sessionUrl).catch(() => null);
  return (signedOutNote.hidden = reply?.status !== 401);
}

// Signing in again changes the token that a form must carry.
function renewCsrfTokens() {
  const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
  if (token) document.querySelectorAll("[name=csrfmiddlewaretoken]").forEach((input) => (input.value = token));
}
document.addEventListener("submit", renewCsrfTokens, true);
document.addEventListener("htmx:confirm", renewCsrfTokens);

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (!signedOutNote) return;
  const wasSentToSignIn = detail.xhr.responseURL.startsWith(signedOutNote.querySelector("a").href);
  if (wasSentToSignIn) detail.shouldSwap = false;
  signedOutNote.hidden = !wasSentToSignIn;
});

// A form that takes long to fill in is sent only once the session is known to be alive.
for (const form of document.querySelectorAll("[data-checks-session]")) {
  let isChecked = false;
  form.addEventListener("submit", async (event) => {
    if (isChecked) return;
    event.preventDefault();
    if (!(await isSignedIn())) return;
    isChecked = true;
    form.requestSubmit(event.submitter);
    isChecked = false;
  });
}

// A live check replaces a field's errors, and the field itself has to follow.
document.addEventListener("htmx:afterSettle", () => {
  for (const field of document.querySelectorAll(".field")) {
    const input = field.querySelector("input");
    input?.setAttribute("aria-invalid", field.querySelector(".errors").textContent.trim() !== "");
  }
  tick();
});
