import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MIB } from '../../../support/sizes.ts';
import { translate } from '../../locale.ts';
import { Outcome, useAction } from '../forms.tsx';
import { Failure } from '../requests.ts';

interface DropZoneProps {
  readonly label: string;
  readonly hint: string;
  readonly mostMiB: number;
  /** Resolves to what to say. */
  readonly send: (form: FormData) => Promise<string>;
}

/** Sends a file as soon as it is dropped or chosen. */
export function DropZone({ label, hint, mostMiB, send }: DropZoneProps): JSX.Element {
  const action = useAction();
  const [over, setOver] = useState(false);
  const take = ([file, ...others]: readonly File[], isFolder = false): void => {
    if (!file) return;
    action.start(async () => {
      if (others.length > 0 || isFolder)
        throw new Failure('Send one file. Put several, or a folder, in a zip archive.');
      if (file.size > mostMiB * MIB) throw new Failure(`${file.name} is larger than ${mostMiB} MiB, the limit.`);
      const form = new FormData();
      form.set('file', file);
      return await send(form).catch((error: Failure) => {
        throw new Failure(`${file.name} was not handed in. ${translate(error.reason)}`);
      });
    });
  };
  return (
    <>
      <label
        class={over ? 'drop over' : 'drop'}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          take([...(event.dataTransfer?.files ?? [])], event.dataTransfer?.items[0]?.webkitGetAsEntry()?.isDirectory);
        }}
      >
        <strong>{label}</strong>
        <span class="muted small">{hint}</span>
        <input
          type="file"
          onChange={({ currentTarget }) => {
            take([...(currentTarget.files ?? [])]);
            // Or choosing the same file again, after editing it, would do nothing.
            currentTarget.value = '';
          }}
        />
      </label>
      <Outcome action={action} />
    </>
  );
}
