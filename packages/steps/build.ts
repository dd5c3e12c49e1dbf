// Ships the Snakemake workflow, which `epicseg workflow` writes out.
import { cpSync } from 'node:fs';

cpSync(new URL('workflow', import.meta.url), 'dist/workflow', { recursive: true });
