import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { EXCEPTION } from '../../course/exceptions.ts';
import { withException } from '../../course/team-exceptions.ts';
import { message } from '../../messages/message.ts';
import type { PageSettings } from '../../settings/choices.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import { isIn } from '../shared/roles.ts';
import { differencesIn, mayMoveGrades } from '../staff/differences.ts';
import { EXCEPTION_KEYS, exceptionAfter, exceptionForForm, withUploadNamed } from '../staff/exception-form.ts';
import { requireUnchanged } from '../staff/form-values.ts';
import type { Amendment } from '../staff/operations.ts';
import { previewOf } from '../staff/preview.ts';
import { asStored, formValuesOf, samplesAfter, settingsFromForm, settingsView } from '../staff/settings-form.ts';
import { foldersOf } from '../views/course-view.ts';

const VALUES = z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()]));
/** `expected` holds what the form showed in each field that it changes. With `preview`, nothing is stored. */
const SAVE = z.object({ expected: VALUES.default({}), preview: z.boolean().default(false) });
const SETTINGS = SAVE.extend({
  leaderboard: z.enum(['shown', 'hidden', 'frozen']).optional(),
  /** By instance, whether it is a sample. */
  open: z.record(z.string(), z.boolean()).optional(),
}).loose();
const LEADERBOARD = z.strictObject({ frozen: z.boolean(), hidden: z.boolean() }).partial();
const JUDGE_AGAIN = z.looseObject({ readInstances: z.boolean().optional() });
/** `exception` replaces the team's whole exception, and `changes` only the fields that it names. */
const TEAM_EXCEPTION = SAVE.extend({
  team: z.string(),
  exception: EXCEPTION.optional(),
  changes: VALUES.default({}),
}).strict();

/** What staff change while the server runs. */
export function addSettingsRoutes(app: FastifyInstance, classroom: Classroom): void {
  const setLeaderboard = async (by: string, { frozen, hidden }: z.infer<typeof LEADERBOARD>): Promise<void> => {
    // In this order, students never see the live board in between.
    if (frozen) await classroom.operations.freeze(by, true);
    if (hidden !== undefined && hidden !== (classroom.settings.leaderboard === 'hidden'))
      await classroom.operations.amend(by, () => ({
        action: 'settings',
        options: { leaderboard: hidden ? 'hidden' : 'shown' },
      }));
    if (frozen === false) await classroom.operations.freeze(by, false);
  };

  app.get('/api/staff/settings', ({ me }) => settingsView(classroom, me));

  app.post('/api/staff/settings', async ({ body, me }) => {
    const { expected, preview, leaderboard, open, ...given } = SETTINGS.parse(body);
    const changes = (): PageSettings => {
      const { settings } = classroom;
      requireUnchanged(expected, given, formValuesOf(settings));
      return settingsFromForm({ ...given, ...(open && { samples: samplesAfter(settings, open) }) }, me, settings);
    };
    const names = Object.keys(changes());
    if (preview)
      return mayMoveGrades(names) ? previewOf(classroom, { settings: asStored(changes()) }) : { changes: [] };
    if (names.length > 0) await classroom.operations.amend(me.id, () => ({ action: 'settings', options: changes() }));
    if (leaderboard === 'hidden') await setLeaderboard(me.id, { hidden: true });
    else if (leaderboard) await setLeaderboard(me.id, { hidden: false, frozen: leaderboard === 'frozen' });
    return {};
  });

  app.post('/api/staff/leaderboard', async ({ body, me }) => {
    await setLeaderboard(me.id, LEADERBOARD.parse(body));
    return {};
  });

  app.post('/api/staff/judge-again', async ({ body, me }) => {
    const { readInstances, ...limits } = JUDGE_AGAIN.parse(body ?? {});
    if (readInstances && !isIn('instructors', me)) throw new Refusal(403, message('staff.instructors-only'));
    await classroom.operations.amend(me.id, (settings) => {
      const options = settingsFromForm(limits, me, settings);
      if (!readInstances) return { action: 'judge-again', options };
      const folders = foldersOf(settings);
      if (folders.problem === undefined && folders.instances === undefined)
        throw new Refusal(422, message('staff.no-folders'));
      return { action: 'read-instances', options: { ...options, ...folders } };
    });
    return {};
  });

  app.post('/api/staff/exceptions', async ({ body, me }) => {
    const { team, exception: whole, changes, expected, preview } = TEAM_EXCEPTION.parse(body);
    const plan = (): Amendment => {
      requireUnchanged(expected, changes, exceptionForForm(classroom, team));
      const before = classroom.live.now().teamNamed(team)?.exception ?? {};
      const after = whole ? withUploadNamed(classroom, team, whole) : exceptionAfter(classroom, team, changes);
      const exceptions = withException(classroom.settings, team, after);
      return {
        action: 'exception',
        team,
        options: { exceptions },
        changes: differencesIn(EXCEPTION_KEYS, before, after),
      };
    };
    if (!preview) return await classroom.operations.amend(me.id, plan).then(() => ({}));
    const { options, changes: changed = [] } = plan();
    // Another main file is another program.
    if (changed.some(({ name }) => name === 'main')) return { changes: null };
    return previewOf(classroom, { settings: { exceptions: options.exceptions } });
  });
}
