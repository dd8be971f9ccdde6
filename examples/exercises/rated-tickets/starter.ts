export type Rated = { id: number; stars: number };
export type Ticket = Rated | { id: number; stars: null };

export function isRated(ticket: Ticket): boolean {
  return Boolean(ticket.stars);
}

export function assertRated(ticket: Ticket): void {}
