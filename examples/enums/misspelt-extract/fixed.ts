type Event =
  | { kind: "opened"; title: string }
  | { kind: "comment"; text: string };

type Comment = Extract<Event, { kind: "comment" }>;

function quote(comment: Comment) {
  console.log(`> ${comment.text}`);
}

quote({ kind: "comment", text: "Same here" });
