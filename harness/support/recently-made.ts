/** Keeps the last so many things made, by key, so that memory stays flat however many there are. */
export function recentlyMade<T>(most: number): (key: string, make: () => T) => T {
  const kept = new Map<string, T>();
  return (key, make) => {
    const value = kept.get(key) ?? make();
    kept.set(key, value);
    const [oldest] = kept.keys();
    if (kept.size > most) kept.delete(oldest);
    return value;
  };
}
