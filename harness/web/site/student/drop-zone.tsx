import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { message, type Text } from '../../../messages/message.ts';
import { translate } from '../../locale.ts';
import { type ChosenFile, readChosenFile } from '../chosen-file.ts';
import { Failure, whyFailed } from '../requests.ts';
import { Deliveries } from './deliveries.tsx';
import { type Destination, type Parcel, post } from './outbox.ts';

interface DropZoneProps {
  readonly label: string;
  /** What sending a file now would do. */
  readonly hint: string;
  /** Why any new file would be refused. It takes the place of both. */
  readonly refusal?: Text;
  readonly mostMiB: number;
  readonly to: Destination;
  readonly parcelOf: (file: ChosenFile) => Parcel;
}

/** A large file takes longer to read than a small one, and must still be sent first. */
let reading = Promise.resolve();

/** Sends a file as soon as it is dropped or chosen. */
export function DropZone({ label, hint, refusal, mostMiB, to, parcelOf }: DropZoneProps): JSX.Element {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    // A file that is dropped beside the box would otherwise open in place of the page.
    const listeners = new AbortController();
    for (const name of ['dragover', 'drop'])
      addEventListener(name, (event) => event.preventDefault(), { signal: listeners.signal });
    return () => listeners.abort();
  }, []);
  const take = (files: readonly File[], isFolder = false): void => {
    if (files.length === 0) return;
    const [file] = files;
    const name = files.map((each) => each.name).join(', ');
    const refuse = (cause: Text): Parcel => ({
      to,
      name,
      content: name,
      send: () => Promise.reject(new Failure(cause)),
    });
    const read = async (): Promise<Parcel> => {
      if (files.length > 1 || isFolder) return refuse(message('send.one-file'));
      return await readChosenFile(file, mostMiB).then(parcelOf, (error) => refuse(whyFailed(error)));
    };
    reading = reading.then(read).then(post);
  };
  return (
    <>
      <label
        class={isOver ? 'drop over' : 'drop'}
        onDragOver={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          setOver(false);
          take([...(event.dataTransfer?.files ?? [])], event.dataTransfer?.items[0]?.webkitGetAsEntry()?.isDirectory);
        }}
      >
        <strong>{refusal ? translate(refusal) : label}</strong>
        {!refusal && <span class="muted small">{hint}</span>}
        <input
          type="file"
          title=""
          onChange={({ currentTarget }) => {
            take([...(currentTarget.files ?? [])]);
            // Or choosing the same file again, after editing it, would do nothing.
            currentTarget.value = '';
          }}
        />
      </label>
      <Deliveries to={to} />
    </>
  );
}
