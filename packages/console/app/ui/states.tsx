import { CircleAlert, type IconNode, Puzzle } from "lucide";
import type { ComponentChildren } from "preact";
import { isMissingRoute } from "../api/request.ts";
import type { Resource } from "../api/use-resource.ts";
import { CodeBlock } from "../text/code-block.tsx";
import { Icon } from "./icon.tsx";

export function Empty({ icon, title, children }: { icon: IconNode; title: string; children?: ComponentChildren }) {
  return (
    <div class="empty">
      <span class="empty-icon">
        <Icon of={icon} />
      </span>
      <h2>{title}</h2>
      <div>{children}</div>
    </div>
  );
}

export function Alert({ error }: { error: { message: string } | undefined }) {
  if (!error) return null;
  return (
    <p class="alert" role="alert">
      <Icon of={CircleAlert} />
      <span>{error.message}</span>
    </p>
  );
}

export function Failed({ error, onRetry }: { error: Error; onRetry(): void }) {
  return (
    <Empty icon={CircleAlert} title="This could not be loaded">
      <p role="alert">{error.message}</p>
      <button type="button" class="button" onClick={onRetry}>
        Try again
      </button>
    </Empty>
  );
}

/** The package that serves a page's routes, and how an app switches it on. */
export interface Provider {
  name: string;
  exported: string;
  option: string;
}

function NotInstalled({ name, exported, option }: Provider) {
  return (
    <Empty icon={Puzzle} title={`This page needs ${name}`}>
      <p>Install the package, add it to your app and restart.</p>
      <CodeBlock language="ts" text={`import { ${exported} } from "${name}";\n\nnew Keelson({\n  ${option},\n});`} />
    </Empty>
  );
}

/** A resource in each of its states. Data that has loaded once stays in view through a later failure. */
export function Loaded<T>(props: { from: Resource<T>; needs?: Provider; children(data: T): ComponentChildren }) {
  const { data, error, reload } = props.from;
  if (data !== undefined)
    return (
      <>
        <Alert error={error && { message: `This view may be out of date. ${error.message}` }} />
        {props.children(data)}
      </>
    );
  if (props.needs && isMissingRoute(error)) return <NotInstalled {...props.needs} />;
  if (error) return <Failed error={error} onRetry={reload} />;
  return (
    <div class="loading" role="status" aria-label="Loading">
      <span />
      <span />
      <span />
    </div>
  );
}
