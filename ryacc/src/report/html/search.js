// The search box: symbols by name, states by number, and rules by the words in them.

const RESULTS_SHOWN = 50;
const searchBox = document.querySelector(".search input");
const results = document.querySelector(".results");
const ruleText = (rule) => `${nameOf(rule.lhs)}: ${rule.rhs.map(nameOf).join(" ") || "ε"}`;

function find(query) {
  const found = [];
  const [, noun, digits] = /^(state|rule)?\s*(\d+)$/.exec(query) ?? [];
  const number = Number(digits);
  const ofRule = (rule) => [`rule ${rule.id}`, ruleText(rule), cardOf(rule.lhs)];
  if (states[number] && noun !== "rule") {
    found.push([`state ${number}`, ruleText(rules[states[number].kernel[0][0]]), `#state-${number}`]);
  }
  if (rules[number] && noun !== "state") found.push(ofRule(rules[number]));
  const spellings = (symbol) => [nameOf(symbol), ...(symbols[symbol].facts ?? [])].join(" ").toLowerCase();
  const named = shownSymbols.filter((symbol) => spellings(symbol).includes(query));
  const distance = (symbol) => (nameOf(symbol).toLowerCase().indexOf(query) ? 1000 : 0) + nameOf(symbol).length;
  for (const symbol of named.sort((one, other) => distance(one) - distance(other))) {
    found.push([isToken(symbol) ? "token" : "nonterminal", nameOf(symbol), cardOf(symbol)]);
  }
  const words = query.split(/\s+/);
  const matches = (text) => words.every((word) => text.includes(word));
  return found.concat(rules.filter((rule) => matches(ruleText(rule).toLowerCase())).map(ofRule));
}

function showResults() {
  const query = searchBox.value.trim().toLowerCase();
  const found = query ? find(query) : [];
  const link = ([kind, text, href], at) =>
    html("a", { href, class: at ? "" : "selected" }, faint(kind), html("code", {}, text));
  results.replaceChildren(...found.slice(0, RESULTS_SHOWN).map(link));
  if (!found.length) results.append(html("p", {}, "Nothing matches."));
  if (found.length > RESULTS_SHOWN) results.append(html("p", {}, `${found.length - RESULTS_SHOWN} more match.`));
  results.hidden = !query;
}

searchBox.oninput = searchBox.onfocus = showResults;
searchBox.onkeydown = (event) => {
  const selected = results.querySelector(".selected");
  const neighbour = { ArrowDown: selected?.nextSibling, ArrowUp: selected?.previousSibling }[event.key];
  if (neighbour?.href) {
    event.preventDefault();
    selected.className = "";
    neighbour.className = "selected";
    neighbour.scrollIntoView({ block: "nearest" });
  } else if (event.key === "Enter" || event.key === "Escape") {
    if (event.key === "Enter") selected?.click();
    results.hidden = true;
    searchBox.blur();
  }
};
document.addEventListener("click", (event) => {
  if (event.target !== searchBox) results.hidden = true;
});
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== searchBox) {
    event.preventDefault();
    searchBox.focus();
    searchBox.select();
  }
});
