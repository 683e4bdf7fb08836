// The data, and the small pieces that every part of the page is made of. Grammar text only ever
// enters the page as text nodes.

const data = JSON.parse(document.getElementById("data").textContent);
const { symbols, states, lists, conflicts = [] } = data;
const rules = data.rules.map((rule, id) => ({ id, rhs: [], ...rule }));

const isToken = (symbol) => symbol < data.tokenCount;
const nameOf = (symbol) => (symbols[symbol].isAction ? "{...}" : symbols[symbol].name);
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

const rulesOf = symbols.map(() => []);
const usersOf = symbols.map(() => new Set());
for (const rule of rules) {
  rulesOf[rule.lhs].push(rule);
  for (const symbol of [...rule.rhs, ...(rule.prec ?? [])]) usersOf[symbol].add(rule.lhs);
}

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  for (const child of children.flat(Infinity)) if (child || child === 0) element.append(child);
  return element;
}

const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const faint = (...children) => html("span", { class: "faint" }, children);
const badge = (text, kind = "") => html("span", { class: `badge ${kind}` }, text);
const row = (...cells) => html("tr", {}, cells.map((cell) => html("td", {}, cell)));
const spaced = (parts) => parts.flatMap((part, at) => (at ? [" ", part] : [part]));
const stateLink = (state, text = `${state}`) => html("a", { href: `#state-${state}` }, text);

// A mid-rule action has no card of its own; it is found in the rule that holds it.
const cardOf = (symbol) => `#symbol-${symbols[symbol].isAction ? [...usersOf[symbol]][0] : symbol}`;

function symbolLink(symbol) {
  return html("a", { href: cardOf(symbol), class: isToken(symbol) ? "mono token" : "mono" }, nameOf(symbol));
}

// The first few of `values`, and a button that shows the rest.
function folded(values, draw, shown = 12) {
  if (values.length <= shown + 2) return spaced(values.map((value) => draw(value)));
  const button = html("button", {}, `${values.length - shown} more`);
  button.onclick = () => button.replaceWith(html("span", {}, spaced(values.slice(shown).map((it) => draw(it)))));
  return spaced([...values.slice(0, shown).map((value) => draw(value)), button]);
}

// Its content is made when it is first opened.
function disclosure(title, content) {
  const details = html("details", {}, html("summary", {}, title));
  details.addEventListener("toggle", () => details.append(content()), { once: true });
  return details;
}

function itemText(rule, dot) {
  const words = rule.rhs.length ? rule.rhs.map(symbolLink) : [faint("ε")];
  if (dot !== undefined) words.splice(rule.rhs.length ? dot : 1, 0, html("span", { class: "dot" }, "•"));
  return html("span", { class: "mono" }, symbolLink(rule.lhs), ": ", spaced(words));
}

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `13px ${getComputedStyle(document.documentElement).getPropertyValue("--mono")}`;
const BOX_HEIGHT = 24;
const boxWidth = (symbol) => Math.ceil(ruler.measureText(nameOf(symbol)).width) + 20;

// A linked box around a symbol's name, centred on (x, y); tokens have round ends.
function symbolBox(symbol, x, y, style = "") {
  const [width, height] = [boxWidth(symbol), BOX_HEIGHT];
  return svg("a", { href: cardOf(symbol), class: isToken(symbol) ? "token" : style },
    svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: isToken(symbol) ? height / 2 : 3 }),
    svg("text", { x, y }, nameOf(symbol)));
}

// A picture that is too wide shrinks a little, and then scrolls.
function picture(width, height, label, parts) {
  const size = { width, viewBox: `0 0 ${width} ${height}`, style: `min-width: ${0.75 * width}px` };
  return html("div", { class: "scroll" }, svg("svg", { ...size, role: "group", "aria-label": label }, parts));
}
