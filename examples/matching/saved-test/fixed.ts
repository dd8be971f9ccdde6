type Via =
  | { kind: "email"; subject: string }
  | { kind: "phone"; minutes: number };
// ---cut---
type Ticket = { readonly via: Via };

function title(ticket: Ticket): string {
  const byEmail = ticket.via.kind === "email";
  return byEmail ? ticket.via.subject : "A call";
}

const via: Via = { kind: "email", subject: "No sound" };
console.log(title({ via }));
