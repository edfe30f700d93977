// For one pair of teams: which of their uploads match best, and who had the matching code first.
import { instantReader, wallClock } from '../../course/lateness.ts';
import { sum } from '../../support/sum.ts';
import type { MatchedUpload } from '../api.ts';
import type { Team, Upload } from '../teams.ts';
import type { SourceIndex } from './source-index.ts';

interface Side {
  readonly shown: MatchedUpload;
  /** When the team first had the code, in milliseconds since 1970. */
  readonly since: number | null;
}

export interface Match {
  /** How much of the contained upload's code that counts the other team has. */
  readonly share: number;
  readonly sides: readonly [a: Side, b: Side];
}

/** A team had the code once an upload held this much of what its best match holds. */
const MOST_OF_IT = 0.6;

/** Starts from the upload of either team that lies most within the other's work. */
export function matchOf(index: SourceIndex, teams: readonly Team[], a: number, b: number): Match {
  const [contained, other] = index.containment(a, b).score >= index.containment(b, a).score ? [a, b] : [b, a];
  const upload = teams[contained].uploads[index.containment(contained, other).upload];
  const shared = index.sharedWith(other, upload.fingerprints);
  const own = upload.fingerprints.filter((fingerprint) => index.weightOf(fingerprint) > 0);
  const side = (team: number): Side => sideOf(teams[team], shared, team === contained ? upload : undefined);
  return { share: shared.size / own.length, sides: [side(a), side(b)] };
}

function sideOf({ uploads, state, player }: Team, shared: ReadonlyMap<number, number>, chosen?: Upload): Side {
  const weigh = ({ fingerprints }: Upload): number => sum(Array.from(fingerprints, (each) => shared.get(each) ?? 0));
  const held = uploads.length === 1 ? [1] : uploads.map(weigh);
  const most = Math.max(...held);
  const upload = chosen ?? uploads[held.lastIndexOf(most)];
  const { receivedAt } = uploads[held.findIndex((weight) => weight >= MOST_OF_IT * most)].submission;
  const timezone = state.settings.timezone ?? null;
  const since = receivedAt === null ? null : instantReader(timezone)(receivedAt);
  const zone = timezone === null && receivedAt?.endsWith('Z') ? ' UTC' : '';
  const clock = since === null ? null : wallClock(since, timezone ?? 'UTC') + zone;
  const { id } = upload.submission;
  const counts = player.counted.some((counted) => counted.id === id);
  return { since, shown: { upload: id, counts, since: clock } };
}
