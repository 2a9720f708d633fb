type Listeners = {
  readonly [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void;
};

/** Listens on the window until the result is called. */
export function listen(listeners: Listeners, options?: EventListenerOptions): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) addEventListener(type, listener, options);
  return () => {
    for (const [type, listener] of entries) removeEventListener(type, listener, options);
  };
}
