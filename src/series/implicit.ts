import { Series, type SeriesRing } from './series.js';

/** A float series whose coefficients are set from outside: an input of the equations built on it. */
export class Variable extends Series {
  private readonly given: number[] = [];

  constructor(ring: SeriesRing) {
    super(ring, 0, (degree) => this.given[degree] ?? 0);
  }

  set(degree: number, value: number): void {
    this.given[degree] = value;
    this.ring.forgetFrom(degree);
  }
}

/**
 * Expands implicit functions round a point. The variables' constant terms must make the residuals'
 * constant terms zero; this sets their coefficients 1 to `degree` so that those of the residuals
 * are zero too. Each residual's coefficient j is linear in the variables' coefficients j, and the
 * matrix is the same for every j: the Jacobian.
 */
export function expandImplicit(
  variables: readonly Variable[],
  residuals: readonly Series[],
  degree: number,
): void {
  const matrix = jacobian(variables, residuals);
  for (let next = 1; next <= degree; next++) {
    const missing = residuals.map((residual) => -residual.at(next));
    solveLinear(matrix, missing).forEach((value, index) => variables[index].set(next, value));
  }
}

/** The derivative of each residual (rows) by each variable (columns), at the variables' constant terms. */
export function jacobian(variables: readonly Variable[], residuals: readonly Series[]): number[][] {
  for (const variable of variables) variable.set(1, 0);
  const unmoved = residuals.map((residual) => residual.at(1));
  const matrix = residuals.map((): number[] => []);
  for (const variable of variables) {
    variable.set(1, 1);
    residuals.forEach((residual, row) => matrix[row].push(residual.at(1) - unmoved[row]));
    variable.set(1, 0);
  }
  return matrix;
}

/** Solves matrix × result = `right`, by Gauss-Jordan elimination with partial pivoting. */
export function solveLinear(matrix: readonly (readonly number[])[], right: readonly number[]): number[] {
  const rows = matrix.map((row, index) => [...row, right[index]]);
  const size = rows.length;
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let row = column + 1; row < size; row++) {
      if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) best = row;
    }
    const pivot = rows[best];
    rows[best] = rows[column];
    rows[column] = pivot;
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[column] / pivot[column];
      for (let k = column; k <= size; k++) row[k] -= factor * pivot[k];
    }
  }
  return rows.map((row, index) => row[size] / row[index]);
}

/** The point between `low` and `high` where `isPast` turns from false to true, from the false side. */
export function bisect(low: number, high: number, isPast: (point: number) => boolean, steps = 60): number {
  let [before, past] = [low, high];
  for (let step = 0; step < steps; step++) {
    const middle = (before + past) / 2;
    if (isPast(middle)) past = middle;
    else before = middle;
  }
  return before;
}
