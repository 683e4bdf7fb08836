// What is shown of a conflict, a symbol and a state.

const LEVEL = 46;
const ALTERNATIVES_SHOWN = 24;

const conflictsOfState = states.map(() => []);
const conflictsOfSymbol = symbols.map(() => new Set());
conflicts.forEach((conflict, id) => {
  for (const state of conflict.states) conflictsOfState[state].push(id);
  for (const { item } of conflict.readings) conflictsOfSymbol[rules[item[0]].lhs].add(id);
});

// For each state those that lead to it, the first being on a shortest way from the start.
const predecessors = states.map(() => []);
const reached = [0];
for (const state of reached) {
  for (const next of lists[states[state].next]) if (predecessors[next].push(state) === 1) reached.push(next);
}

const capitalised = (text) => text[0].toUpperCase() + text.slice(1);
const conflictBadge = (id) => html("a", { href: `#conflict-${id}`, class: "badge alert" }, `conflict ${id + 1}`);
const withCode = (text) => text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? html("code", {}, part) : part));

// A sentence, and the indented lines after it as a block.
function passage(text) {
  const [sentence, ...lines] = text.split("\n  ");
  return [html("p", {}, withCode(capitalised(sentence))), lines.length > 0 && html("pre", {}, lines.join("\n"))];
}

// Tells nodes apart by their symbol and the leaves below them.
function nodeKeys({ words, nodes = [] }) {
  const leavesBefore = (end) => words.slice(0, end).filter((word) => typeof word === "number").length;
  return nodes.map(([symbol, start, end]) => `${symbol} ${leavesBefore(start)} ${leavesBefore(end)}`);
}

// The leaves stand in a row, as the input does. Nodes that `rival` lacks are marked.
function treePicture(tree, rival) {
  const { words, nodes = [] } = tree;
  const [keys, shared] = [nodeKeys(tree), new Set(nodeKeys(rival))];
  const widths = words.map((word) => (typeof word === "number" ? boxWidth(word) + 8 : 22));
  const sum = (start, end) => widths.slice(start, end).reduce((total, width) => total + width, 0);
  for (const [symbol, start, end] of nodes) widths[end - 1] += Math.max(0, boxWidth(symbol) + 8 - sum(start, end));
  const floor = BOX_HEIGHT / 2 + 1 + LEVEL * nodes.reduce((most, node) => Math.max(most, node[3] + 1), 0);
  const middle = (start, end) => sum(0, start) + sum(start, end) / 2;
  const boxes = words.map((word, at) => (typeof word === "number"
    ? symbolBox(word, middle(at, at + 1), floor)
    : svg("text", { x: middle(at, at + 1), y: floor, class: word === "•" ? "dot" : "empty" }, word)));
  // The top of the tree that starts at each word, until a parent takes it.
  const tops = words.map((word, at) => word !== "•" && { x: middle(at, at + 1), y: floor });
  const edges = nodes.map(([symbol, start, end, height], at) => {
    const [x, y] = [middle(start, end), floor - LEVEL * (height + 1)];
    const style = shared.has(keys[at]) ? "" : "differs";
    const edge = (child) => `M${x} ${y + BOX_HEIGHT / 2}V${y + LEVEL / 2}H${child.x}V${child.y - BOX_HEIGHT / 2}`;
    const path = svg("path", { d: tops.slice(start, end).filter(Boolean).map(edge).join(""), class: style });
    tops.fill(false, start, end)[start] = { x, y };
    boxes.push(symbolBox(symbol, x, y, style));
    return path;
  });
  return picture(sum(0, words.length), floor + BOX_HEIGHT / 2 + 1, "A derivation tree", [edges, boxes]);
}

function conflictCard(id) {
  const { title, finding, outcome, isAmbiguous, readings, input, remedies = [], states } = conflicts[id];
  const reading = ({ action, isChosen, item: [rule, dot], tree }, side) =>
    html("div", { class: "reading" },
      html("h4", {}, withCode(capitalised(action)), " ", isChosen && badge("ryacc's choice", "chosen")),
      itemText(rules[rule], dot), " ", faint(`line ${rules[rule].line}`),
      tree && treePicture(tree[0], readings[1 - side].tree[0]));
  return [
    html("h3", {}, html("a", { href: `#conflict-${id}` }, `${id + 1}. `, withCode(capitalised(title))),
      isAmbiguous && badge("ambiguous", "alert")),
    passage(finding),
    html("div", { class: "pair" }, readings.map(reading)),
    html("table", {},
      input && row(faint("As input"), html("code", {}, input)),
      row(faint("Outcome"), withCode(outcome)),
      row(faint("States"), folded(states, stateLink))),
    remedies.map((remedy) => html("div", { class: "remedy" }, passage(remedy))),
  ];
}

function ruleTable(own) {
  const line = (rule) => row(faint(`${rule.id}`), [
    itemText(rule),
    rule.prec && html("code", {}, " %prec ", symbolLink(rule.prec[0])),
    " ", faint(`line ${rule.line}`), " ",
    rule.isDead && badge("never reduced", "alert"),
  ]);
  return html("table", { class: "items" }, own.map(line));
}

