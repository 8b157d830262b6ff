import { InputError, type Remedy } from "@shipwhen/data";

/** Bad input that lies in one field of the assumptions. */
export class AssumptionError extends InputError {
  constructor(
    /** A dotted path, such as "costs.budget". */
    readonly field: string,
    problem: string,
    remedy: string | readonly (string | Remedy)[],
    file?: string,
  ) {
    super(file ? `${file}, field ${field}` : field, problem, remedy, "bad-assumption");
  }
}
