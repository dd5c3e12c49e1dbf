// Describes the flags of a command, and holds a later command to such a description.

/** Tried on every flag that parses its value. */
const VALUES = `0 1 100 0.5 -40 8-20 auto TRUE FALSE T F true false median sum max1 median1 mean non0mean
  non0median quantile s3norm z neglog10p a.txt label:a.txt`.split(/\s+/);

function parse(option, value) {
  if (option.argChoices) return option.argChoices.includes(value) ? value : undefined;
  try {
    return option.parseArg ? option.parseArg(value, undefined) : value;
  } catch {
    return undefined;
  }
}

/** A flag that parses any text leaves the check to its step, so its help has to tell the choices. */
function valuesOf(option) {
  if (option.argChoices) return option.argChoices;
  if (parse(option, 'any text') === undefined)
    return VALUES.filter((value) => parse(option, value) !== undefined);
  const named = option.description.split(/[\s,;:()"]+/);
  const choices = VALUES.filter((value) => /^[a-z]/.test(value) && named.includes(value));
  return choices.length > 0 ? choices : ['a.txt', 'label:a.txt'].filter((value) => parse(option, value));
}

function describeOption(option) {
  const values = option.required || option.optional ? valuesOf(option) : [];
  return {
    long: option.long,
    short: option.short,
    alone: !option.required,
    values,
    repeats: values.some((value) => Array.isArray(parse(option, value))),
    mandatory: option.mandatory,
  };
}

export function describeCommand(command) {
  const operands = command.registeredArguments;
  return {
    leastOperands: operands.filter(({ required }) => required).length,
    mostOperands: operands.at(-1)?.variadic ? null : operands.length,
    flags: command.options.map(describeOption),
  };
}

function flagFaults({ long, short, alone, values, repeats }, command) {
  const option = command.options.find((option) => option.long === long);
  if (!option) return [`${long} is gone`];
  const today = describeOption(option);
  const refused = values.filter((value) => option.isBoolean() || parse(option, value) === undefined);
  return [
    short && short !== today.short && `${short} no longer means ${long}`,
    alone && !today.alone && `${long} needs a value`,
    repeats && !today.repeats && `${long} cannot be repeated`,
    ...refused.map((value) => `${long} refuses ${value}`),
  ];
}

/** Each way in which `command` refuses a command line that the `released` description allows. */
export function commandFaults(released, command) {
  const { leastOperands, mostOperands, flags } = describeCommand(command);
  const wasMandatory = (long) => released.flags.some((flag) => flag.long === long && flag.mandatory);
  return [
    leastOperands > released.leastOperands && 'needs more operands',
    (mostOperands ?? Infinity) < (released.mostOperands ?? Infinity) && 'takes fewer operands',
    ...flags.map(({ long, mandatory }) => mandatory && !wasMandatory(long) && `${long} is mandatory`),
    ...released.flags.flatMap((flag) => flagFaults(flag, command)),
  ].filter(Boolean);
}

export const commandsOf = (program) =>
  Object.fromEntries([program, ...program.commands].map((command) => [command.name(), command]));
