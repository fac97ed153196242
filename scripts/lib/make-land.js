// Makes assets/land.bin from Natural Earth, as the npm package world-atlas 2.0.2 has it.
//   node make-land.js countries-50m.json assets/land.bin
//
// The file is a run of integers, zigzag-coded in base 128 as in Protocol Buffers. First come the coasts and then the
// borders, each as a count of lines. A line is a count of points, and then each point's step east and north from the one
// before, in hundredths of a degree. A line that crosses the date line goes on beyond 180 degrees.
import { readFileSync, writeFileSync } from "node:fs";

const [source, target] = /** @type {[string, string]} */ (process.argv.slice(2));
const { arcs, transform, objects } = JSON.parse(readFileSync(source, "utf8"));

/** @typedef {[number, number]} Point */

/** A TopoJSON arc, in hundredths of a degree. A negative index means the arc reversed. @param {number} index */
function arc(index) {
  let [x, y] = [0, 0];
  const hundredths = (/** @type {number} */ value, /** @type {number} */ axis) =>
    Math.round(100 * (value * transform.scale[axis] + transform.translate[axis]));
  /** @type {Point[]} */
  const points = arcs[index < 0 ? ~index : index].map((/** @type {Point} */ [east, north]) => [
    hundredths((x += east), 0),
    hundredths((y += north), 1),
  ]);
  return index < 0 ? points.reverse() : points;
}

/** Takes the jump out of a line that crosses the date line. @param {Point[]} points @returns {Point[]} */
function unbroken(points) {
  let last = points[0]?.[0] ?? 0;
  return points.map(([x, y]) => [(last = x + 36000 * Math.round((last - x) / 36000)), y]);
}

/** Antarctica's coast goes round the world, and is closed by way of the pole. @param {Point[]} ring @returns {Point[]} */
function closed(ring) {
  const [first, last] = /** @type {[Point, Point]} */ ([ring[0], ring.at(-1)]);
  return first[0] === last[0] ? ring : [...ring, [last[0], -9000], [first[0], -9000], first];
}

/** Each ring of a geometry, as arc indices. @param {{type: string, arcs: any}} geometry @returns {number[][]} */
const rings = ({ type, arcs }) => (type === "Polygon" ? arcs : arcs.flat());

/** @type {Point[][]} */
const coasts = objects.land.geometries.flatMap(rings).map((/** @type {number[]} */ ring) => closed(unbroken(ring.flatMap(arc))));

// A border is an arc that two countries share.
const [seen, shared] = [new Set(), new Set()];
for (const country of objects.countries.geometries) {
  const own = new Set(rings(country).flatMap((ring) => ring.map((index) => (index < 0 ? ~index : index))));
  for (const index of own) (seen.has(index) ? shared : seen).add(index);
}
const borders = [...shared].map((index) => unbroken(arc(index)));

/** @type {number[]} */
const bytes = [];
/** @param {number} value */
function write(value) {
  let rest = value < 0 ? -2 * value - 1 : 2 * value;
  for (; rest > 127; rest >>= 7) bytes.push((rest & 127) | 128);
  bytes.push(rest);
}
for (const lines of [coasts, borders]) {
  write(lines.length);
  for (const line of lines) {
    const steps = line.map(([x, y], index) => [x - (line[index - 1]?.[0] ?? 0), y - (line[index - 1]?.[1] ?? 0)]);
    const moving = steps.filter(([east, north], index) => index === 0 || east || north);
    write(moving.length);
    moving.flat().forEach(write);
  }
}
writeFileSync(target, Uint8Array.from(bytes));
