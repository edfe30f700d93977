import { message } from '../../messages/message.ts';
import { foldName } from '../../support/fold-name.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import { knownTeams } from './plan-change.ts';

const LONGEST_NAME = 40;
/** Control characters, and invisible ones that would let one name pass for another. Emoji need the joiner. */
const UNPRINTABLE = /(?!\u200d)[\p{Cc}\p{Cf}\p{Cs}]/u;

/** The name for a new team, tidied. `own` is the name that it replaces. */
export function newTeamName(classroom: Classroom, written: string, own?: string): string {
  const name = written.normalize('NFC').replace(/\s+/g, ' ').trim();
  if (!/[\p{L}\p{N}\p{S}]/u.test(name) || [...name].length > LONGEST_NAME || UNPRINTABLE.test(name))
    throw new Refusal(422, message('teams.bad-name', { most: LONGEST_NAME }));
  // Commands and exceptions name a team by a member's id too.
  const ids = classroom.settings.roster.flatMap(({ id, otherIds }) => [id, ...otherIds]);
  if (ids.some((id) => foldName(id) === foldName(name))) throw new Refusal(409, message('teams.name-is-id'));
  if (knownTeams(classroom).some((team) => team !== own && foldName(team) === foldName(name)))
    throw new Refusal(409, message('teams.name-taken', { name }));
  return name;
}
