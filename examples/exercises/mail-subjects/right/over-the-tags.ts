export type Mail =
  | { kind: "welcome"; name: string }
  | { kind: "receipt"; order: number }
  | { kind: "reminder"; days: number };

export type Subjects = {
  [K in Mail["kind"]]: (
    mail: Extract<Mail, { kind: K }>,
  ) => string;
};

export const subjects: Subjects = {
  welcome: (mail) => `Welcome, ${mail.name}`,
  receipt: (mail) => `Receipt for order ${mail.order}`,
  reminder: (mail) => `${mail.days} days left`,
};
