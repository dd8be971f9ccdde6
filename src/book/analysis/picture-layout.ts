// Places a panel's boxes on their grid, and its arrows between them. All text is monospaced.
import type { Box, Panel } from "../catalog/picture.ts";
import type { Fail } from "../catalog/problem.ts";

export interface Point {
  x: number;
  y: number;
}

/** `x` and `y` are its centre. */
export type PlacedBox = Box & Point & { lines: string[]; width: number; height: number };

export interface Drawing {
  width: number;
  height: number;
  boxes: PlacedBox[];
  arrows: { start: Point; end: Point; label: string; labelAt: Point; dashed: boolean }[];
}

export const LINE = 17;
const CHARACTER = 7.3;
const [PADDING, GAP, ROW_GAP, MARGIN] = [8, 28, 38, 3];
/** A phone shows this at about its true size. */
const WIDEST = 340;

const plain = (text: string): string => text.replaceAll("`", "");
const widthOf = (text: string): number => [...plain(text)].length * CHARACTER;
const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, index) => index);

/** Where the line from a box's centre towards `to` leaves it. */
function edge(box: PlacedBox, to: Point): Point {
  const [dx, dy] = [to.x - box.x, to.y - box.y];
  const share = Math.min((box.width / 2 + 2) / Math.abs(dx), (box.height / 2 + 2) / Math.abs(dy));
  return { x: box.x + dx * share, y: box.y + dy * share };
}

const covers = (box: PlacedBox, { x, y }: Point): boolean =>
  Math.abs(x - box.x) < box.width / 2 && Math.abs(y - box.y) < box.height / 2;

function placeBoxes({ boxes, arrows }: Panel): PlacedBox[] {
  const sized = boxes.map((box) => {
    const lines = box.text.trimEnd().split("\n");
    const width = Math.max(...lines.map(widthOf)) + 2 * PADDING;
    return { ...box, lines: lines.map(plain), width, height: lines.length * LINE + PADDING };
  });
  const widths = upTo(Math.ceil(Math.max(...boxes.map(({ at }) => at[0])))).map((column) =>
    Math.max(GAP, ...sized.filter(({ at }) => at[0] === column).map(({ width }) => width)),
  );
  const heights = upTo(Math.max(...boxes.map(({ at }) => at[1]))).map((row) =>
    Math.max(0, ...sized.filter(({ at }) => at[1] === row).map(({ height }) => height)),
  );
  /** A level arrow's label needs room between its two columns. */
  const gapAfter = (column: number): number => {
    const labels = arrows.filter(({ from, to }) => {
      const [a, b] = [from, to].map((id) => boxes.find((box) => box.id === id)?.at);
      return a && b && a[1] === b[1] && Math.min(a[0], b[0]) === column;
    });
    return Math.max(GAP, ...labels.map(({ label }) => widthOf(label) + 2 * PADDING));
  };
  const centre = (sizes: number[], index: number, gap: (after: number) => number): number =>
    sizes.slice(0, index).reduce((sum, size, at) => sum + size + gap(at), (sizes[index] ?? 0) / 2);

  return sized.map((box) => {
    const [column, row] = box.at;
    const [left = 0, right = 0] = [Math.floor, Math.ceil].map((round) =>
      centre(widths, round(column), gapAfter),
    );
    return { ...box, x: (left + right) / 2, y: centre(heights, row, () => ROW_GAP) };
  });
}

export function layOut(panel: Panel, fail: Fail): Drawing {
  const boxes = placeBoxes(panel);
  const arrows = panel.arrows.map(({ from, to, label, dashed }) => {
    const [a, b] = [from, to].map((id) => boxes.find((box) => box.id === id));
    if (!a || !b || a === b)
      return fail(`no arrow can go from "${from}" to "${to}".`, "Name two of its boxes.");
    // Two arrows between the same boxes keep to their own sides.
    const paired = panel.arrows.some((other) => other.from === to && other.to === from);
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    const side = { x: (b.y - a.y) / length, y: (a.x - b.x) / length };
    const shift = ({ x, y }: Point): Point =>
      paired ? { x: x + 6 * side.x, y: y + 6 * side.y } : { x, y };
    const [start, end] = [shift(edge(a, b)), shift(edge(b, a))];
    const along = (share: number): Point => ({
      x: start.x + (end.x - start.x) * share,
      y: start.y + (end.y - start.y) * share,
    });
    const crossed = boxes.find(
      (box) => box !== a && box !== b && upTo(20).some((n) => covers(box, along(n / 20))),
    );
    if (crossed)
      fail(`the arrow from "${from}" to "${to}" crosses "${crossed.id}".`, "Move a box.");

    const middle = along(0.5);
    const half = widthOf(label) / 2 + 5;
    const labelAt =
      a.y === b.y
        ? { x: middle.x, y: middle.y + (paired && side.y > 0 ? 10 : -9) }
        : { x: middle.x + (a.x === b.x ? (paired && side.x < 0 ? -half : half) : 0), y: middle.y };
    return { start, end, label: plain(label), labelAt, dashed };
  });

  for (const box of boxes) {
    const other = boxes.find(
      (o) => o !== box && o.y === box.y && Math.abs(o.x - box.x) < (o.width + box.width) / 2,
    );
    if (other) fail(`"${box.id}" and "${other.id}" overlap.`, "Move one of them.");
  }
  const extents = [
    ...boxes.map(({ x, width }) => ({ x, half: width / 2 })),
    ...arrows.map(({ labelAt, label }) => ({ x: labelAt.x, half: widthOf(label) / 2 })),
  ];
  const left = Math.min(...extents.map(({ x, half }) => x - half)) - MARGIN;
  const width = Math.ceil(Math.max(...extents.map(({ x, half }) => x + half)) + MARGIN - left);
  if (width > WIDEST) {
    fail(
      `is ${width} pixels wide, and a phone has room for ${WIDEST}.`,
      "Shorten its text, or use more rows.",
    );
  }
  const height = Math.max(...boxes.map((box) => box.y + box.height / 2)) + 2 * MARGIN;
  const move = <T extends Point>(point: T): T => ({
    ...point,
    x: Math.round(point.x - left),
    y: Math.round(point.y + MARGIN),
  });
  return {
    width,
    height: Math.ceil(height),
    boxes: boxes.map(move),
    arrows: arrows.map((one) => ({
      ...one,
      start: move(one.start),
      end: move(one.end),
      labelAt: move(one.labelAt),
    })),
  };
}
