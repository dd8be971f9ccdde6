export type Export =
  | { status: "queued" }
  | { status: "running"; percent: number }
  | { status: "ready"; url: string }
  | { status: "failed"; reason: string };

export function describe(job: Export): string {
  switch (job.status) {
    case "queued":
      return "Waiting";
    case "running":
      return `${job.percent}% done`;
    case "ready":
      return `Download ${job.url}`;
    case "failed":
      return `Failed: ${job.reason}`;
  }
}
