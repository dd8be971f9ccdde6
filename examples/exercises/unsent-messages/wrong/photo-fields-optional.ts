// fails: A `Photo`
export type Message =
  | { kind: "text"; id: number; body: string }
  | { kind: "photo"; id: number; url: string };

export type Photo = {
  kind: "photo";
  id?: number;
  url?: string;
};

type WithoutId<T> = T extends unknown
  ? Omit<T, "id">
  : never;

export type Unsent = WithoutId<Message>;

export function send(unsent: Unsent, id: number): Message {
  return { ...unsent, id };
}
