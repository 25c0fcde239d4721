// The files are copied rather than depended on, because their package reports each install to a third party.
import { cpSync } from "node:fs";

const FILES = ["swagger-ui.css", "swagger-ui-bundle.js", "swagger-ui-bundle.js.LICENSE.txt", "LICENSE", "NOTICE"];

for (const name of FILES)
  cpSync(
    new URL(import.meta.resolve(`swagger-ui-dist/${name}`)),
    new URL(`../dist/swagger-ui/${name}`, import.meta.url),
  );
