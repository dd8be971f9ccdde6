export type Rated = { id: number; stars: number };
export type Ticket = Rated | { id: number; stars: null };

export function isRated(ticket: Ticket): ticket is Rated {
  return ticket.stars !== null;
}

export function assertRated(
  ticket: Ticket,
): asserts ticket is Rated {
  if (!isRated(ticket)) throw new Error("Not rated");
}
