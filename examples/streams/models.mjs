// Writes Go or TypeScript models of a product's stream events, with Modelina:
//   binancekit spec spot asyncapi --portable > spot.json
//   node models.mjs spot.json go ./events
import { readFileSync } from "node:fs";
import modelina from "@asyncapi/modelina";

const [file, language, folder] = process.argv.slice(2);

// Modelina would merge keys that differ only by case, such as `b` and `B`. So take each field's
// name from the document, and let the usual rules of the language spell it.
const readable = (usual) => (context) => {
  const key = context.objectPropertyModel.propertyName;
  const propertyName = context.objectModel.originalInput["x-binance-names"]?.[key] ?? key;
  return usual({ ...context, objectPropertyModel: { ...context.objectPropertyModel, propertyName } });
};
const processorOptions = { jsonSchema: { ignoreAdditionalProperties: true } };

const generators = {
  go: new modelina.GoFileGenerator({
    processorOptions,
    constraints: { propertyKey: readable(modelina.goDefaultPropertyKeyConstraints()) },
    presets: [{ preset: modelina.GO_COMMON_PRESET, options: { addJsonTag: true } }],
  }),
  typescript: new modelina.TypeScriptFileGenerator({
    processorOptions,
    constraints: { propertyKey: readable(modelina.typeScriptDefaultPropertyKeyConstraints()) },
    presets: [{ preset: modelina.TS_COMMON_PRESET, options: { marshalling: true } }],
  }),
};
if (!folder || !generators[language]) throw new Error("usage: models.mjs FILE go|typescript FOLDER");

const document = JSON.parse(readFileSync(file, "utf8"));
await generators[language].generateToFiles(document, folder, { packageName: "events", exportType: "named" });
