/** One answer to a question of `keelson init`. Its code is `templates/QUESTION/ANSWER.ts`. */
export interface Choice {
  hint: string;
  packages: string[];
  /** Lines for `.env`. */
  variables?: string[];
}

export interface Question {
  ask: string;
  /** Where the answer's code goes in the new app. */
  file: string;
  /** The first is the default. */
  choices: Record<string, Choice>;
}

export const questions = {
  store: {
    ask: "Where should conversations be kept?",
    file: "src/storage.ts",
    choices: {
      libsql: {
        hint: "a local file, or Turso",
        packages: ["@keelson/libsql-memory", "@keelson/sql-store"],
        variables: ["LIBSQL_URL=file:.keelson/app.db", "LIBSQL_AUTH_TOKEN="],
      },
      postgres: {
        hint: "for several machines",
        packages: ["@keelson/postgres-memory", "@keelson/sql-store"],
        variables: ["DATABASE_URL="],
      },
      redis: { hint: "for several machines", packages: ["@keelson/redis-store"], variables: ["REDIS_URL="] },
      memory: { hint: "lost when the process ends", packages: [] },
    },
  },
  server: {
    ask: "Which framework should serve it?",
    file: "src/server.ts",
    choices: {
      hono: { hint: "Hono", packages: ["@keelson/server-hono"] },
      elysia: { hint: "Elysia", packages: ["@keelson/server-elysia"] },
    },
  },
  provider: {
    ask: "Which model provider?",
    file: "src/model.ts",
    choices: {
      scripted: { hint: "no real model, and no key", packages: ["@keelson/testing"] },
      openai: { hint: "OpenAI", packages: ["@ai-sdk/openai"], variables: ["OPENAI_API_KEY=", "MODEL="] },
      anthropic: { hint: "Anthropic", packages: ["@ai-sdk/anthropic"], variables: ["ANTHROPIC_API_KEY=", "MODEL="] },
      google: { hint: "Google", packages: ["@ai-sdk/google"], variables: ["GOOGLE_GENERATIVE_AI_API_KEY=", "MODEL="] },
      "openai-compatible": {
        hint: "Ollama, vLLM and the like",
        packages: ["@ai-sdk/openai-compatible"],
        variables: ["OPENAI_BASE_URL=", "OPENAI_API_KEY=", "MODEL="],
      },
    },
  },
} satisfies Record<string, Question>;

export type Topic = keyof typeof questions;
export type Answers = Record<Topic, string>;

export const topics = Object.keys(questions) as Topic[];
export const namesFor = (topic: Topic): string[] => Object.keys(questions[topic].choices);
