import { PostgreSQLMemoryAdapter } from "@keelson/postgres-memory";

const connection = process.env.DATABASE_URL;
if (!connection) throw new Error("Set DATABASE_URL in .env to a PostgreSQL connection string.");

export const storage = new PostgreSQLMemoryAdapter({ connection });
