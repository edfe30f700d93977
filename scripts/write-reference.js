// Writes docs/settings.md from the table of settings.
import { writeFileSync } from 'node:fs';
import { referencePage } from '../dist/harness/settings/reference.js';

writeFileSync(new URL('../docs/settings.md', import.meta.url), referencePage());
