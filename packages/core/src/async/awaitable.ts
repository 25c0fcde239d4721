export type Awaitable<T> = T | PromiseLike<T>;

/** What a hook returns: a change, or nothing. */
// biome-ignore lint/suspicious/noConfusingVoidType: a callback with no return statement must fit
export type Optional<T> = Awaitable<T | undefined | void>;
