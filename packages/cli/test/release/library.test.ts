import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { readText, ROOT, scratch } from '../../../core/test/support/index.ts';
import { released, releasedJson, RELEASES } from './releases.ts';

/** Assignability overlooks a lost optional field, so the names of the fields are compared too, at any depth. */
const PRELUDE = `
type Fields<T> = T extends (...args: never) => unknown ? never
  : T extends readonly (infer Item)[] ? Fields<Item>
  : T extends object ? { [Key in keyof T & string]: Key | \`\${Key}.\${Fields<T[Key]>}\` }[keyof T & string]
  : never;
type Lost<Before, After> = Exclude<Fields<Before>, Fields<After>>;
type None<T extends never> = T;
type Fits<Value extends Place, Place> = Value;
type Options<F extends (options: never) => unknown> = Parameters<F>[0];
type Result<F extends (options: never) => unknown> = Awaited<ReturnType<F>>;`;

/** What a program builds may come to allow more. What it receives is held by the functions' results. */
const IS_BUILT = /Options$|^(NbType|StateCount|MarkReads|LabelledPath|Progress)$/;

function claimsOfValue(name) {
  const [before, after] = [`typeof Released.${name}`, `typeof Today.${name}`];
  const isClass = /^[A-Z]/.test(name);
  const parts = isClass ? ['InstanceType'] : ['Options', 'Result'];
  return [`Fits<${after}, ${before}>`, ...parts.map((of) => `None<Lost<${of}<${before}>, ${of}<${after}>>>`)];
}

function claimsOfType(name) {
  const [before, after] = [`Released.${name}`, `Today.${name}`];
  const fits = IS_BUILT.test(name) ? `Fits<${before}, ${after}>` : `Fits<${after}, ${before}>`;
  return [fits, `None<Lost<${before}, ${after}>>`];
}

/** The compiler's objections to the claims, each of which is a type that must be valid. */
function objections(declarations, claims) {
  const probe = join(scratch(), 'probe.ts');
  const lines = [
    `import type * as Released from ${JSON.stringify(declarations)};`,
    `import type * as Today from ${JSON.stringify(join(ROOT, 'packages/steps/src/index.ts'))};`,
    ...PRELUDE.split('\n'),
    ...claims.map((claim, i) => `type Claim${i} = ${claim};`),
  ];
  writeFileSync(probe, lines.join('\n'));
  const { compilerOptions } = JSON.parse(readText(ROOT, 'tsconfig.json'));
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, ROOT);
  const program = ts.createProgram([probe], { ...options, lib: ['lib.es2023.d.ts'] });
  const file = program.getSourceFile(probe);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) =>
      `${lines[file.getLineAndCharacterOfPosition(start).line]} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  );
}

describe.each(RELEASES)('the library of %s', (version) => {
  const values = releasedJson(version, 'exports.json');

  it('is still exported', async () => {
    const library = await import(pathToFileURL(join(ROOT, 'dist', 'index.js')).href);
    expect(values.filter((name) => library[name] === undefined)).toEqual([]);
  });

  it('has its types: options are still taken, and results have every field', () => {
    const declarations = released(version, 'index.d.ts');
    const types = /^export type \{ (.*) \};$/m.exec(readText(declarations))[1].split(', ');
    const claims = [...values.flatMap(claimsOfValue), ...types.flatMap(claimsOfType)];
    expect(objections(declarations.replace(/\.d\.ts$/, '.js'), claims)).toEqual([]);
  });
});
