import { describe, expect, it } from 'vitest';
import { buildProgram } from '../../src/commands/program.ts';
import { commandFaults, commandsOf } from './flags.ts';
import { releasedJson, RELEASES } from './releases.ts';

const commands = commandsOf(buildProgram());

describe.each(RELEASES)('the command lines of %s', (version) => {
  it.each(Object.entries(releasedJson(version, 'flags.json')))('%s takes them all', (name, description) => {
    expect(Object.keys(commands)).toContain(name);
    expect(commandFaults(description, commands[name])).toEqual([]);
  });
});
