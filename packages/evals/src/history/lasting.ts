/** For the logs that stay until they are deleted. With no expiry of their own, Redis's `ttl` would apply to them. */
export const LASTING = { ttlMs: 200 * 365 * 86_400_000 };
