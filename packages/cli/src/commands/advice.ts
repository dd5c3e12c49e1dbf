// Commands share their steps, and so their messages, but not their flags. Before a message is shown, any
// advice in it that needs a flag that the command lacks is put in the command's own terms, or left out.
//
// So write the fault first, then each remedy as a sentence, after "; " or after ", or ", with long flags.
// A flag of another command or program stays if that is named ("epicseg segment --notrain"), or is in quotes.
import type { Command } from 'commander';

/** How a command's user does what other commands have flags for. */
export interface OwnTerms {
  /** By flag, a remedy that takes the place of one that names it. */
  readonly instead?: Readonly<Record<string, string>>;
  /** Other words to change, as `String.replace` takes them. */
  readonly wording?: readonly (readonly [RegExp, string])[];
}

const FLAG = /(?<=^|[\s(])--[a-zA-Z][\w-]*/g;
const QUOTED = /"(?:[^"\\]|\\.)*"|`[^`]*`/g;
const CONDITION = /^(if|to|for|when|where|unless|otherwise)\b/i;

const ownTerms = new WeakMap<Command, OwnTerms>();

export function withOwnTerms(command: Command, terms: OwnTerms): Command {
  ownTerms.set(command, terms);
  return command;
}

const hasFlag = ({ options }: Command, flag: string): boolean => options.some(({ long }) => long === flag);
const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const uncapitalized = (text: string): string => text.replace(/^[A-Z](?=[a-z]* )/, (c) => c.toLowerCase());

/** The first flag in `text` that only other commands have, and that is not said to be theirs. */
function foreignFlag(text: string, command: Command): string | undefined {
  if (!text.includes('--')) return undefined;
  return [...text.matchAll(FLAG)].find(({ 0: flag, index }) => {
    const owners = command.parent?.commands.filter((other) => hasFlag(other, flag)) ?? [];
    const isNamed = (owner: Command): boolean =>
      new RegExp(`epicseg ${owner.name()}\\b|\\b${owner.name()} (-|$)`).test(text.slice(0, index));
    return owners.length > 0 && !owners.includes(command) && !owners.some(isNamed);
  })?.[0];
}

/** "If so, a, b, or c" without the choices that the command does not offer; empty if none is left. */
function fitChoices(clause: string, command: Command): string {
  if (!foreignFlag(clause, command)) return clause;
  const condition = CONDITION.test(clause) ? (/^.*?, (?!or )/.exec(clause)?.[0] ?? '') : '';
  if (foreignFlag(condition, command)) return '';
  const body = clause.slice(condition.length);
  const choices = body.includes(', or ') ? body.split(/, or |, (?!which |such |as |so )(?=.*, or )/) : [body];
  const kept = choices.flatMap((choice) => {
    const flag = foreignFlag(choice, command);
    return flag ? (ownTerms.get(command)?.instead?.[flag] ?? []) : uncapitalized(choice);
  });
  return kept.length > 0 ? condition + [...new Set(kept)].join(', or ') : '';
}

function fitLine(line: string, command: Command): string {
  const sentences = line.split(/(?<=\.) (?=[A-Z]|--)/).flatMap((sentence, s) => {
    if (!foreignFlag(sentence, command)) return sentence;
    const clauses = sentence
      .replace(/\.$/, '')
      .split('; ')
      // The first clause of all states the fault.
      .map((clause, c) => (s === 0 && c === 0 ? clause : fitChoices(clause, command)))
      .filter(Boolean);
    if (clauses.length === 0) return [];
    return `${s === 0 ? clauses.join('; ') : capitalized(clauses.join('; '))}.`;
  });
  return sentences.join(' ');
}

/** The message, with only such advice as the user of `command` can follow. */
export function fitAdvice(message: string, command: Command): string {
  // Quoted text is the user's own, or another program's command line.
  const quoted: string[] = [];
  let text = message.replace(QUOTED, (found) => `\0${quoted.push(found) - 1}\0`);
  for (const [pattern, replacement] of ownTerms.get(command)?.wording ?? [])
    text = text.replace(pattern, replacement);
  return text
    .replace(/.+/g, (line) => fitLine(line, command))
    .replace(/\0(\d+)\0/g, (found, index: string) => quoted[Number(index)] ?? found);
}

/** The jobs of a workflow run single steps, but their user gives flags to `workflow`. */
export function advisedCommand(command: Command): Command {
  return command.parent?.commands.find((other) => other.name() === process.env.EPICSEG_STARTED_BY) ?? command;
}