function diagram(symbol, own) {
  if (own.length <= ALTERNATIVES_SHOWN + 4) return railroad(symbol, own);
  const button = html("button", {}, `${own.length - ALTERNATIVES_SHOWN} more alternatives`);
  const part = html("div", {}, railroad(symbol, own.slice(0, ALTERNATIVES_SHOWN)), button);
  button.onclick = () => part.replaceWith(railroad(symbol, own));
  return part;
}

function symbolCard(symbol) {
  const { facts = [], isNullable, sets } = symbols[symbol];
  const entered = states.flatMap((state, id) => (id && state.symbol === symbol ? [id] : []));
  const own = rulesOf[symbol];
  const fact = (label, values, draw) => values.length > 0 && row(faint(label), folded(values, draw));
  return [
    html("h3", {}, html("a", { href: `#symbol-${symbol}` }, html("code", {}, nameOf(symbol))),
      facts.map((text) => badge(text)), isNullable && badge("can be empty"),
      own.some((rule) => rule.isDead) && badge("has a rule that is never reduced", "alert"),
      folded([...conflictsOfSymbol[symbol]], conflictBadge, 5)),
    html("div", { class: "pair" },
      own.length > 0 && html("div", { class: "diagram" }, diagram(symbol, own)),
      html("div", { class: "aside" }, html("table", { class: "facts" },
        fact("Used by", [...usersOf[symbol]], symbolLink),
        sets && [fact("FIRST", lists[sets[0]], symbolLink), fact("FOLLOW", lists[sets[1]], symbolLink)],
        fact("Leads to state", entered, stateLink)))),
    own.length > 0 && disclosure(`${counted(own.length, "rule")} as text`, () => ruleTable(own)),
  ];
}

function impliedItems(kernel) {
  const expanded = new Set(kernel.map(([rule, dot]) => rules[rule].rhs[dot]));
  const implied = [];
  for (const symbol of expanded) {
    for (const rule of rulesOf[symbol] ?? []) {
      implied.push([rule.id, 0]);
      expanded.add(rule.rhs[0]);
    }
  }
  return implied.sort((one, other) => one[0] - other[0]);
}

function foldedTable(style, values, draw, title, shown = 12) {
  const table = (values) => html("table", { class: style }, values.map((value) => draw(value)));
  if (values.length <= shown + 2) return table(values);
  return [table(values.slice(0, shown)), disclosure(`${values.length - shown} more ${title}`, () => table(values.slice(shown)))];
}

function reductionLines({ reductions = [], default: [fallback] = [], accepts }) {
  if (accepts) return html("p", {}, "Accept");
  return reductions.map(([rule, won, lost]) => {
    const target = () => [symbolLink(rules[rule].lhs), " ", faint(`(rule ${rule})`)];
    const tokens = (list) => lists[list].length > 0 && [" on ", folded(lists[list], symbolLink, 6)];
    return [
      (lists[won].length > 0 || rule === fallback) &&
        html("p", {}, rule === fallback ? "Reduce by default to " : "Reduce to ", target(), tokens(won)),
      lists[lost].length > 0 && html("p", { class: "alert" }, "Lost a conflict: reduce to ", target(), tokens(lost)),
    ];
  });
}

function stateCard(id) {
  const { kernel, next, solved } = states[id];
  const implied = impliedItems(kernel);
  const item = ([rule, dot]) => row(faint(`${rule}`), itemText(rules[rule], dot));
  const move = (target) => row(symbolLink(states[target].symbol),
    [isToken(states[target].symbol) ? "shift to " : "go to ", stateLink(target, `state ${target}`)]);
  const moves = (tokens) => lists[next].filter((target) => isToken(states[target].symbol) === tokens);
  const way = [];
  for (let state = id; predecessors[state].length; state = predecessors[state][0]) way.push(state);
  const step = (state) => html("span", { class: "mono" }, stateLink(state, nameOf(states[state].symbol)));
  const resolution = ([token, text]) => row(symbolLink(token), text);
  return [
    html("h3", {}, stateLink(id, `State ${id}`), folded(conflictsOfState[id], conflictBadge, 5)),
    html("div", { class: "columns" },
      html("div", {},
        foldedTable("items", kernel, item, "items"),
        implied.length > 0 && disclosure(counted(implied.length, "implied item"), () => html("table", { class: "items" }, implied.map(item))),
        way.length > 0 && html("table", { class: "facts" },
          row(faint("Reached by"), folded(way.reverse(), step, 20)),
          row(faint("From state"), folded([...predecessors[id]].sort((one, other) => one - other), stateLink)))),
      html("div", {},
        foldedTable("actions", moves(true), move, "shifts", 8),
        html("div", { class: "actions" }, reductionLines(states[id])),
        foldedTable("actions", moves(false), move, "gotos", 6),
        solved && disclosure(`${counted(solved.length, "choice")} settled by precedence`, () => html("table", {}, solved.map(resolution))))),
  ];
}
