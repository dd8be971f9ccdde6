export type Export = {
  status: string;
  percent?: number;
  url?: string;
  reason?: string;
};

export function describe(job: Export): string {
  if (job.status === "running")
    return `${job.percent ?? 0}% done`;
  if (job.status === "ready")
    return `Download ${job.url ?? ""}`;
  if (job.status === "failed")
    return `Failed: ${job.reason ?? ""}`;
  return "Waiting";
}
