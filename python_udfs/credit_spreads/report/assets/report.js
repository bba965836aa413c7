// Draws each panel for the chosen scenario and firm. Users' text goes in only as text nodes.
const packed = Uint8Array.from(atob(byId("content").textContent), (c) => c.charCodeAt(0));
const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
const { panels, notice, names: scenarioNames } = await new Response(unpacked).json();

const firms = panels.find((panel) => panel.name === "firm_facts")?.columns;
const firmLabels = firms?.firm_id.map((id, i) => (firms.name[i] ? `${firms.name[i]} [${id}]` : id));
let firmId = panels.find((panel) => panel.name === "firm_history")?.columns.firm_id[0] ?? firms?.firm_id[0];
let drawing = Promise.resolve();

function byId(id) {
  return document.getElementById(id);
}

function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function rowsOf({ columns }, scenario) {
  const names = Object.keys(columns);
  return [...columns[names[0]].keys()]
    .filter((i) => !scenario || columns.scenario[i] === scenario)
    .filter((i) => !columns.firm_id || columns.firm_id[i] === firmId)
    .map((i) => Object.fromEntries(names.map((name) => [name, columns[name][i]])));
}

function table(headings, rows) {
  const styleOf = ({ name, isNumber }) => (isNumber ? "number" : name.endsWith("date") ? "date" : "");
  const line = (tag, text) =>
    element("tr", "", ...headings.map((h) => element(tag, styleOf(h), text(h))));
  const body = rows.map((row) => line("td", (heading) => row[heading.name]));
  return element("table", "", line("th", (heading) => heading.label), ...body);
}

async function draw(panel) {
  const holder = byId(`${panel.name}-panel`);
  const scenario = panel.scenario && (byId("scenario").value || panel.scenario);
  const rows = rowsOf(panel, scenario);
  const about = scenario ? `Scenario: ${scenarioNames[scenario]}.` : "";
  panel.view?.finalize();
  if (!rows.length) {
    const lacking = firmId === undefined && panel.columns.firm_id;
    const text = lacking ? "No firm matches." : `The scenario ${scenarioNames[scenario]} has nothing to show here.`;
    holder.replaceChildren(element("p", "empty", text));
  } else if (panel.columns.sentence) {
    const paragraphs = rows.flatMap((row) => [element("p", "answer", row.sentence), element("p", "", row.detail)]);
    holder.replaceChildren(element("p", "scenario", about), ...paragraphs);
  } else if (!panel.chart) {
    holder.replaceChildren(element("p", "scenario", about), table(panel.headings, rows));
  } else {
    const title = { ...panel.chart.title, subtitle: `${about} ${notice}`.trim() };
    const chart = element("div", "");
    const options = { mode: "vega-lite", actions: false, renderer: "svg" };
    panel.view = await vegaEmbed(chart, { ...panel.chart, title, data: { values: rows } }, options);
    holder.replaceChildren(chart);
  }
}

// One redraw at a time, so that a slow chart cannot land on top of a later choice.
function redraw(isAffected) {
  document.body.ariaBusy = "true";
  const mine = (drawing = drawing.then(async () => {
    for (const panel of panels.filter(isAffected)) {
      await draw(panel).catch(console.error);
      await new Promise((resume) => setTimeout(resume));
    }
    if (drawing === mine) document.body.ariaBusy = "false";
  }));
}

function findFirm(text) {
  const wanted = text.trim().toLowerCase();
  const exact = firms.firm_id.findIndex((id, i) => id.toLowerCase() === wanted || firmLabels[i] === text);
  const found = exact >= 0 ? exact : firmLabels.findIndex((label) => label.toLowerCase().includes(wanted));
  return firms.firm_id[found];
}

byId("scenario").addEventListener("change", () => redraw((panel) => panel.scenario));
if (firms) {
  for (const label of firmLabels) byId("firms").append(new Option("", label));
  byId("firm-search").addEventListener("input", ({ target }) => {
    const found = findFirm(target.value);
    if (found === firmId) return;
    firmId = found;
    redraw((panel) => panel.columns.firm_id);
  });
}
redraw(() => true);
