import { message } from '../../messages/message.ts';
import { MIB } from '../../support/sizes.ts';
import { Failure } from './requests.ts';

/** A file as it was when it was chosen. It may be edited while it waits to be sent. */
export interface ChosenFile {
  readonly name: string;
  readonly content: Uint8Array<ArrayBuffer>;
}

/** Rejects with a `Failure` if the file is too large, or cannot be read. */
export async function readChosenFile(file: File, mostMiB: number): Promise<ChosenFile> {
  if (file.size > mostMiB * MIB) throw new Failure(message('refusal.too-large', { mib: mostMiB }));
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Failure(message('send.unreadable'));
  });
  return { name: file.name, content: new Uint8Array(bytes) };
}

export function formOf({ name, content }: ChosenFile): FormData {
  const form = new FormData();
  form.set('file', new Blob([content]), name);
  return form;
}
