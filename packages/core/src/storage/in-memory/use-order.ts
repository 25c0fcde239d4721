export interface Linked<Item> {
  older?: Item;
  newer?: Item;
}

/** Items by their last use. A `Set` would do, but finding its first item walks over all that were deleted before it. */
export class UseOrder<Item extends Linked<Item>> {
  oldest?: Item;
  size = 0;
  #newest?: Item;

  add(item: Item): void {
    item.older = this.#newest;
    item.newer = undefined;
    if (this.#newest) this.#newest.newer = item;
    else this.oldest = item;
    this.#newest = item;
    this.size++;
  }

  /** The item must be in the list. */
  remove({ older, newer }: Item): void {
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    this.size--;
  }
}
