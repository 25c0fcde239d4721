import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";

const toAttributes = (list = []) => Object.fromEntries(list.map(({ key, value }) => [key, Object.values(value)[0]]));

/** An OTLP receiver on loopback. It reads JSON, keeps protobuf as bytes, and with `hang` never answers. */
export async function startCollector({ hang = false } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    requests.push({ path: request.url, headers: request.headers, body });
    if (!hang) response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(close);
  const received = (path, kind, items) =>
    requests
      .filter((request) => request.path === path)
      .flatMap(({ body }) => JSON.parse(body)[`resource${kind}`])
      .flatMap((one) =>
        one[`scope${kind}`]
          .flatMap((scope) => scope[items])
          .map((item) => ({
            ...item,
            attributes: toAttributes(item.attributes),
            resource: toAttributes(one.resource.attributes),
          })),
      );
  return {
    url,
    requests,
    close,
    spans: () => received("/v1/traces", "Spans", "spans"),
    logs: () => received("/v1/logs", "Logs", "logRecords"),
    /** The data points of a metric's latest export. */
    points(name) {
      const metric = received("/v1/metrics", "Metrics", "metrics").findLast((one) => one.name === name);
      const { dataPoints } = metric.histogram ?? metric.sum;
      return dataPoints.map((point) => ({ ...point, attributes: toAttributes(point.attributes) }));
    },
  };
}
