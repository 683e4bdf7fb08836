// Lays out the sections. A card starts as an empty box, and is drawn when it comes near the screen.

// So many cards of each section are drawn at once: all, for a small grammar.
const DRAWN_AT_ONCE = 60;
const NEIGHBOURS = 8;
const UNDEFINED_TOKEN = 2;

const shownSymbols = [...symbols.keys()].filter((symbol) => symbol !== UNDEFINED_TOKEN && !symbols[symbol].isAction);
const drawers = { conflict: conflictCard, symbol: symbolCard, state: stateCard };

function draw(card) {
  if (!card?.classList.contains("waiting")) return;
  const [kind, id] = card.id.split("-");
  card.classList.remove("waiting");
  watcher.unobserve(card);
  filled(card, {}, drawers[kind](Number(id)));
}

const watcher = new IntersectionObserver(
  (entries) => entries.forEach((entry) => entry.isIntersecting && draw(entry.target)),
  { rootMargin: "600px" });

function section(title, total, introduction, kind, ids) {
  const cards = ids.map((id) => html("article", { id: `${kind}-${id}`, class: "card waiting" }));
  cards.forEach((card, at) => (at < DRAWN_AT_ONCE ? draw(card) : watcher.observe(card)));
  const id = title.toLowerCase();
  document.querySelector("main").append(html("section", { id }, html("h2", {}, title), introduction, cards));
  const count = badge(total.toLocaleString("en"), kind === "conflict" && total ? "alert" : "");
  document.querySelector("nav").append(html("a", { href: `#${id}` }, title, " ", count));
}

function conflictSummary() {
  if (!conflicts.length) return html("p", {}, `The ${data.kind} automaton has no conflicts.`);
  return [
    html("p", {},
      `The ${data.kind} automaton has ${counted(data.shiftReduce, "shift/reduce conflict")} and `,
      `${counted(data.reduceReduce, "reduce/reduce conflict")}. Those between the same two rules are shown together. `,
      "The dot marks where the parser stands, and red marks where two trees differ."),
    data.advice && html("div", { class: "card" }, passage(data.advice[0])),
  ];
}

// Its neighbours are drawn first, so that they do not push the target off the screen.
function showTarget() {
  const target = document.getElementById(location.hash.slice(1));
  let [before, after] = [target, target];
  for (let count = 0; target?.matches(".card") && count < NEIGHBOURS; count++) {
    [before, after].forEach(draw);
    [before, after] = [before?.previousElementSibling, after?.nextElementSibling];
  }
  target?.scrollIntoView();
}

const [tokens, nonterminals] = [true, false].map((kind) => shownSymbols.filter((symbol) => isToken(symbol) === kind));
const useless = data.useless &&
  html("p", {}, "Dropped as useless: ", folded(data.useless, (name) => html("code", {}, name)));
// `$accept` comes last, being none of the user's.
nonterminals.push(nonterminals.shift());
section("Conflicts", data.shiftReduce + data.reduceReduce, conflictSummary(), "conflict", [...conflicts.keys()]);
section("Rules", rules.length, useless, "symbol", nonterminals);
section("States", states.length, null, "state", [...states.keys()]);
section("Tokens", tokens.length, null, "symbol", tokens);
addEventListener("hashchange", showTarget);
showTarget();
