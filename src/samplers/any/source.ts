import type { EdgeList } from '../../algorithms/edge-list.js';
import { pickByShare, type Strategy } from '../../random/choice.js';
import type { Random } from '../../random/random.js';

/** One way to make simple planar graphs. */
export interface Source extends Strategy {
  /** The least and the greatest `order` that it takes. */
  readonly least: number;
  readonly most?: number;
  /** The highest connectivity that it is used for. Up to 2, a graph that falls short is mended later. */
  readonly connectivity: number;
  /** A graph of at most `order` nodes, and of as many as its kind allows. */
  draw(order: number, random: Random, connectivity: number): EdgeList;
}

/** One of the sources that serve this order and connectivity, by their shares. */
export function pickSource(
  sources: readonly Source[],
  order: number,
  connectivity: number,
  random: Random,
): Source {
  const fits = (source: Source): boolean =>
    source.connectivity >= connectivity && order >= source.least && order <= (source.most ?? order);
  return pickByShare(sources.filter(fits), random);
}
