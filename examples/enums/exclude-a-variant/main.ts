type Event =
  | { kind: "opened"; title: string }
  | { kind: "comment"; text: string }
  | { kind: "closed" };

type Milestone = Exclude<Event, { kind: "comment" }>;

type Kind = Milestone["kind"];
//   ^?

const icons: Record<Kind, string> = {
  opened: "+",
  closed: "x",
};

console.log(icons.closed);
