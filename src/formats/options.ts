import { flag, type Options } from '../input/options.js';

/**
 * How `serialize` writes a graph.
 *
 * @example
 * serialize(graphOf(2, [[0, 1]]), 'plain', { oneBased: true }); // '2 1\n1 2\n'
 */
export interface WriteOptions {
  /**
   * For plain: whether nodes are numbered from 1.
   * @defaultValue false
   */
  oneBased?: boolean;
  /**
   * For edgelist: whether to write CSV in which a spreadsheet takes no key for a formula.
   * @defaultValue false
   */
  spreadsheet?: boolean;
}

export const writeOptions: Options<WriteOptions> = { oneBased: flag, spreadsheet: flag };

/**
 * What `parse` cannot tell from a file.
 *
 * @example
 * parse('3 1\n1 2\n', 'plain', { oneBased: true, directed: true });
 */
export interface ReadOptions {
  /**
   * For plain: whether nodes are numbered from 1.
   * @defaultValue whether the node count occurs as a node
   */
  oneBased?: boolean;
  /**
   * Whether edges are arcs, where the file does not say.
   * @defaultValue false, but for lists of neighbors and matrices that are not symmetric
   */
  directed?: boolean;
}

export const readOptions: Options<ReadOptions> = { oneBased: flag, directed: flag };

/** What the command line adds to the options of `parse`. */
export interface Reading extends ReadOptions {
  /** The file's name. Its extension decides between formats that the content fits equally. */
  readonly file?: string;
  /** The format to take, with a warning, if neither content nor extension decides. */
  readonly prefer?: string;
  /** Hears of what was read one way, but might have been meant another. */
  readonly warn?: (message: string) => void;
}
