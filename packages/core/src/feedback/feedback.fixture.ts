import { setUp } from "../agent/agent.fixture.ts";
import { Keelson } from "../index.ts";

export const thumbs = {
  type: "categorical",
  categories: [
    { value: 1, label: "Satisfied" },
    { value: 0, label: "Unsatisfied" },
  ],
};

/** An agent that asks for feedback, in an app. */
export function rated(script = "Hi.", options = {}, appOptions = {}) {
  const made = setUp(script, { feedback: true, ...options });
  const app = new Keelson({ agents: { helper: made.agent }, handleSignals: false, ...appOptions });
  return { ...made, app, store: app.feedback };
}
