import {
  behaviour,
  returns,
  types,
} from "../../lib/check.ts";
import { type Plan, plan } from "./solution.ts";

behaviour("A retry keeps its own status", () => {
  for (const status of [429, 502, 504]) {
    returns(plan, [status], { kind: "retry", status });
  }
});

behaviour("Every other status stops", () => {
  for (const status of [200, 428, 500, 503, 505, 511]) {
    returns(plan, [status], { kind: "stop" });
  }
});

types("A retry's status is one of the three", () => {
  const result = plan(429);
  if (result.kind === "retry") {
    result.status satisfies 429 | 502 | 504;
  }
});

types("`Plan` allows no other status", () => {
  const keep = (allowed: Plan) => allowed;
  keep({ kind: "retry", status: 504 });
  // @ts-expect-error a `Plan` that retries status 503
  keep({ kind: "retry", status: 503 });
});
