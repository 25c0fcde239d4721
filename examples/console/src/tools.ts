import { setTimeout as pause } from "node:timers/promises";
import { createTool } from "@keelson/core";
import { z } from "zod";

const orders = new Map([
  ["1042", { item: "Bronze cleat, 150 mm", quantity: 4, total: 236, status: "in transit" }],
  ["1043", { item: "Offshore jacket", quantity: 1, total: 420, status: "delivered" }],
  ["1044", { item: "Whipping twine", quantity: 3, total: 18, status: "delivered" }],
]);

export const findOrder = createTool({
  name: "find_order",
  description: "Looks up an order by its number.",
  parameters: z.object({ orderId: z.string() }),
  async execute({ orderId }, { logger }) {
    await pause(90);
    const order = orders.get(orderId);
    if (!order) {
      logger.warn("A customer asked for an unknown order.", { orderId });
      throw new Error(`There is no order ${orderId}.`);
    }
    logger.info("Found an order.", { orderId, status: order.status });
    return { orderId, ...order };
  },
});

export const trackParcel = createTool({
  name: "track_parcel",
  description: "Asks the carrier where an order is.",
  parameters: z.object({ orderId: z.string() }),
  async execute({ orderId }, { logger }) {
    await pause(220);
    logger.info("The carrier answered.", { orderId });
    return { lastSeen: "Falmouth depot", arrives: "Thursday" };
  },
});

export const refund = createTool({
  name: "refund",
  description: "Pays an order back. Above 100, a person must agree.",
  parameters: z.object({ orderId: z.string(), amount: z.number() }),
  needsApproval: ({ amount }) => amount > 100,
  execute({ orderId, amount }, { logger }) {
    logger.info("Refunded an order.", { orderId, amount });
    return { refunded: amount };
  },
});
