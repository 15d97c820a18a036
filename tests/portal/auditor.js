// Runs in each page that `auditor.py` checks, after axe itself.

const violations = async (scope, rules, when) => {
  const options = { runOnly: rules, resultTypes: ["violations"], selectors: false };
  const { violations } = await axe.run(scope, options);
  return violations.map(({ id, nodes }) => `${id} ${when}: ${nodes[0].html.slice(0, 150)}`);
};

window.auditPhone = async () => {
  document.querySelectorAll("main details").forEach((details) => (details.open = true));
  const { scrollWidth, clientWidth } = document.documentElement;
  const faults = scrollWidth > clientWidth ? [`it is ${scrollWidth} px wide on a phone`] : [];
  const scrolls = [...document.querySelectorAll("main *")].filter((each) =>
    each.scrollWidth > each.clientWidth && each.tabIndex < 0 && getComputedStyle(each).overflowX === "auto");
  return scrolls.length ? [...faults, ...await violations(scrolls, ["scrollable-region-focusable"], "on a phone")] : faults;
};

window.auditDesktop = async (withFrame) => {
  document.querySelectorAll("details:not(.account)").forEach((details) => (details.open = true));
  if (!withFrame) document.querySelectorAll(".side > *, .top, .foot").forEach((part) => (part.style.display = "none"));
  // axe's time goes on the cells of long tables, and a row that is built like another can fail no differently.
  const seen = new Set();
  for (const row of document.querySelectorAll("tbody > tr, .hours > a, select > option")) {
    const parts = [row, ...row.querySelectorAll("*")].map((part) =>
      [part.tagName, part.className, part.getAttributeNames(), part.textContent.trim() === ""].join());
    const key = [...new Set(parts)].sort().join();
    seen.has(key) && row.previousElementSibling ? row.remove() : seen.add(key);
  }
  const serious = axe._audit.rules.filter(({ enabled, impact, tags }) =>
    enabled && !tags.includes("experimental") && ["serious", "critical"].includes(impact)).map(({ id }) => id);
  const inLight = await violations(document, serious, "in light");
  document.documentElement.dataset.theme = "dark";
  return [...inLight, ...await violations(document, ["color-contrast", "link-in-text-block"], "in dark")];
};
