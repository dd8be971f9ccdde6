export type Mail =
  | { kind: "welcome"; name: string }
  | { kind: "receipt"; order: number }
  | { kind: "reminder"; days: number };

export type Subjects = {
  welcome: (mail: {
    kind: "welcome";
    name: string;
  }) => string;
  receipt: (mail: {
    kind: "receipt";
    order: number;
  }) => string;
};

export const subjects: Subjects = {
  welcome: (mail) => `Welcome, ${mail.name}`,
  receipt: (mail) => `Receipt for order ${mail.order}`,
};
