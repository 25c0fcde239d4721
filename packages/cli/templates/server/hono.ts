export { honoServer as createServer } from "@keelson/server-hono";
