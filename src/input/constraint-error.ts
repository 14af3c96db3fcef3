/** Constraints that no graph can be made for. The message says what would work. */
export class ConstraintError extends RangeError {}

/** Runs `work`, and puts the name of the public function before the message of its `ConstraintError`. */
export function onBehalfOf<Result>(caller: string | (() => string), work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ConstraintError)) throw error;
    throw new ConstraintError(`${typeof caller === 'string' ? caller : caller()}: ${error.message}`);
  }
}
