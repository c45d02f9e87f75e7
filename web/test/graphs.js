// Instances that several tests use.

/** Writes edges between vertices counted from 0 as DIMACS. */
export function dimacs(vertices, edges) {
  return `p edge ${vertices} ${edges.length}\n${edges.map(([u, v]) => `e ${u + 1} ${v + 1}\n`).join('')}`;
}

export const k4Edges = [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]];
export const petersenEdges = [0, 1, 2, 3, 4].flatMap((i) => [[i, (i + 1) % 5], [i, i + 5], [i + 5, ((i + 2) % 5) + 5]]);

export const triangle = dimacs(3, [[0, 1], [1, 2], [0, 2]]);
export const k4 = dimacs(4, k4Edges);
export const petersen = dimacs(10, petersenEdges);

/** A seeded random graph. At degree 4.7, large ones are too hard to finish. */
export function random(vertices, degree, seed = 1) {
  const next = () => (seed = (seed * 48271) % 2147483647) % vertices;
  const edges = new Map();
  while (edges.size < (vertices * degree) / 2) {
    const [u, v] = [next(), next()];
    if (u < v) edges.set(`${u} ${v}`, [u, v]);
  }
  return dimacs(vertices, [...edges.values()]);
}

export const hard = random(1200, 4.7);

/** A seeded random formula of three literals to a clause, as DIMACS. */
export function formula(variables, clauses, seed = 1) {
  const next = () => (seed = (seed * 48271) % 2147483647) % (2 * variables);
  const lines = Array.from({ length: clauses }, () => {
    const literals = new Map();
    while (literals.size < 3) {
      const l = next();
      literals.set(l >> 1, ((l >> 1) + 1) * (l % 2 ? -1 : 1));
    }
    return `${[...literals.values()].join(' ')} 0\n`;
  });
  return `p cnf ${variables} ${clauses}\n${lines.join('')}`;
}
