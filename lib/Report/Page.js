// Shows the run that Html.cpp has put into the page. All of it reaches the
// document as text nodes, never as markup. The address holds the view and the
// filters, so that a link can point at them.
"use strict";

const run = JSON.parse(document.getElementById("data").textContent);
const RISKS = ["high", "medium", "low"];
const VIEWS = {
  findings: { title: "Findings", facets: ["risk", "check", "class"], step: 100, show: finding,
    about: "Each is a place where rep gets out, or where that could not be checked." },
  assumptions: { title: "Assumptions", facets: ["class"], step: 100, show: finding,
    about: "No leak was found in these places, but that rests on something unseen or bounded." },
  islands: { title: "Islands", facets: ["class"], step: 20, show: island,
    about: "An owner and its rep lie inside the frame, and clients outside. A leak is a red arrow that points in. A public or allowed field is yellow." },
};
// The most entries in a list of filters, and the most fields in a picture.
const MAX_CHOICES = 200;
const MAX_FIELDS = 40;

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes))
    if (value !== false) node.setAttribute(name, value);
  node.append(...children.flat());
  return node;
}
const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
const place = (at) => (at.line ? `${at.file}:${at.line}` : at.file);
const asked = () => new URLSearchParams(location.hash.slice(1));

function address(changes) {
  const state = asked();
  for (const [key, value] of Object.entries(changes))
    if (value === null) state.delete(key);
    else state.set(key, value);
  return `#${state}`;
}

function groupBy(items, key) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(item[key])) groups.set(item[key], []);
    groups.get(item[key]).push(item);
  }
  return groups;
}

// Columns count bytes from 1.
function marked(text, at) {
  const bytes = new TextEncoder().encode(text);
  const part = (from, to) => new TextDecoder().decode(bytes.subarray(from, to));
  return [part(0, at.begin - 1), html("mark", {}, part(at.begin - 1, at.end - 1)), part(at.end - 1)];
}

function excerpt(at) {
  if (!at.line) return [];
  const lines = run.sources[at.file];
  const rows = [];
  for (let line = Math.max(1, at.line - 2); line <= at.line + 2; ++line)
    rows.push(html("div", { class: line === at.line && "at" }, html("span", { class: "number" }, line),
      line === at.line ? marked(lines[line], at) : lines[line]));
  return html("pre", {}, rows);
}

// The path leads up to the warning, and the evidence for the risk follows it.
function steps(item) {
  let evidence = item.notes.findIndex((note) => /^(\w+ risk|triggered):/.test(note.text));
  if (evidence < 0) evidence = item.notes.length;
  const all = [...item.notes.slice(0, evidence), item.main, ...item.notes.slice(evidence)];
  return html("ol", {}, all.map((at) =>
    html("li", { class: at === item.main && "warning" }, html("span", { class: "text" }, at.text),
      html("span", { class: "place" }, place(at)), excerpt(at))));
}

function finding(item, index) {
  const risk = item.check === "confine-assumed" ? [] : html("span", { class: `risk ${item.risk}` }, item.risk);
  const row = html("details", { open: index === 0 && "" },
    html("summary", { title: run.checks[item.check] }, risk, item.main.text,
      html("span", { class: "place" }, `${place(item.main)} [${item.check}]`)));
  const complete = () => row.open && row.children.length === 1 && row.append(steps(item));
  row.addEventListener("toggle", complete);
  complete();
  return row;
}

function box(kind, x, y, width, label) {
  const most = Math.floor(width / 7.4);
  return svg("g", { class: kind }, svg("title", {}, label),
    svg("rect", { x, y: y - 13, width, height: 26, rx: 6 }),
    svg("text", { x: x + width / 2, y }, label.length > most ? `${label.slice(0, most - 1)}…` : label));
}

function arrow(kind, fromX, fromY, x, y) {
  const back = x > fromX ? -7 : 7;
  const bend = fromX - back * 3;
  return svg("path", { class: kind, d: `M${fromX} ${fromY} H${bend} V${y} H${x} m${back} -4 L${x} ${y} l${back} 4` });
}

// One row for each field, and one for the leaks that name none.
function pictureRows(item, leaks) {
  const rows = [];
  const plain = [];
  const label = (field) =>
    `${field.name}${field.class ? `: ${field.class}` : ""}${field.role === "unknown" ? " (unknown)" : ""}`;
  for (const field of item.fields) {
    const own = leaks.filter((leak) => leak.reps.includes(field.name));
    if (field.role === "value" && !own.length) plain.push(field.name);
    else rows.push({ role: field.role, label: label(field), leaks: own });
  }
  if (plain.length) rows.push({ role: "value", label: plain.join(", "), leaks: [] });
  const others = leaks.filter((leak) => !rows.some((row) => row.leaks.includes(leak)));
  if (others.length) rows.push({ role: "rep", label: "other rep", leaks: others });
  const order = (row) => (row.leaks.length ? 0 : row.role === "client" ? 2 : 1);
  rows.sort((a, b) => order(a) - order(b));
  if (rows.length > MAX_FIELDS)
    rows.splice(MAX_FIELDS, Infinity,
      { role: "value", label: `and ${rows.length - MAX_FIELDS} more`, leaks: [] });
  return rows;
}

