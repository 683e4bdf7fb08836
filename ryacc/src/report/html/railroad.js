// Railroad diagrams. A piece has a width, reaches `down` below the line on which it is entered and
// left, and draws itself from a point on that line.

const BEND = 9;
const GAP = 14;
const ROW = BOX_HEIGHT + 8;
const WIDEST_RUN = 900;

const track = (x, y, moves) => svg("path", { d: `M${x} ${y}${moves}` });
const bend = (dx, dy, isClockwise) => `a${BEND} ${BEND} 0 0 ${+isClockwise} ${dx * BEND} ${dy * BEND}`;

function station(symbol) {
  const width = boxWidth(symbol);
  return { width, down: 0, draw: (x, y) => symbolBox(symbol, x + width / 2, y) };
}

function sequence(pieces) {
  const width = pieces.reduce((sum, piece) => sum + piece.width + GAP, GAP);
  const draw = (x, y) => [
    track(x, y, `h${GAP}`),
    pieces.map((piece) => {
      x += GAP + piece.width;
      return [piece.draw(x - piece.width, y), track(x, y, `h${GAP}`)];
    }),
  ];
  return { width, down: pieces.reduce((most, piece) => Math.max(most, piece.down), 0), draw };
}

// `piece`, with track after it up to `width`.
const stretched = (piece, width, x, y) => [piece.draw(x, y), track(x + piece.width, y, `h${width - piece.width}`)];

// Symbols in a row; a long one snakes down over several lines and comes back up at its end.
function run(rhs) {
  const lines = [[]];
  let used = 0;
  for (const piece of rhs.map(station)) {
    if (used && used + piece.width > WIDEST_RUN) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1).push(piece);
    used += piece.width + GAP;
  }
  const pieces = lines.map(sequence);
  if (pieces.length === 1) return pieces[0];
  const [inner, step] = [Math.max(...pieces.map((piece) => piece.width)), ROW + BEND];
  const down = step * (pieces.length - 1);
  const turn = `${bend(1, 1, true)}v${step / 2 - 2 * BEND}${bend(-1, 1, true)}h${-inner}` +
    `${bend(-1, 1, false)}v${step / 2 - 2 * BEND}${bend(1, 1, false)}`;
  const rise = `h${BEND}${bend(1, -1, false)}v${2 * BEND - down}${bend(1, -1, true)}`;
  const draw = (x, y) => [
    track(x, y, `h${BEND}`),
    pieces.map((piece, at) => [
      stretched(piece, inner, x + BEND, y + at * step),
      track(x + BEND + inner, y + at * step, at < pieces.length - 1 ? turn : rise),
    ]),
  ];
  return { width: inner + 4 * BEND, down, draw };
}

function choice(pieces) {
  if (pieces.length === 1) return pieces[0];
  const inner = pieces.reduce((most, piece) => Math.max(most, piece.width), 0);
  const draw = (x, y) => {
    let drop = 0;
    return pieces.map((piece) => {
      const [enter, leave] = drop
        ? [`${bend(1, 1, true)}v${drop - 2 * BEND}${bend(1, 1, false)}`, `${bend(1, -1, false)}v${2 * BEND - drop}${bend(1, -1, true)}`]
        : [`h${2 * BEND}`, `h${2 * BEND}`];
      const parts = [track(x, y, enter), stretched(piece, inner, x + 2 * BEND, y + drop), track(x + 2 * BEND + inner, y + drop, leave)];
      drop += piece.down + ROW;
      return parts;
    });
  };
  return { width: inner + 4 * BEND, down: pieces.reduce((sum, piece) => sum + piece.down + ROW, -ROW), draw };
}

// `body` once or more, with `between` on the way back.
function loop(body, between) {
  const [inner, drop] = [Math.max(body.width, between.width), body.down + ROW];
  const draw = (x, y) => [
    track(x, y, `h${BEND}`),
    stretched(body, inner, x + BEND, y),
    track(x + BEND + inner, y, `h${BEND}m${-BEND} 0${bend(1, 1, true)}v${drop - 2 * BEND}${bend(-1, 1, true)}`),
    stretched(between, inner, x + BEND, y + drop),
    track(x + BEND, y + drop, `${bend(-1, -1, true)}v${2 * BEND - drop}${bend(1, -1, true)}`),
    track(x - 4, y + drop / 2 + 3, "l4 -6l4 6"),
  ];
  return { width: inner + 2 * BEND, down: drop + between.down, draw };
}

// Lists become loops; any other recursion is drawn as it is written.
function shapeOf(symbol, sides) {
  const [starts, turns] = [[], []];
  for (const side of sides) (side.includes(symbol) ? turns : starts).push(side);
  const runs = (sides) => choice([...sides].sort((one, other) => !other.length - !one.length).map(run));
  const recursOnlyAt = (end) => turns.every((side) => side.length > 1 && side.at(end) === symbol &&
    side.indexOf(symbol) === side.lastIndexOf(symbol));
  const isLeft = recursOnlyAt(0);
  if (!turns.length || !starts.length || !(isLeft || recursOnlyAt(-1))) return runs(sides);
  const bodies = turns.map((side) => (isLeft ? side.slice(1) : side.slice(0, -1)));
  if (starts.length === 1 && starts[0].length) {
    const [element] = starts;
    const split = (body) => (isLeft ? body.length - element.length : 0);
    const holdsElement = (body) => element.every((part, at) => body[split(body) + at] === part);
    if (bodies.every(holdsElement)) {
      const separator = (body) => (isLeft ? body.slice(0, split(body)) : body.slice(element.length));
      return loop(run(element), runs(bodies.map((body) => separator(body).reverse())));
    }
  }
  const repeated = choice([run([]), sequence([loop(runs(bodies), run([]))])]);
  if (starts.length === 1 && !starts[0].length) return repeated;
  return sequence(isLeft ? [runs(starts), repeated] : [repeated, runs(starts)]);
}

function railroad(symbol, own) {
  const sides = own.map((rule) => rule.rhs.filter((part) => !symbols[part].isAction));
  const [whole, y] = [sequence([shapeOf(symbol, sides)]), BOX_HEIGHT / 2 + 1];
  const buffer = (x) => track(x, y - 7, "v14");
  const parts = [buffer(1), whole.draw(1, y), buffer(whole.width + 1)];
  return picture(whole.width + 2, whole.down + 2 * y, `The rules of ${nameOf(symbol)}`, parts);
}
