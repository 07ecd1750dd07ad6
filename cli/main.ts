#!/usr/bin/env node
/** The `facetry` command. Each subcommand's module is imported only when it runs, so that start-up stays short. */
import { existsSync } from "node:fs";
import { Command, CommanderError, Option, type ParseOptionsResult } from "commander";
import { FacetryError } from "../engine/errors.ts";
import { OUTPUT_FORMATS } from "../engine/formats/output-formats.ts";
import { quoted } from "../engine/words.ts";
import { version } from "../package.json";
import { propertyHelp } from "./help.ts";
import { shard, wholeNumber, withInputOptions } from "./input-options.ts";
import { reportFailure, reportNote, UsageError } from "./output.ts";
import { suggestion } from "./suggest.ts";

/** A dash starts a signature of 63 simplices or more, which is longer than any option, and some link codes. */
const DASHED_CODE = /^-([b-e]\S{20}|[<>]\d|\d+[\s,])/;

/** Takes a code that starts with a dash for an argument, not for an unknown option. */
class CommandWithCodes extends Command {
  override createCommand(name?: string): Command {
    return new CommandWithCodes(name);
  }

  override parseOptions(words: string[]): ParseOptionsResult {
    const { operands, unknown } = super.parseOptions(words);
    if (this.commands.length > 0 || !DASHED_CODE.test(unknown[0] ?? "")) return { operands, unknown };
    const rest = this.parseOptions(unknown.slice(1));
    return { operands: [...operands, unknown[0], ...rest.operands], unknown: rest.unknown };
  }
}

const program = new CommandWithCodes("facetry")
  .description("A workbench for triangulations. With no command, or only a file, it opens in the browser.")
  .version(version)
  .configureOutput({ outputError: (text) => reportNote(text.replace(/^error: /, "").trim()) })
  .exitOverride();

function readingCommand(name: string): Command {
  return withInputOptions(program.command(name));
}

/** Makes an action that loads its function only when its command runs, and passes it the arguments and options. */
function whenRun<Given extends unknown[]>(load: () => Promise<(...given: Given) => Promise<void>>) {
  return async (...given: Given): Promise<void> => (await load())(...given);
}

function withRows(command: Command): Command {
  return command
    .option("--json", "print one JSON object a line")
    .addOption(new Option("--csv", "print CSV for a spreadsheet").conflicts("json"));
}

const FILE =
  "a Regina, SnapPea or Orb file, a list of signatures or dehydrations, one signature, or - for standard input";

program
  .command("open", { isDefault: true })
  .description("serve the workbench on this machine, and open it in the browser")
  .argument("[file]", FILE)
  .option("--port <n>", "the port; 0 for any that is free", wholeNumber(0, 65_535))
  .option("--no-browser", "only print the address")
  .action(whenRun(async () => (await import("./open.ts")).open));

withRows(readingCommand("tree"))
  .description("list a file's packets, the root first")
  .argument("<file>", FILE)
  .action(whenRun(async () => (await import("./tree.ts")).tree));

withRows(readingCommand("compute"))
  .description("compute properties of each triangulation in a file")
  .argument("<properties>", "names from the list below, with commas between them")
  .argument("<file>", FILE)
  .option("--after <operations>", "first apply these operations, with commas between them")
  .addOption(
    new Option("--links", "take the file's link diagrams, or read it as link codes").conflicts("after"),
  )
  .option("--jobs <n>", "the number of worker threads; the order of rows stays", wholeNumber(1, 256), 1)
  .option("--shard <i/n>", "only every nth row, from the ith", shard)
  .action(whenRun(async () => (await import("./compute.ts")).compute));

readingCommand("convert")
  .description("write a file in the format that the new name's extension says")
  .argument("<in>", FILE)
  .argument("<out>", "the file to write: .rga, .tri, .sig, .dehydration or .csv; or - for standard output")
  .addOption(
    new Option("--to <format>", "the format, whatever the name").choices(Object.keys(OUTPUT_FORMATS)),
  )
  .option("--recover", "write what can be recovered from a damaged .rga file, marked as such")
  .action(whenRun(async () => (await import("./convert.ts")).convert));

readingCommand("treewidth")
  .description("print a tree decomposition as a PACE .td")
  .argument("<file>", "a PACE .gr, a file with one triangulation or link, or - for standard input")
  .option("--exact", "search for the least width; Ctrl+C prints the best so far")
  .option("--seconds <n>", "stop the exact search after this long", wholeNumber(0, 1e9))
  .option("--from <td>", "check this decomposition, and start from it")
  .option("--nice", "print the nice form")
  .option("--dot", "print Graphviz DOT instead")
  .action(whenRun(async () => (await import("./treewidth.ts")).treewidth));

withRows(program.command("manifold"))
  .description("read a 3-manifold's name, and print its homology and a triangulation")
  .argument("<name>", 'as Regina spells it, such as "L(8,3)"; or - for one a line from standard input')
  .action(whenRun(async () => (await import("./manifold.ts")).manifold));

withRows(program.command("surface"))
  .description("work with curves, arcs and mapping classes on a punctured surface")
  .argument("<verb>", "act, lamination, intersect, classify, words or bundle")
  .argument("<surface>", "a JSON file, or a standard surface such as S_2_1 or flipper:S_2_1")
  .argument("<input...>", "what the verb takes; or - for one a line from standard input")
  // Weights such as -1,0,0 are input, not options.
  .allowUnknownOption()
  .option("--radius <n>", "lamination: of the ball in the flip graph", wholeNumber(0, 1000), 2)
  .option("--list", "words: print them as well as their number")
  .option("--exact", "words: only those of the full length")
  .option("--prefix <word>", "words: only those that start so")
  .option("--letters <list>", "words: the alphabet, in order, with commas", (text) => text.split(","))
  .option("--skip <list>", "words: parts that may not occur, with commas", (text) => text.split(","))
  .option("--relator-length <n>", "words: skip what relations this short rewrite", wholeNumber(0, 100))
  .addOption(
    new Option("--type <type>", "words: only this type").choices(["periodic", "reducible", "pseudo-Anosov"]),
  )
  .option("--cores <n>", "words: the number of worker threads", wholeNumber(1, 256), 1)
  .option("--prefix-depth <n>", "words: deal them to threads by this many letters", wholeNumber(1, 100))
  .action(whenRun(async () => (await import("./surface.ts")).surface));

readingCommand("run")
  .description("run a Python script, with regina imported and root bound to the file's tree")
  .argument("<script>", "the script; it can read and write whatever you can")
  .argument("[file]", FILE)
  .action(whenRun(async () => (await import("./run.ts")).run));

program.addHelpText("afterAll", ({ command }) =>
  command === program || command.name() === "compute" ? propertyHelp() : "",
);

// A misspelt command would otherwise be taken for a file to open.
program.hook("preSubcommand", (_, command) => {
  const [word = ""] = program.args;
  const names = program.commands.map((other) => other.name());
  if (command.name() !== "open" || names.includes(word) || !/^[a-z]+$/.test(word) || existsSync(word)) return;
  const advice = suggestion(word, names);
  if (advice) throw new UsageError(`There is no command ${quoted(word)}.${advice}`);
});

// A failed write is dealt with where it was made.
process.stdout.on("error", () => undefined);

void program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof FacetryError) reportFailure(error.message);
  else if (error instanceof UsageError) reportFailure(error.message, 2);
  else throw error;
});
