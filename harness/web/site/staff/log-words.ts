// A decision in words.
import type { Code } from '../../../messages/message.ts';
import type { LogEntry } from '../../../server/shared/staff-api.ts';
import { t, translate } from '../../locale.ts';
import { settingLabel, valueText } from './words.ts';

type Amendment = Extract<LogEntry, { kind: 'amendment' }>;

export function headlineOf(entry: LogEntry): string {
  switch (entry.kind) {
    case 'amendment':
      if (entry.file !== undefined) return t('log.uploaded-roster', { file: entry.file });
      return entry.action === 'exception' ? t('log.exception', { team: entry.team ?? '' }) : t(`log.${entry.action}`);
    case 'team-change':
      return teamChangeText(entry);
    case 'freeze':
      return entry.frozen ? t('log.froze') : t('log.unfroze');
    case 'new-token':
      return entry.people.length === 1
        ? t('log.new-token', { person: entry.people[0] })
        : t('log.new-tokens', { count: entry.people.length });
    case 'acceptance':
      return entry.accepted ? t('log.accepted') : t('log.reopened');
    case 'mark': {
      const { team, student } = entry;
      return student === undefined ? t('log.mark', { team }) : t('log.own-mark', { team, student });
    }
    case 'publication':
      return entry.grades ? t('log.published') : t('log.withdrew');
    case 'grade-change':
      return t('log.grade-change');
    case 'ruling':
      return t('log.ruling', { team: entry.team, instance: entry.instance });
  }
}

export function detailsOf(entry: LogEntry): string[] {
  if (entry.kind === 'amendment') return entry.changes.flatMap((change) => changeLines(change, entry));
  if (entry.kind === 'acceptance')
    return [translate(entry.text ?? entry.message), t('log.reason', { reason: entry.reason })];
  if (entry.kind === 'mark') return markLines(entry);
  if (entry.kind === 'grade-change')
    return entry.grades.map(({ student: name, totalBefore, total }) =>
      t('log.changed', { name, before: totalText(totalBefore), after: totalText(total) }),
    );
  if (entry.kind !== 'ruling') return [];
  const { ruled, reason } = entry;
  const after = ruled === null ? t('ruling.judged') : (ruled.value ?? t('ruling.failed'));
  return [t('log.set', { name: t('ruling.counts-as'), after }), t('log.reason', { reason })];
}

/** The teams that it is about, or that it moved. */
export function teamsIn(entry: LogEntry): Array<string | null | undefined> {
  const named = entry.kind === 'team-change' ? [entry.from, entry.to] : 'team' in entry ? [entry.team] : [];
  const regraded = entry.kind === 'grade-change' ? entry.grades.map(({ team }) => team) : [];
  return [...named, ...regraded, ...(entry.moved ?? []).map(({ team }) => team)];
}

function markLines({ marks, whole, excused, comment }: Extract<LogEntry, { kind: 'mark' }>): string[] {
  const report = excused ? null : whole;
  return [...Object.entries(marks), [t('grade.report'), report], [t('marking.comment'), comment]]
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => t('log.set', { name: String(name), after: valueText(value) }));
}

function totalText(total: number | null): string {
  return total === null ? t('value.none') : total.toFixed(2);
}

function teamChangeText(entry: Extract<LogEntry, { kind: 'team-change' }>): string {
  const student = entry.students.map(({ id, name }) => (name ? `${name} (${id})` : id)).join(', ');
  const [from, to] = [entry.from, entry.to].map((team) => team ?? t('people.no-team'));
  switch (entry.action) {
    case 'make':
    case 'join':
      return t(`log.${entry.action}`, { to });
    case 'leave':
      return t('log.leave', { from });
    case 'rename':
      return t('log.rename', { from, to });
    case 'move':
      return t('log.move', { student, from, to });
    case 'add':
      return t('log.add', { student, to });
    case 'remove':
      return t('log.remove', { student, from });
  }
}

function changeLines({ name: key, before, after }: Amendment['changes'][number], { action }: Amendment): string[] {
  const name = action === 'exception' ? translate({ code: `decision.${key}` as Code }) : settingLabel(key);
  if (!Array.isArray(before) || !Array.isArray(after))
    return [t('log.changed', { name, before: valueText(before), after: valueText(after) })];
  const listed = (items: unknown[]): string => items.map(valueText).join(', ');
  return [
    ...(after.length > 0 ? [t('log.now', { name, items: listed(after) })] : []),
    ...(before.length > 0 ? [t('log.no-longer', { name, items: listed(before) })] : []),
  ];
}
