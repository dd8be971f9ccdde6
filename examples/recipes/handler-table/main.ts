// @errors: 2741
type Job =
  | { kind: "build"; mode: string }
  | { kind: "test"; files: number }
  | { kind: "profile"; seconds: number }; // added later

type Labels = {
  [J in Job as J["kind"]]: (job: J) => string;
};

const labels: Labels = {
  build: (job) => `Building for ${job.mode}`,
  test: (job) => `Testing ${job.files} files`,
  //     ^?
};

console.log(labels.test({ kind: "test", files: 12 }));
