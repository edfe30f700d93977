import type { WrittenSettings } from './choices.ts';

/** The settings as the library takes them. The build spells this type out in its .d.ts, with each one's help. */
export type SettingOptions = WrittenSettings;
