/** A tracer that tries every wall and every pair of walls. It shares no code with the real one, and uses no index. */
import type { Block } from './worlds.js';

const { abs, hypot, max, min, sqrt } = Math;

type Vector = number[];

const FAR_M = 1e5;
const GAP_M = 1e-4;

const plus = (a: Vector, b: Vector, times = 1) => [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];
const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const norm = (a: Vector) => sqrt(dot(a, a));

function covers({ rings }: Block, [x, y]: Vector) {
  let inside = false;
  for (const ring of rings) {
    ring.forEach(([x0, y0], index) => {
      const [x1, y1] = ring[(index + 1) % ring.length];
      if (y0 > y !== y1 > y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0)) inside = !inside;
    });
  }
  return inside;
}

export class BruteForce {
  private readonly walls;

  constructor(private readonly blocks: Block[]) {
    this.walls = blocks.flatMap((block) =>
      block.rings.flatMap((ring) =>
        ring.map(([x0, y0], index) => {
          const [x1, y1] = ring[(index + 1) % ring.length];
          const lengthM = hypot(x1 - x0, y1 - y0);
          const along = [(x1 - x0) / lengthM, (y1 - y0) / lengthM, 0];
          const side = covers(block, [(x0 + x1) / 2 + 1e-6 * along[1], (y0 + y1) / 2 - 1e-6 * along[0]]) ? -1 : 1;
          return {
            kind: 'wall',
            block,
            origin: [x0, y0, 0],
            along,
            lengthM,
            normal: [side * along[1], -side * along[0], 0],
          };
        }),
      ),
    );
  }

  /** Whether the segment crosses any wall, roof or underside, from either side. */
  isBlocked(a: Vector, b: Vector) {
    const crossing = (heightA: number, heightB: number) =>
      heightA * heightB < 0 ? plus(a, plus(b, a, -1), heightA / (heightA - heightB)) : undefined;
    const hitsWall = (wall) => {
      const point = crossing(dot(plus(a, wall.origin, -1), wall.normal), dot(plus(b, wall.origin, -1), wall.normal));
      return point && holds(wall, point);
    };
    const hitsCap = (block: Block) =>
      [block.top, block.bottom ?? -Infinity].some((level) => {
        const point = crossing(a[2] - level, b[2] - level);
        return point && covers(block, point);
      });
    return this.walls.some(hitsWall) || this.blocks.some(hitsCap);
  }

  isVisible(antenna: Vector, skyward: Vector) {
    return !this.isBlocked(antenna, plus(antenna, skyward, FAR_M));
  }

  /** The highest elevation at which that azimuth is blocked, by bisection from a blocked ray. */
  skylineSlope(antenna: Vector, skyward: Vector) {
    const run = hypot(skyward[0], skyward[1]);
    let [low, high] = [Math.atan2(skyward[2], run), Math.PI / 2];
    for (let step = 0; step < 36; step++) {
      const middle = (low + high) / 2;
      const direction = [
        (skyward[0] / run) * Math.cos(middle),
        (skyward[1] / run) * Math.cos(middle),
        Math.sin(middle),
      ];
      if (this.isVisible(antenna, direction)) high = middle;
      else low = middle;
    }
    return Math.tan(low);
  }

  /** By mirroring the antenna, and walking back from the satellite towards each image in turn. */
  reflections(antenna: Vector, skyward: Vector) {
    const ground = { kind: 'ground', origin: [0, 0, 0], normal: [0, 0, 1] };
    const faces = [ground, ...this.walls];
    const height = (point: Vector, face) => dot(plus(point, face.origin, -1), face.normal);
    const found = new Map<string, { kind: string; excessM: number }>();

    const attempt = (sequence) => {
      const images = [antenna];
      for (const face of sequence) {
        if (height(images[0], face) <= 0) return;
        images.unshift(plus(images[0], face.normal, -2 * height(images[0], face)));
      }
      const points = [plus(images[0], skyward, FAR_M)];
      for (const [index, face] of sequence.toReversed().entries()) {
        const [from, to] = [points[index], images[index]];
        if (height(from, face) <= 0) return;
        const point = plus(from, plus(to, from, -1), height(from, face) / (height(from, face) - height(to, face)));
        if (face !== ground && !(holds(face, point) && point[2] > 0)) return;
        points.push(point);
      }
      const clear = [
        points[0],
        ...points.slice(1).map((point, index) => plus(point, sequence.at(-1 - index).normal, GAP_M)),
        antenna,
      ];
      if (clear.slice(1).some((point, index) => this.isBlocked(clear[index], point))) return;
      const kind = sequence
        .map((face) => face.kind)
        .reverse()
        .join('-');
      found.set(`${kind} ${points[1].map((value) => value.toFixed(2))}`, {
        kind,
        excessM: dot(plus(antenna, images[0], -1), skyward),
      });
    };

    for (const first of faces) {
      attempt([first]);
      for (const second of faces) if (second !== first) attempt([first, second]);
    }
    return [...found.values()];
  }

  /** The least h²/d over the points of all edges at which the way to the satellite is shortest, hidden or not. */
  nearestEdgeM(antenna: Vector, skyward: Vector) {
    let nearest = Infinity;
    for (const { origin, along, lengthM, block } of this.walls) {
      const corner = (alongM: number, up: number) => plus(plus(origin, along, alongM), [0, 0, up]);
      const edges = [
        [corner(0, block.top), corner(lengthM, block.top)],
        [corner(0, 0), corner(0, block.top)],
      ];
      for (const [a, b] of edges) {
        const at = (share: number) => plus(plus(a, plus(b, a, -1), share), antenna, -1);
        const detour = (share: number) => norm(at(share)) - dot(at(share), skyward);
        let [low, high] = [0, 1];
        for (let step = 0; step < 45; step++) {
          const third = (high - low) / 3;
          if (detour(low + third) < detour(high - third)) high -= third;
          else low += third;
        }
        const [distanceM, aheadM] = [norm(at(low)), dot(at(low), skyward)];
        if (aheadM > 0) nearest = min(nearest, max(0, distanceM ** 2 - aheadM ** 2) / distanceM);
      }
    }
    return nearest;
  }
}

function holds({ origin, along, lengthM, block }, point: Vector) {
  const alongM = dot(plus(point, origin, -1), along);
  return abs(alongM - lengthM / 2) <= lengthM / 2 && point[2] <= block.top && point[2] >= (block.bottom ?? -Infinity);
}
