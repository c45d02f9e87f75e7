// Seeded instances, in the JSON form of Go's problem.Instance.

/**
 * @typedef {object} Instance
 * @property {string} kind
 * @property {string[]} names
 * @property {number[][]} [edges]
 * @property {number[][]} [clauses]
 * @property {{x: number, y: number}[]} [positions]
 */

/**
 * Returns a source of whole numbers below a bound.
 * @param {number} seed
 * @returns {(bound: number) => number}
 */
const dice = (seed) => (bound) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * bound);

/** @param {number} n */
const names = (n) => Array.from({ length: n }, (_, v) => String(v + 1));

/**
 * A random graph. If it is planted, no edge joins two vertices that are equal modulo 3.
 * @param {number} n
 * @param {number} degree
 * @returns {Instance}
 */
export function randomGraph(n, degree, planted = false) {
  const [roll, edges] = [dice(n), new Map()];
  while (edges.size < (n * degree) / 2) {
    const [u, v] = [roll(n), roll(n)];
    if (u < v && !(planted && u % 3 === v % 3)) edges.set(u * n + v, [u, v]);
  }
  return { kind: 'vertex', names: names(n), edges: [...edges.values()] };
}

/**
 * A shaken grid with positions, and enough diagonals for 2.5 edges a vertex. Each
 * seed shakes it another way.
 * @param {number} columns
 * @param {number} rows
 * @param {number} seed
 * @returns {Instance}
 */
export function mesh(columns, rows, seed) {
  const [n, roll] = [columns * rows, dice(seed)];
  const all = [...Array(n).keys()];
  const right = all.filter((v) => v % columns < columns - 1);
  const edges = [...right.map((v) => [v, v + 1]), ...all.map((v) => [v, v + columns]), ...right.map((v) => [v, v + columns + 1])];
  const positions = all.map((v) => ({ x: 120 * (v % columns) + roll(60), y: 120 * Math.floor(v / columns) + roll(60) }));
  return { kind: 'vertex', names: names(n), edges: edges.filter(([, v]) => v < n).slice(0, 2.5 * n), positions };
}

/**
 * The edge coloring of a random cubic graph: a cycle and a random matching.
 * @param {number} n even
 * @returns {Instance}
 */
export function cubicEdges(n) {
  const [roll, free] = [dice(n), [...Array(n).keys()]];
  const edges = free.map((v) => [v, (v + 1) % n]);
  while (free.length > 0) edges.push([free.splice(roll(free.length), 1)[0], free.splice(roll(free.length), 1)[0]]);
  return { kind: 'edge', names: names(n), edges };
}

/**
 * A random formula with three literals in a clause, at the hardest ratio.
 * @param {number} n
 * @returns {Instance}
 */
export function randomFormula(n) {
  const roll = dice(n);
  const clause = () => {
    const variables = new Set();
    while (variables.size < 3) variables.add(1 + roll(n));
    return [...variables].map((v) => (roll(2) ? v : -v));
  };
  return { kind: 'sat', names: names(n), clauses: Array.from({ length: Math.round(4.26 * n) }, clause) };
}

/**
 * Writes a graph or a formula as DIMACS.
 * @param {Instance} instance
 */
export function dimacs({ names: all, edges = [], clauses }) {
  const lines = clauses ? clauses.map((clause) => `${clause.join(' ')} 0`) : edges.map(([u, v]) => `e ${u + 1} ${v + 1}`);
  return `p ${clauses ? 'cnf' : 'edge'} ${all.length} ${lines.length}\n${lines.join('\n')}\n`;
}

/**
 * Writes the page's own kind of file, which keeps positions.
 * @param {Instance} instance
 */
export const drawing = (instance) => JSON.stringify({ tricolor: 1, instance });
