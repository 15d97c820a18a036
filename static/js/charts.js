// Draws each `[data-chart]` from the JSON that it names, in the colours of the current theme.

function colour(token) {
  const probe = document.body.appendChild(document.createElement("i"));
  probe.style.color = token;
  const value = getComputedStyle(probe).color;
  probe.remove();
  return value;
}

function themed(layout) {
  const axis = { gridcolor: "var(--line)", linecolor: "var(--line)", zerolinecolor: "var(--line-strong)", automargin: true };
  const template = {
    layout: {
      font: { family: getComputedStyle(document.body).fontFamily, size: 12, color: "var(--text-quiet)" },
      paper_bgcolor: "var(--surface)",
      plot_bgcolor: "var(--surface)",
      margin: { l: 10, r: 10, t: 28, b: 10 },
      xaxis: { ...axis, showgrid: false, title: { standoff: 8 } },
      yaxis: { ...axis, title: { standoff: 10 } },
      legend: { orientation: "h", x: 0, y: 1, yref: "container", yanchor: "top", traceorder: "normal" },
      hovermode: "x unified",
      hoverlabel: { bgcolor: "var(--surface)", font: { color: "var(--text)" } },
      modebar: { orientation: "v", bgcolor: "var(--surface)", color: "var(--text-quiet)", activecolor: "var(--accent)" },
    },
  };
  return { template, ...layout };
}

function draw(element) {
  const { data, layout } = JSON.parse(document.getElementById(element.dataset.chart).textContent);
  const text = JSON.stringify({ data, layout: themed(layout) }).replace(/var\(--[\w-]+\)/g, colour);
  const buttons = [["zoom2d", "pan2d", "resetScale2d", "toImage"]];
  Plotly.react(element, { ...JSON.parse(text), config: { responsive: true, displaylogo: false, modeBarButtons: buttons } });
}

const drawAll = () => document.querySelectorAll("[data-chart]").forEach(draw);

drawAll();
document.addEventListener("themechange", drawAll);
document.addEventListener("htmx:afterSettle", ({ target }) => target.querySelectorAll("[data-chart]").forEach(draw));
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", drawAll);
