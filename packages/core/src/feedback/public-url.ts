import { readVariable } from "../app/read-variable.ts";
import { KeelsonError } from "../errors/keelson-error.ts";

export const FEEDBACK_PATH = "/api/public/feedback";

/** The address that was configured for the server, in the option or the environment, with no final slash. */
export function configuredBaseUrl(option: string | undefined): string | undefined {
  const given = option ?? readVariable("KEELSON_PUBLIC_URL");
  if (given === undefined || /^(https?:\/\/[^\s/?#]+)?(\/[^\s?#]*)?$/i.test(given)) return given?.replace(/\/+$/, "");
  const name = option === undefined ? "KEELSON_PUBLIC_URL" : "feedback.baseUrl";
  throw new KeelsonError(
    "OPTION_INVALID",
    `${name} must be an address such as https://agents.example.com, not "${given}".`,
  );
}
