type Open = { kind: "open"; agent: string };
type Ticket = Open | { kind: "closed" };

function isOpen(ticket: Ticket): ticket is Open {
  return ticket.kind === "open";
}

const tickets: Ticket[] = [
  { kind: "open", agent: "Mei" },
  { kind: "closed" },
];

const open = tickets.filter(isOpen);
//    ^?
console.log(open.map((ticket) => ticket.agent));