function picture(item, leaks) {
  const rows = pictureRows(item, leaks);
  const height = Math.max(rows.length, 1) * 34 + 20;
  const parts = [
    svg("g", { class: "island" }, svg("rect", { x: 1, y: 1, width: 540, height: height - 2, rx: 14 })),
    box("owner", 14, 27, 200, item.class.split("::").pop()),
  ];
  rows.forEach((row, index) => {
    const y = 27 + index * 34;
    const x = row.role === "client" && !row.leaks.length ? 600 : 260;
    parts.push(arrow("field", 214, 27, x, y), box(row.role, x, y, 266, row.label));
    if (row.leaks.length)
      parts.push(arrow("leak", 600, y, 526, y),
        box("leak", 600, y, 266, `client code, by ${counted(row.leaks.length, "finding")}`));
  });
  return svg("svg", { width: 870, height, role: "img", "aria-label": `The island of ${item.class}` }, parts);
}

function island(item) {
  const link = (view, noun) =>
    html("a", { href: `#${new URLSearchParams({ view, class: item.class })}` },
      counted((byClass[view].get(item.class) ?? []).length, noun));
  return html("figure", {},
    html("figcaption", {}, html("b", {}, item.class), html("span", { class: "place" }, place(item)),
      link("findings", "finding"), link("assumptions", "assumption")),
    picture(item, leaksOf(item)));
}

// Each choice counts the items that the other filters let through.
function facet(key, items, chosen) {
  const groups = [...groupBy(items, key)];
  groups.sort(key === "risk" ? (a, b) => RISKS.indexOf(a[0]) - RISKS.indexOf(b[0])
    : (a, b) => b[1].length - a[1].length);
  const shown = groups.filter(([value], index) => index < MAX_CHOICES || value === chosen);
  if (chosen !== null && !shown.some(([value]) => value === chosen)) shown.unshift([chosen, []]);
  return [html("h2", {}, key), html("div", { class: "facet" },
    shown.map(([value, members]) =>
      html("a", { href: address({ [key]: value === chosen ? null : value }), title: value,
        "aria-current": value === chosen && "true" },
      html("span", {}, value || "none"), html("span", { class: "count" }, members.length))),
    groups.length > shown.length ? html("p", { class: "about" }, "Search to see the others.") : [])];
}

function addPage(view, items, from) {
  const to = Math.min(from + view.step, items.length);
  list.append(...items.slice(from, to).map((item, index) => view.show(item, from + index)));
  if (to === items.length) return;
  const more = html("button", {}, `Show more (${to} of ${items.length})`);
  more.addEventListener("click", () => {
    more.remove();
    addPage(view, items, to);
  });
  list.append(more);
}

function render() {
  const state = asked();
  const name = Object.hasOwn(VIEWS, state.get("view")) ? state.get("view") : "findings";
  const view = VIEWS[name];
  const words = state.get("search") ?? "";
  const found = run[name].filter((item) => item.words.includes(words.toLowerCase()));
  const passing = (except) => view.facets.reduce((items, key) => {
    const value = state.get(key);
    return key === except || value === null ? items : items.filter((item) => item[key] === value);
  }, found);

  search.value = words;
  tabs.replaceChildren(...Object.entries(VIEWS).map(([key, { title }]) =>
    html("a", { href: address({ view: key }), "aria-current": key === name && "page" },
      `${title} `, html("span", { class: "count" }, run[key].length))));
  facets.replaceChildren(...view.facets.flatMap((key) => facet(key, passing(key), state.get(key))));
  const items = passing(null);
  list.replaceChildren(html("p", { class: "about" }, `${items.length} of ${run[name].length}. ${view.about}`));
  addPage(view, items, 0);
}

const byClass = { findings: groupBy(run.findings, "class"), assumptions: groupBy(run.assumptions, "class") };
const leaksOf = (item) => (byClass.findings.get(item.class) ?? []).filter((leak) =>
  leak.check !== "confine-unchecked" && leak.check !== "confine-annotation");
for (const item of [...run.findings, ...run.assumptions, ...run.islands])
  item.words = `${item.class} ${place(item.main ?? item)} ${item.main?.text ?? ""}`.toLowerCase();
run.findings.sort((a, b) => RISKS.indexOf(a.risk) - RISKS.indexOf(b.risk));
for (const item of run.islands) item.weight = leaksOf(item).length;
run.islands.sort((a, b) => b.weight - a.weight || a.class.localeCompare(b.class));

const tabs = html("nav", {});
const search = html("input", { type: "search", placeholder: "Search classes, files, messages", "aria-label": "Search" });
const facets = html("div", {});
const list = html("main", {});
search.addEventListener("input", () => location.replace(address({ search: search.value || null })));
addEventListener("hashchange", render);
document.body.append(
  html("header", {}, html("h1", {}, "Confine ", html("small", {}, run.version)), html("p", {}, run.summary), tabs),
  ...run.failures.map(({ file, cause }) =>
    html("p", { class: "failure" }, `Could not check ${file || "the linked program"}: ${cause}`)),
  html("div", { class: "columns" }, html("aside", {}, search, facets), list));
render();
