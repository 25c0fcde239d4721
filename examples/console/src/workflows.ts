import { setTimeout as pause } from "node:timers/promises";
import { andThen, createWorkflowChain } from "@keelson/core";
import { z } from "zod";
import { writer } from "./agents.ts";

const order = z.object({
  orderId: z.int().positive().describe("The order's number, such as 1045."),
  total: z.number().positive().describe("In pounds. Above 500, a person reviews the order."),
  delivery: z.enum(["standard", "express"]).default("standard"),
  items: z.array(z.string()).default(["Anchor", "Chain"]),
});

export const fulfilOrder = createWorkflowChain({
  id: "fulfil-order",
  name: "Fulfil an order",
  purpose: "Checks an order, has a large one reviewed, packs it and confirms it.",
  input: order,
})
  .andAll({
    id: "checks",
    name: "Run checks",
    steps: [
      andThen({ id: "stock", name: "Reserve stock", execute: () => pause(300, { reserved: true }) }),
      andThen({ id: "card", name: "Check card", execute: () => pause(550, { authorised: true }) }),
    ],
  })
  .andThen({
    id: "review",
    name: "Review",
    resumeSchema: z.object({ approved: z.boolean(), note: z.string().optional().describe("Goes into the log.") }),
    execute({ getInitData, resumeData, suspend, logger }) {
      const { orderId, total } = getInitData();
      if (total > 500 && !resumeData) suspend("This order is over £500. May it ship?", { orderId, total });
      if (resumeData?.approved === false) throw new Error(`Order ${orderId} was turned down.`);
      logger.info("The order may ship.", { orderId, note: resumeData?.note });
      return getInitData().items;
    },
  })
  .andForEach({
    id: "pack",
    name: "Pack each item",
    step: andThen({ id: "box", name: "Box it", execute: ({ data }) => pause(250, { packed: data }) }),
  })
  .andAgent(({ getInitData }) => `Confirm order ${getInitData().orderId}.`, writer, { id: "confirm", name: "Confirm" });

export const askForReview = createWorkflowChain({
  id: "ask-for-review",
  name: "Ask for a review",
  purpose: "Waits a week after a delivery, then writes to the customer.",
  input: z.object({ customer: z.string().min(1) }),
})
  .andSleep({ id: "wait", name: "Wait a week", duration: 7 * 24 * 60 * 60 * 1000 })
  .andThen({ id: "write", name: "Write the note", execute: ({ data }) => `How is the new gear, ${data.customer}?` });
