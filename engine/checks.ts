/** Checks of arguments that come from outside the type checker: from a caller of the library, a script or a form. */
import { InputError } from "./errors.ts";
import { normalised, type Integer } from "./maths/integer.ts";
import { ProgressTracker } from "./progress/progress-tracker.ts";
import { quoted } from "./words.ts";

function described(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (value instanceof Promise) return "a promise, which needs an await";
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return "triangulation" in value ? 'an object with a field "triangulation"' : "another kind of object";
}

/** Refuses an argument. Here and below, `subject` names it in words that can begin a sentence. */
export function refuse(subject: string, wanted: string, value: unknown): never {
  throw new InputError(`${subject} must be ${wanted}, not ${described(value)}.`);
}

export function checkText(subject: string, value: unknown): string {
  return typeof value === "string" ? value : refuse(subject, "a string", value);
}

export function checkBoolean(subject: string, value: unknown): boolean {
  return typeof value === "boolean" ? value : refuse(subject, "true or false", value);
}

export function checkFunction<Value>(subject: string, value: Value): Value {
  return typeof value === "function" ? value : refuse(subject, "a function", value);
}

export function checkReal(subject: string, value: unknown): number {
  return typeof value === "number" && Number.isFinite(value) ? value : refuse(subject, "a number", value);
}

export function checkCount(subject: string, value: unknown, most = Infinity): number {
  if (typeof value === "number" && Number.isSafeInteger(value) && value >= 0 && value <= most) return value;
  return refuse(subject, `a whole number from 0 ${most === Infinity ? "up" : `to ${most}`}`, value);
}

export function checkIndex(subject: string, value: unknown, count: number): number {
  if (count === 0) throw new InputError(`${subject} cannot be ${described(value)}: there is none.`);
  return checkCount(subject, value, count - 1);
}

/** A number past 2⁵³ has already been rounded, so it is refused. */
export function checkBigInt(subject: string, value: unknown): bigint {
  if (typeof value === "bigint" || (typeof value === "number" && Number.isSafeInteger(value)))
    return BigInt(value);
  return refuse(subject, "an integer, and a bigint if it is past 2⁵³", value);
}

export function checkInteger(subject: string, value: unknown): Integer {
  return normalised(checkBigInt(subject, value));
}

export function checkChoice<Choice extends string>(
  subject: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  return choices.find((choice) => choice === value) ?? refuse(subject, `one of ${choices.join(", ")}`, value);
}

export function checkKey<Table extends object>(
  subject: string,
  value: unknown,
  table: Table,
): keyof Table & string {
  return checkChoice(subject, value, Object.keys(table) as (keyof Table & string)[]);
}

/** Returns a copy without holes, so that the caller cannot change what the engine holds. */
export function checkList<Item>(subject: string, value: Iterable<Item>, length?: number): Item[] {
  const isIterable = typeof value === "object" && value !== null && Symbol.iterator in value;
  const items = isIterable ? Array.from(value) : refuse(subject, "a list", value);
  return length === undefined || items.length === length
    ? items
    : refuse(subject, `a list of ${length}`, items);
}

export function checkPermutation(subject: string, given: readonly number[], length: number): number[] {
  const images = checkList(subject, given, length).map((image) => checkIndex("An image", image, length));
  return new Set(images).size === length ? images : refuse(subject, "all different", images.join(", "));
}

/** A misspelt option is refused, since to ignore it would answer another question. */
export function checkFields<Fields extends object>(
  subject: string,
  value: Fields,
  known: readonly string[],
): Fields {
  if (!isObject(value) || value instanceof Promise) refuse(subject, "an object", value);
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown === undefined) return value;
  throw new InputError(`${subject} can have ${known.join(", ") || "nothing"}, but not ${quoted(unknown)}.`);
}

/** Checks the options of a call that can run long, which are `progress` and those that are named. */
export function checkOptions<Options extends { readonly progress?: ProgressTracker }>(
  options: Options,
  ...known: string[]
): Options {
  if (options instanceof ProgressTracker) throw new InputError("A tracker is passed as { progress }.");
  const { progress } = checkFields("The options", options, [...known, "progress"]);
  if (progress !== undefined && !(progress instanceof ProgressTracker))
    refuse("The progress", "a ProgressTracker", progress);
  return options;
}

/** Whether a value is an object with fields, as opposed to a list or null. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
