// What a student can send, and how each is recognised on the server if its answer is lost.
import { message, type Text } from '../../../messages/message.ts';
import type { Acknowledgement, PaperView, SubmissionSummary, TeamView } from '../../../server/shared/api.ts';
import { type ChosenFile, formOf } from '../chosen-file.ts';
import { actingAs, ask } from '../requests.ts';
import { linkTo } from '../router.ts';
import type { Arrival, Parcel } from './outbox.ts';

/** The newest that this tab has heard of. Anything newer from the same person is what it has sent since. */
const newest = { upload: 0, paper: '' };

export function uploadParcel(file: ChosenFile, known: TeamView): Parcel {
  return submissionParcel(file.name, file.content, known, () => ask('submissions', 'POST', formOf(file)));
}

export function againParcel(id: number, known: TeamView): Parcel {
  const route = `submissions/${id}/again`;
  return submissionParcel(message('send.copy-of', { id }), route, known, () => ask(route, 'POST'));
}

export function paperParcel(file: ChosenFile, known: TeamView): Parcel {
  const hear = ({ received }: PaperView): void => {
    if (received.at > newest.paper) newest.paper = received.at;
  };
  const arrival = (paper: PaperView): Arrival => {
    hear(paper);
    return { outcome: message(paper.late ? 'send.received-report-late' : 'send.received-report', { file: file.name }) };
  };
  return {
    to: 'reports',
    ...file,
    async send() {
      known.reports.forEach(hear);
      return arrival(await ask('reports', 'POST', formOf(file)));
    },
    async find() {
      const { reports } = await ask<TeamView>('team');
      const own = reports.findLast(({ member, received }) => member === actingAs() && received.at > newest.paper);
      return own && arrival(own);
    },
  };
}

export function trialParcel(file: ChosenFile): Parcel {
  return { to: 'trial', ...file, send: () => ask('trial', 'POST', formOf(file)).then(() => ({ outcome: '' })) };
}

function submissionParcel(
  name: Text,
  content: Parcel['content'],
  known: TeamView,
  send: () => Promise<Acknowledgement>,
): Parcel {
  const hear = ({ id }: { readonly id: number }): void => {
    newest.upload = Math.max(newest.upload, id);
  };
  const arrival = ({ id, late }: Pick<SubmissionSummary, 'id' | 'late'>): Arrival => {
    hear({ id });
    return {
      outcome: message(late ? 'send.received-late' : 'send.received', { file: name, id }),
      link: linkTo(['uploads', id]),
    };
  };
  return {
    to: 'submissions',
    name,
    content,
    async send() {
      known.submissions.forEach(hear);
      return arrival(await send());
    },
    async find() {
      const { submissions } = await ask<TeamView>('team');
      const own = submissions.findLast(({ id, member }) => member === actingAs() && id > newest.upload);
      return own && arrival(own);
    },
  };
}
