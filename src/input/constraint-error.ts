import { inCode, type Phrase } from './phrase.js';

/** Constraints that no graph can be made for. The message says what would work. */
export class ConstraintError extends RangeError {
  readonly #phrase: Phrase;

  /** `caller` names the public function, and comes first in the message. */
  constructor(phrase: Phrase, caller?: string) {
    super(caller === undefined ? inCode(phrase) : `${caller}: ${inCode(phrase)}`);
    this.#phrase = phrase;
  }

  /** The message without its caller, with its options and values as parts. */
  get phrase(): Phrase {
    return this.#phrase;
  }
}

/** Runs `work`, and puts the name of the public function before the message of its `ConstraintError`. */
export function onBehalfOf<Result>(caller: string | (() => string), work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ConstraintError)) throw error;
    throw new ConstraintError(error.phrase, typeof caller === 'string' ? caller : caller());
  }
}
