import { globSync, readFileSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import { coreLibraries, rules, sdkInternalsFile } from "./dependency-rules.ts";

const IMPORT = /^(?:import|(?:import|export)\b[\w\s{},*$]*?\bfrom) "([^"]+)"|\bimport\(\s*"([^"]+)"\s*\)/gm;

function inwardOf(name: string): string[] {
  return (rules[name]?.buildsOn ?? []).flatMap((inner) => [`@keelson/${inner}`, ...inwardOf(inner)]);
}

function importFault(name: string, file: string, specifier: string, declared: string[]): string | undefined {
  if (specifier.startsWith(".")) {
    return posix.join(posix.dirname(file), specifier).startsWith(`${name}/`) ? undefined : "lies outside the package";
  }
  if (specifier.startsWith("node:")) return rules[name]?.portable ? "is not available on every runtime" : undefined;
  if (specifier === "ai/internal" && file !== sdkInternalsFile) return `belongs in ${sdkInternalsFile}`;
  const library = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  return declared.includes(library) ? undefined : "is not a declared dependency";
}

/** Lists each manifest entry and source import under `folder` that breaks the dependency rules. Tests are exempt. */
export function findViolations(folder: string): string[] {
  const violations: string[] = [];
  for (const manifestPath of globSync("*/package.json", { cwd: folder })) {
    const name = dirname(manifestPath);
    if (!rules[name]) violations.push(`${name} has no entry in scripts/dependency-rules.ts`);
    const manifest = JSON.parse(readFileSync(join(folder, manifestPath), "utf8"));
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    const allowed = name === "core" ? coreLibraries : inwardOf(name);
    for (const library of declared) {
      const restricted = name === "core" || library.startsWith("@keelson/");
      if (restricted && !allowed.includes(library)) violations.push(`${name} may not depend on ${library}`);
    }
    for (const path of globSync(`${name}/src/**/*.{ts,tsx}`, { cwd: folder })) {
      if (/\.(test|fixture)\.tsx?$/.test(path)) continue;
      const file = path.replaceAll(sep, "/");
      for (const [, fixed, dynamic] of readFileSync(join(folder, path), "utf8").matchAll(IMPORT)) {
        const specifier = fixed ?? dynamic ?? "";
        const fault = importFault(name, file, specifier, declared);
        if (fault) violations.push(`${file} imports ${specifier}, which ${fault}`);
      }
    }
  }
  return violations;
}
