import type { CustomLanguage } from '../build/languages.ts';
import type { SandboxMode } from '../execution/host.ts';
import type { EntrantSources } from '../intake/find-entrants.ts';
import { DEFAULT_RULES, type ScoringRules } from '../scoring/formula.ts';
import type { RunSettings } from '../store/format.ts';

/** What flags and `tournament.yaml` can both set. */
export interface RunOptions extends Partial<EntrantSources>, Partial<ScoringRules> {
  readonly instances?: string;
  readonly out?: string;
  readonly timeLimit?: number;
  readonly memoryLimit?: number;
  readonly outputLimit?: number;
  readonly jobs?: number;
  readonly sandbox?: SandboxMode;
  readonly strict?: boolean;
  readonly seed?: number;
  readonly bounds?: boolean;
  readonly compiler?: readonly string[];
  readonly languages?: readonly CustomLanguage[];
}

export function settingsOf(options: RunOptions): RunSettings {
  return {
    timeLimitSeconds: options.timeLimit ?? 1,
    memoryLimitMiB: options.memoryLimit ?? 256,
    outputLimitMiB: options.outputLimit ?? 8,
    strict: options.strict ?? false,
    seed: options.seed ?? 1,
    floor: options.floor ?? DEFAULT_RULES.floor,
    tie: options.tie ?? DEFAULT_RULES.tie,
  };
}
