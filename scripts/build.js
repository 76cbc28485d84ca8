import { build, ensureBuilt } from './dist.js';
import { ensureInstalled } from './toolchain.js';

ensureInstalled();
await (process.argv.includes('--if-changed') ? ensureBuilt() : build());
