// Prints the official parser's errors for each file named on the command line.
import { readFileSync } from "node:fs";
import { Parser } from "@asyncapi/parser";

for (const file of process.argv.slice(2)) {
  const { document, diagnostics } = await new Parser().parse(readFileSync(file, "utf8"));
  const errors = diagnostics.filter((diagnostic) => diagnostic.severity === 0);
  for (const error of errors) console.log(`${file}: ${error.path.join("/")}: ${error.message}`);
  if (!document || errors.length) process.exitCode = 1;
}
