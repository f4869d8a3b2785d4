const words = (text: string): string[] => text.trim().split(/\s+/);

/** Each appears in 1 of 40 requests. */
export const items = words(`
  chairs desks monitors laptops cables toner paper licences headsets lamps shelves routers
  batteries gloves helmets ladders drills paint filters valves pumps bearings pallets labels boxes
  coffee uniforms keyboards printers scanners tablets phones cameras whiteboards lockers carpets
  heaters sensors switches adapters
`);

const starts = words(`
  Alder Birch Cedar Dale Elm Fern Glen Haw Iron Juni Kings Lark Maple North Oak Pine Quarry Rose
  Stone Thorn Upper Vale West Yew Zinc
`);

const ends = words(`
  bridge brook bury cliff crest field ford gate grove haven hill holm land mere mont moor port
  ridge ton wick
`);

/** Each appears in 1 of 500 requests. */
export const suppliers = starts.flatMap((start) => ends.map((end) => start + end));

/** Unique to one request. */
export function quoteNumberOf(requestNumber: number): string {
  return `Q${1_000_000 + requestNumber}`;
}

const FIRST_IDEOGRAPH = 0x4e00;

/** A sample word of two Chinese characters. Each appears in one of a million requests. */
export function shortWordOf(requestNumber: number): string {
  return String.fromCodePoint(
    FIRST_IDEOGRAPH + (requestNumber % 1000),
    FIRST_IDEOGRAPH + 1000 + Math.floor(requestNumber / 1000),
  );
}
