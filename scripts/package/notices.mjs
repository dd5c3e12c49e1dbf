// Writes dist/THIRD-PARTY-NOTICES.txt: the licences of other people's code inside dist/.
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The folder of the package that `name` means in `from`. Many packages export no package.json to resolve. */
function locate(name, from) {
  const candidate = join(from, 'node_modules', name);
  if (existsSync(candidate)) return realpathSync(candidate);
  if (dirname(from) === from) throw new Error(`${name} is not installed`);
  return locate(name, dirname(from));
}

/** What the workspace's packages depend on, however indirectly, but for what npm installs beside the bundle. */
function bundledPackages() {
  const external = readManifest('.').dependencies;
  // The compiler's standard library is part of each kernel; its own dependencies are not.
  const found = new Set([locate('assemblyscript', process.cwd())]);
  const visit = (from, dependencies) => {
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

function licenceText(folder, { name, license, author }) {
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length > 0) return texts.join('\n\n');
  if (!license) throw new Error(`${name} states no licence, so it cannot be bundled`);
  return `Licence: ${license}.${author ? ` Author: ${author.name ?? author}.` : ''}`;
}

/** Packages with the same text share one notice. */
function notices() {
  const namesByText = new Map();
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
