type Event =
  | { kind: "opened"; title: string }
  | { kind: "comment"; text: string };

type Listeners = {
  [E in Event as E["kind"]]: (event: E) => void;
};

const on: Listeners = {
  opened: (event) => console.log(`New: ${event.title}`),
  comment: (event) => console.log(`> ${event.text}`),
  //        ^?
};

on.comment({ kind: "comment", text: "Same here" });
