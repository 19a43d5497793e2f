// Decodes each line of a file, a model's name and an event, and prints the model's fields.
import { readFileSync } from "node:fs";

for (const line of readFileSync(process.argv[2], "utf8").trim().split("\n")) {
  const name = line.slice(0, line.indexOf(" "));
  const model = require(`./events/${name}`)[name].unmarshal(line.slice(name.length));
  console.log(JSON.stringify(model));
}
