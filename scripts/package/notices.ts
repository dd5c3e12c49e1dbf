// Writes dist/THIRD-PARTY-NOTICES.txt: the licences of other people's code inside dist/.
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readManifest, type Manifest } from '../common/manifest.ts';

const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/** The folder of the package that `name` means in `from`. Many packages export no package.json to resolve. */
function locate(name: string, from: string): string {
  const candidate = join(from, 'node_modules', name);
  if (existsSync(candidate)) return realpathSync(candidate);
  if (dirname(from) === from) throw new Error(`${name} is not installed`);
  return locate(name, dirname(from));
}

/** What the workspace's packages depend on, however indirectly, but for what npm installs beside the bundle. */
function bundledPackages(): string[] {
  const external = readManifest('.').dependencies ?? {};
  // The compiler's standard library is part of each kernel; its own dependencies are not.
  const found = new Set([locate('assemblyscript', process.cwd())]);
  const visit = (from: string, dependencies: Record<string, string>): void => {
    for (const name of Object.keys(dependencies)) {
      if (name in external || /^@(epicseg|types)\//.test(name)) continue;
      const folder = locate(name, from);
      if (found.has(folder)) continue;
      found.add(folder);
      visit(folder, readManifest(folder).dependencies ?? {});
    }
  };
  for (const name of readdirSync('packages')) {
    const folder = realpathSync(join('packages', name));
    const { dependencies, devDependencies } = readManifest(folder);
    visit(folder, { ...dependencies, ...devDependencies });
  }
  return [...found];
}

function licenceText(folder: string, { name, license, author }: Manifest): string {
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length > 0) return texts.join('\n\n');
  if (!license) throw new Error(`${name} states no licence, so it cannot be bundled`);
  const credit = typeof author === 'object' ? author.name : author;
  return `Licence: ${license}.${credit ? ` Author: ${credit}.` : ''}`;
}

/** Packages with the same text share one notice. */
function notices(): string[] {
  const namesByText = new Map<string, string[]>();
  for (const folder of bundledPackages()) {
    const manifest = readManifest(folder);
    const text = licenceText(folder, manifest);
    namesByText.set(text, [...(namesByText.get(text) ?? []), `${manifest.name} ${manifest.version}`]);
  }
  return [...namesByText].map(([text, names]) => `${names.sort().join('\n')}\n\n${text}\n`).sort();
}

const heading =
  'The files in this folder may hold code from the packages below, each under its own licence.\n';
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', [heading, ...notices()].join(`\n${'-'.repeat(80)}\n\n`));
