import { KeelsonError } from "@keelson/core";
import { readVariable } from "@keelson/core/adapter";

/** The scorer's model, or else the `provider/model` name in an environment variable. */
export function chooseModel<Model>(id: string, given: Model | undefined, variable: string): Model | string {
  const model = given ?? readVariable(variable);
  if (model) return model;
  throw new KeelsonError(
    "SCORER_MODEL_MISSING",
    `Scorer "${id}" needs a model. Make it with its factory and { model }, pass params: { model }, or set ${variable}.`,
  );
}
