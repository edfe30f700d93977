import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode } from '../../../messages/message.ts';
import { Refusal } from '../../../server/http/refusal.ts';
import type { Acknowledgement, PaperView, SubmissionView } from '../../../server/shared/api.ts';
import { causeOf, HarnessError } from '../../../support/errors.ts';

/** Long enough for a server to be started again. */
const PATIENCE_MS = 60_000;

/** A student's side of the API. */
export class ClassClient {
  private readonly address: URL;
  private readonly token: string;

  constructor(address: URL, token: string) {
    this.address = address;
    this.token = token;
  }

  submit(name: string, content: Buffer): Promise<Acknowledgement> {
    return this.ask('api/submissions', formOf(name, content));
  }

  submitPaper(name: string, content: Buffer): Promise<PaperView> {
    return this.ask('api/reports', formOf(name, content));
  }

  /** Resolves once the submission is judged. */
  async judged(id: number, onProgress: (view: SubmissionView) => void = () => {}): Promise<SubmissionView> {
    for (let heardAt = Date.now(); ; ) {
      try {
        const view = await this.ask<SubmissionView>(`api/submissions/${id}?wait=2`);
        if (view.status === 'done') return view;
        heardAt = Date.now();
        onProgress(view);
      } catch (error) {
        if (!(error instanceof HarnessError) || Date.now() - heardAt > PATIENCE_MS) throw error;
        await sleep(1000);
      }
    }
  }

  /** Throws a `Refusal` if the server says no, and a `HarnessError` if it cannot answer. */
  private async ask<T>(route: string, body?: FormData): Promise<T> {
    const { status, headers, text } = await fetch(new URL(route, this.address), {
      method: body ? 'POST' : 'GET',
      headers: { authorization: `Bearer ${this.token}` },
      body,
      redirect: 'manual',
    })
      .then(async (response) => ({ status: response.status, headers: response.headers, text: await response.text() }))
      .catch((error: Error) => {
        throw new HarnessError(`${this.address}: no answer (${causeOf(error.cause ?? error)})`);
      });
    const location = headers.get('location');
    if (location) throw new Refusal(404, `It has moved to ${location}; give that to --server.`);
    if (!headers.get('content-type')?.startsWith('application/json')) {
      if (status >= 500) throw new HarnessError(`${this.address}: not answering (status ${status})`);
      throw status === 413
        ? new Refusal(413, 'The file is too large.')
        : new Refusal(404, `This is not a depot-judge server (status ${status}).`);
    }
    const answer = JSON.parse(text);
    if (status >= 500) throw new HarnessError(`${this.address}: ${answer.error}`);
    // Any other 403 means a wrong token. Over a quota, it is the file that is refused.
    if (hasCode(answer.reason, 'quota.no-uploads-left', 'quota.no-room-left')) throw new Refusal(422, answer.reason);
    if (status >= 400) throw new Refusal(status, String(answer.error));
    return answer;
  }
}

function formOf(name: string, content: Buffer): FormData {
  const form = new FormData();
  form.set('file', new Blob([content]), name);
  return form;
}
