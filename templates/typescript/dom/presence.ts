import { type RefObject, useEffect, useState } from 'react';

interface Keyed {
  readonly key: string | number;
}

/** An item to draw. */
export interface Drawn<Item> {
  readonly item: Item;
  /** Given while the item is on its way out. Calling it removes the item. */
  readonly onLeft?: () => void;
}

/** The items, followed by those that were removed and are still leaving. */
export function usePresence<Item extends Keyed>(items: readonly Item[]): Drawn<Item>[] {
  const [previous, setPrevious] = useState(items);
  const [leaving, setLeaving] = useState<readonly Item[]>([]);
  if (previous !== items) {
    const isRemoved = ({ key }: Item): boolean => items.every((item) => item.key !== key);
    setPrevious(items);
    setLeaving([...previous, ...leaving].filter(isRemoved));
  }
  const remove = (item: Item): void => setLeaving((all) => all.filter((other) => other !== item));
  return [
    ...items.map((item) => ({ item })),
    ...leaving.map((item) => ({ item, onLeft: () => remove(item) })),
  ];
}

/** Calls `onLeft` once the element's transitions have ended, however the app has styled them. */
export function useLeaving(ref: RefObject<Element | null>, onLeft?: () => void): void {
  useEffect(() => {
    if (!onLeft) return;
    const elements = [ref.current, ref.current?.querySelector(':scope > .navgen-panel')];
    // Test environments such as jsdom have no animations.
    const animations = elements.flatMap((element) => element?.getAnimations?.() ?? []);
    Promise.allSettled(animations.map(({ finished }) => finished)).then(onLeft);
  });
}
