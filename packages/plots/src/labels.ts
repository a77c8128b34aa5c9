/** In the units of a plot's axes. */
export interface XY {
  x: number;
  y: number;
}

/** Those items, in order, whose labels do not cover that of an earlier one. */
export function withRoom<Item>(items: readonly Item[], placeOf: (item: Item) => XY, size: XY): Item[] {
  const taken: XY[] = [];
  return items.filter((item) => {
    const place = placeOf(item);
    const isFree = taken.every(({ x, y }) => Math.abs(x - place.x) > size.x || Math.abs(y - place.y) > size.y);
    if (isFree) taken.push(place);
    return isFree;
  });
}
