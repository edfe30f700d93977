import { english } from '../../../messages/english.ts';
import { type Message, message, type Wording } from '../../../messages/message.ts';
import { grouped } from '../../../support/numbers.ts';
import type { Sites, Sketch } from './sketch.ts';

const SIDE = 480;
const MARGIN = 16;
const LEGEND_HEIGHT = 74;

const STYLE = `
.plan-map{--paper:#fff;--ink:#1b2430;--faint:#8792a2;--store:#0b6bb8;--centre:#e08a00;font:14px system-ui,sans-serif}
@media(prefers-color-scheme:dark){
.plan-map{--paper:#171c24;--ink:#e6eaf0;--faint:#788497;--store:#66b5f5;--centre:#f5ad42}}
.plan-map .paper{fill:var(--paper,#fff)}
.plan-map text{fill:var(--ink,#1b2430)}
.plan-map .shipment{stroke:var(--store,#0b6bb8);stroke-opacity:.4;stroke-linecap:round}
.plan-map .built{fill:var(--store,#0b6bb8)}
.plan-map .skipped,.plan-map .closed{fill:none;stroke:var(--faint,#8792a2);pointer-events:all}
.plan-map .opened{fill:var(--paper,#fff);stroke:var(--ink,#1b2430);stroke-width:1.4}
.plan-map .load{fill:var(--centre,#e08a00);pointer-events:none}`;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** One plan as a standalone SVG image. It is made of numbers alone, so it holds no user's text. */
export function planSvg(sites: Sites, sketch: Sketch, say: Wording = english): string {
  const project = projection(sites);
  const centres = sites.centres.xs.map((x, centre) => project(x, sites.centres.ys[centre]));
  const stores = sites.stores.xs.map((x, store) => project(x, sites.stores.ys[store]));
  const radius = stores.length > 300 ? 2.2 : stores.length > 50 ? 3.2 : 5;
  const storeMarks = stores.map((at, store) => {
    const state = sketch.built[store] ? 'built' : 'skipped';
    return storeMark(
      at,
      radius,
      state,
      say(message('map.store', { id: store + 1, isBuilt: state === 'built', demand: sites.stores.demands[store] })),
    );
  });
  const centreMarks = centres.map((at, centre) => {
    const [load, capacity] = [sketch.loads[centre], sites.centres.capacities[centre]];
    const isOpened = Boolean(sketch.opened[centre]);
    const title = say(
      message('map.centre', { id: centre + 1, isOpened, load: grouped(load), capacity: grouped(capacity) }),
    );
    return isOpened ? openedMark(at, load / capacity, title) : closedMark(at, title);
  });
  const summary = summaryOf(sketch);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" class="plan-map" viewBox="0 0 ${SIDE} ${SIDE + LEGEND_HEIGHT}"`,
    ` role="img" aria-label="${say(message('map.label', { summary }))}"><style>${STYLE}</style>`,
    '<rect class="paper" width="100%" height="100%"/>',
    `<g class="shipments">${shipmentLines(sites, sketch, centres, stores).join('')}</g>`,
    `<g class="stores">${storeMarks.join('')}</g>`,
    `<g class="centres">${centreMarks.join('')}</g>`,
    `<g transform="translate(${MARGIN} ${SIDE + 12})">${legend(summary, say)}</g>`,
    '</svg>',
  ].join('\n');
}

/** Fits the sites into the square with one scale for both axes, and y pointing up. */
function projection({ centres, stores }: Sites): (x: number, y: number) => Point {
  const extentOf = (values: readonly number[]): { middle: number; span: number } => {
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, span: most - least };
  };
  const across = extentOf([...centres.xs, ...stores.xs]);
  const up = extentOf([...centres.ys, ...stores.ys]);
  const scale = (SIDE - 2 * MARGIN) / Math.max(1, across.span, up.span);
  return (x, y) => ({
    x: Math.round(SIDE / 2 + (x - across.middle) * scale),
    y: Math.round(SIDE / 2 - (y - up.middle) * scale),
  });
}

function shipmentLines(sites: Sites, sketch: Sketch, centres: readonly Point[], stores: readonly Point[]): string[] {
  const mostDemand = Math.max(...sites.stores.demands);
  const widest = stores.length > 300 ? 1.4 : 3.5;
  let store = 0;
  return sketch.sources.map((centre, at) => {
    store += sketch.storeSteps[at];
    const units = sites.stores.demands[store] - sketch.shortfalls[at];
    const width = 0.4 + widest * Math.min(1, units / mostDemand);
    return shipmentMark(centres[centre], stores[store], width);
  });
}

function shipmentMark(from: Point, to: Point, width: number): string {
  return `<path class="shipment" d="M${from.x} ${from.y}L${to.x} ${to.y}" stroke-width="${width.toFixed(1)}"/>`;
}

function storeMark({ x, y }: Point, radius: number, state: 'built' | 'skipped', title: string): string {
  return `<circle class="${state}" cx="${x}" cy="${y}" r="${radius}"><title>${title}</title></circle>`;
}

/** A square that fills from the bottom, like a tank. */
function openedMark({ x, y }: Point, share: number, title: string): string {
  const level = Math.round(140 * Math.min(1, share)) / 10;
  return (
    `<rect class="opened" x="${x - 7.5}" y="${y - 7.5}" width="15" height="15"><title>${title}</title></rect>` +
    `<path class="load" d="M${x - 7} ${y + 7}h14v${-level}h-14z"/>`
  );
}

function closedMark({ x, y }: Point, title: string): string {
  return `<path class="closed" d="M${x - 5} ${y - 5}h10v10h-10zl10 10m0 -10l-10 10"><title>${title}</title></path>`;
}

function summaryOf({ opened, built, sources, undrawn }: Sketch): Message {
  return message('map.summary', {
    opened: opened.filter(Boolean).length,
    centres: opened.length,
    built: built.filter(Boolean).length,
    stores: built.length,
    shipments: message('map.shipments', { drawn: sources.length, all: sources.length + undrawn }),
  });
}

function legend(summary: Message, say: Wording): string {
  const label = (x: number, y: number, text: string): string => `<text x="${x}" y="${y + 5}">${text}</text>`;
  const [opened, closed, built, skipped, shipment] = (
    ['opened-centre', 'closed-centre', 'built-store', 'skipped-store', 'shipment'] as const
  ).map((mark) => say(message(`map.${mark}`)));
  return [
    label(0, 0, say(summary)),
    openedMark({ x: 8, y: 24 }, 0.6, opened) + label(22, 24, opened),
    closedMark({ x: 8, y: 46 }, closed) + label(22, 46, closed),
    storeMark({ x: 196, y: 24 }, 4, 'built', built) + label(206, 24, built),
    storeMark({ x: 196, y: 46 }, 4, 'skipped', skipped) + label(206, 46, skipped),
    shipmentMark({ x: 322, y: 24 }, { x: 342, y: 24 }, 3) + label(350, 24, shipment),
  ].join('');
}
