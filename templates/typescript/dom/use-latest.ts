import { type RefObject, useLayoutEffect, useRef } from 'react';

/** The value of the last render, for a callback that keeps its identity. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}
