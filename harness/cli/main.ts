#!/usr/bin/env node
import './least-node.js';

// A static import would be read before the check runs, and an old Node would fail on it first.
void import('./program.ts');
