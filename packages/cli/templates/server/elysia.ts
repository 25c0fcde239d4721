export { elysiaServer as createServer } from "@keelson/server-elysia";
