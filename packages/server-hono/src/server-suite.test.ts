import { describeServer } from "@keelson/server-suite";
import { honoServer } from "./index.ts";

describeServer(honoServer);
