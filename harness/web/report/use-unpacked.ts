import { useEffect, useState } from 'preact/hooks';
import type { Packed } from '../../report/html/page-data.ts';

/** The packed value once it is inflated. Until then it is undefined, and never an earlier value. */
export function useUnpacked<T>(packed: Packed | undefined): T | undefined {
  const [latest, setLatest] = useState<{ readonly packed: Packed; readonly value: T }>();
  useEffect(() => {
    let isWanted = true;
    if (packed !== undefined) unpack<T>(packed).then((value) => isWanted && setLatest({ packed, value }));
    return () => {
      isWanted = false;
    };
  }, [packed]);
  return latest?.packed === packed ? latest?.value : undefined;
}

function unpack<T>(packed: Packed): Promise<T> {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate-raw'))).json();
}
