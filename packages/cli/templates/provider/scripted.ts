import { scriptedModel } from "@keelson/testing";

/** Understands nothing. Put any AI SDK provider's model in its place. */
export const model = scriptedModel(({ userText }) => `I am a script, and you said: ${userText}`);
