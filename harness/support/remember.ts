/** Does some work once for each key, however many ask at once. A failure is forgotten, so that it is tried again. */
export function remember<T>(memory: Map<string, Promise<T>>, key: string, make: () => Promise<T>): Promise<T> {
  let known = memory.get(key);
  if (!known) {
    known = make();
    memory.set(key, known);
    known.catch(() => memory.delete(key));
  }
  return known;
}
