import { Int32s } from '../runtime/typed-arrays.js';
import { NONE } from './edge-list.js';

/** A binary heap of nodes that yields the one with the least key. A key may only fall. */
export class NodeHeap {
  private readonly nodes: Int32Array;
  /** For each node, its place in `nodes`, or NONE. */
  private readonly places: Int32Array;
  private size = 0;

  /** `keys` has an entry for each node, and stays the caller's to read. */
  constructor(private readonly keys: Float64Array) {
    this.nodes = new Int32s(keys.length);
    this.places = new Int32s(keys.length).fill(NONE);
  }

  /** Sets a node's key, and adds the node if it is missing. */
  lower(node: number, key: number): void {
    const { keys, nodes, places } = this;
    keys[node] = key;
    let place = places[node] === NONE ? this.size++ : places[node];
    for (; place > 0 && keys[nodes[(place - 1) >> 1]] > key; place = (place - 1) >> 1) {
      this.put(nodes[(place - 1) >> 1], place);
    }
    this.put(node, place);
  }

  /** NONE if the heap is empty. */
  pop(): number {
    if (this.size === 0) return NONE;
    const { keys, nodes } = this;
    const least = nodes[0];
    const size = --this.size;
    const last = nodes[size];
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && keys[nodes[child + 1]] < keys[nodes[child]]) child++;
      if (keys[nodes[child]] >= keys[last]) break;
      this.put(nodes[child], place);
      place = child;
    }
    this.put(last, place);
    this.places[least] = NONE;
    return least;
  }

  private put(node: number, place: number): void {
    this.nodes[place] = node;
    this.places[node] = place;
  }
}
