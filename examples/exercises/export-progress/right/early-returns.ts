export type Export =
  | { status: "queued" }
  | { status: "running"; percent: number }
  | { status: "ready"; url: string }
  | { status: "failed"; reason: string };

export function describe(job: Export): string {
  if (job.status === "running")
    return `${job.percent}% done`;
  if (job.status === "ready") return `Download ${job.url}`;
  if (job.status === "failed")
    return `Failed: ${job.reason}`;
  job.status satisfies "queued";
  return "Waiting";
}
