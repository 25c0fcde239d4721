import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { jwtVerify, SignJWT, UnsecuredJWT } from "jose";
import { expect, it, onTestFinished } from "vitest";
import { createJWT, jwtAuth } from "../index.ts";

const secret = "a secret that only these tests know";
const pairs = {
  RS256: generateKeyPairSync("rsa", { modulusLength: 2048 }),
  ES256: generateKeyPairSync("ec", { namedCurve: "P-256" }),
  EdDSA: generateKeyPairSync("ed25519"),
};
const pemOf = (key) => key.export({ type: "spki", format: "pem" });
const signed = (alg, kid) => new SignJWT({ sub: "ada" }).setProtectedHeader({ alg, kid }).sign(pairs[alg].privateKey);

it.each([{}, { secret: undefined }, { secret: "" }, { secret: new Uint8Array() }])(
  "does not start with %j",
  (options) => {
    expect(() => jwtAuth(options)).toThrow("needs a secret, a publicKey or a jwksUrl");
  },
);

it("does not start with a key that it cannot use", async () => {
  await expect(jwtAuth({ publicKey: "not a key" }).prepare()).rejects.toThrow("could not read its public key");
  await expect(jwtAuth({ publicKey: { kty: "oct", k: "AAAA" } }).prepare()).rejects.toThrow("could not read");
  for (const publicKey of [{ keys: [] }, pairs.RS256.privateKey, new Uint8Array()])
    await expect(jwtAuth({ publicKey }).prepare()).rejects.toThrow("could not read");
  await expect(jwtAuth({ secret, verifyOptions: { algorithms: ["RS256"] } }).prepare()).rejects.toThrow("fits the key");
});

it.each(["HS256", "HS384", "HS512"])("signs with %s what jose verifies", async (algorithm) => {
  const token = createJWT({ sub: "ada", name: "Åse" }, secret, {
    algorithm,
    expiresIn: "15m",
    audience: "api",
    issuer: "me",
  });
  const { payload } = await jwtVerify(token, new TextEncoder().encode(secret), { audience: "api", issuer: "me" });
  expect([payload.name, Math.round((payload.exp - payload.iat) / 60)]).toEqual(["Åse", 15]);
});

it("gives a token a day unless told otherwise, and names a span that it cannot read", () => {
  const lifeOf = (token) => {
    const { exp, iat } = JSON.parse(Buffer.from(token.split(".")[1], "base64url"));
    return Math.round((exp - iat) / 60);
  };
  expect([lifeOf(createJWT({}, secret)), lifeOf(createJWT({}, secret, { expiresIn: 60 }))]).toEqual([1440, 1]);
  expect(() => createJWT({}, secret, { expiresIn: "soon" })).toThrow('not "soon"');
});

it.each(Object.keys(pairs))("verifies %s with a public key in every usual form", async (alg) => {
  const { publicKey } = pairs[alg];
  const pem = pemOf(publicKey);
  const forms = [
    publicKey,
    publicKey.export({ format: "jwk" }),
    pem,
    Buffer.from(pem),
    pem.replaceAll("\n", "\\n"),
    pem.replaceAll("\n", "\r\n"),
  ];
  for (const options of [...forms.map((publicKey) => ({ publicKey })), { secret: pem }])
    expect(await jwtAuth(options).verifyToken(await signed(alg))).toEqual({ sub: "ada" });
});

it("refuses an unsigned token, and one that uses the public key as an HMAC secret", async () => {
  const pem = pemOf(pairs.RS256.publicKey);
  for (const options of [{ publicKey: pem }, { secret: pem, verifyOptions: { algorithms: ["HS256", "RS256"] } }])
    for (const token of [createJWT({ sub: "ada" }, pem), new UnsecuredJWT({ sub: "ada" }).encode()])
      await expect(jwtAuth(options).verifyToken(token)).rejects.toThrow("Invalid token: invalid algorithm");
});

it("checks the audience and the issuer", async () => {
  const provider = jwtAuth({ secret, verifyOptions: { audience: "api", issuer: "me" } });
  const verify = (options) => provider.verifyToken(createJWT({ sub: "ada" }, secret, options));
  await expect(verify({ audience: "other", issuer: "me" })).rejects.toThrow('"aud"');
  await expect(verify({ audience: "api" })).rejects.toThrow('"iss"');
  expect(await verify({ audience: "api", issuer: "me" })).toMatchObject({ sub: "ada" });
});

it("fetches a key set once, and does not blame the token while the issuer is down", async () => {
  const keys = [{ ...pairs.ES256.publicKey.export({ format: "jwk" }), kid: "k1" }];
  let requests = 0;
  const issuer = createServer((_, response) =>
    response.writeHead(++requests === 1 ? 503 : 200).end(JSON.stringify({ keys })),
  );
  await once(issuer.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => issuer.close());
  const provider = jwtAuth({ jwksUrl: `http://127.0.0.1:${issuer.address().port}/keys` });
  const token = await signed("ES256", "k1");
  await expect(provider.verifyToken(token)).rejects.toMatchObject({ code: "AUTH_UNAVAILABLE" });
  expect([await provider.verifyToken(token), await provider.verifyToken(token)]).toEqual([
    { sub: "ada" },
    { sub: "ada" },
  ]);
  expect(requests).toBe(2);
  await expect(provider.verifyToken(await signed("ES256", "k2"))).rejects.toThrow("unknown key");
});
