import { buildSchema } from "./schema";

/** A JSON Schema for scenarios and assumptions, with which an editor explains each field. */
export async function assumptionsJsonSchema(): Promise<object> {
  const { toJsonSchema } = await import("@valibot/to-json-schema");
  return { title: "Shipwhen scenario or assumptions", ...toJsonSchema(buildSchema()) };
}
