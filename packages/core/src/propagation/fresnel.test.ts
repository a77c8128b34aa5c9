import { Complex } from '../numerics/complex.js';
import { DEFAULT_ENVIRONMENT, Environment } from './environment.js';
import { foliageLossDb, typicalFoliage } from './foliage.js';
import { circularCoefficients, linearCoefficients, roughnessFactor } from './fresnel.js';
import { knifeEdgeLossDb } from './knife-edge.js';
import { builtInMaterial, complexPermittivity } from './materials.js';

const L1_HZ = 1575.42e6;
const L1_M = 0.1903;
const sine = (degrees) => Math.sin((degrees * Math.PI) / 180);
const smooth = (permittivity, waterFilmM = 0) => ({ permittivity, roughnessM: 0, waterFilmM });

test.each([
  [10, -0.7827, -0.4645, -0.6236, -0.1591],
  [30, -0.5, 0, -0.25, -0.25],
  [90, -0.2679, 0.2679, 0, -0.2679],
])('εr = 3 reflects at %d° as tabulated', (grazingDeg, ...expected) => {
  const { horizontal, vertical } = linearCoefficients(smooth(new Complex(3)), sine(grazingDeg), L1_M);
  const { same, opposite } = circularCoefficients(smooth(new Complex(3)), sine(grazingDeg), L1_M);
  [horizontal, vertical, same, opposite].forEach(({ re }, index) => expect(re).toBeCloseTo(expected[index], 4));
});

test('metal returns everything, with the hand swapped', () => {
  const { same, opposite } = circularCoefficients(
    smooth(complexPermittivity(builtInMaterial('Steel'), L1_HZ)),
    sine(45),
    L1_M,
  );
  expect(same.power()).toBeCloseTo(0, 5);
  expect(opposite.power()).toBeCloseTo(1, 3);
});

test("concrete's permittivity follows ITU-R P.2040, whose imaginary part is 17.98·σ/f", () => {
  const { re, im } = complexPermittivity(builtInMaterial('concrete'), L1_HZ);
  expect(re).toBe(5.24);
  expect(im).toBeCloseTo((-17.98 * 0.0462 * 1.57542 ** 0.7822) / 1.57542, 3);
});

test('a film of water changes nothing when thin, and is all that counts when thick', () => {
  const horizontal = (surface) => linearCoefficients(surface, 1, L1_M).horizontal;
  expect(horizontal(smooth(new Complex(3), 1e-9)).re).toBeCloseTo(-0.2679, 4);
  expect(horizontal(smooth(new Complex(3), 1)).re).toBeCloseTo((1 - Math.sqrt(79.5)) / (1 + Math.sqrt(79.5)), 2);
});

test.each([
  ['ground', null],
  ['wall', { material: 'brick' }],
])('a wet %s reflects more than a dry one', (_, building) => {
  const power = (condition) => {
    const surface = new Environment({ ...DEFAULT_ENVIRONMENT, condition }).surfaceOf({ building }, L1_HZ);
    return circularCoefficients(surface, sine(60), L1_M).opposite.power();
  };
  expect(power('wet')).toBeGreaterThan(1.1 * power('dry'));
});

test("a user's material wins over a built-in one, and an unknown one falls back to the wall material", () => {
  const own = { ...builtInMaterial('glass'), relativePermittivity: 9 };
  const environment = new Environment({ ...DEFAULT_ENVIRONMENT, wallMaterial: 'wood', materials: { Glass: own } });
  const permittivityOf = (material) => environment.surfaceOf({ building: { material } }, L1_HZ).permittivity.re;
  expect([permittivityOf('glass'), permittivityOf('cheese'), permittivityOf(null)]).toEqual([9, 1.99, 1.99]);
  expect(() => new Environment({ ...DEFAULT_ENVIRONMENT, groundMaterial: 'lava' })).toThrow(
    /groundMaterial.*"lava".*wet-ground/,
  );
});

test("roughness takes little well below Rayleigh's limit, and nearly all well above it", () => {
  const limitM = L1_M / (8 * sine(30));
  expect(roughnessFactor(limitM / 10, sine(30), L1_M)).toBeGreaterThan(0.98);
  expect(roughnessFactor(limitM, sine(30), L1_M)).toBeCloseTo(Math.exp(-(Math.PI ** 2) / 8), 9);
  expect(roughnessFactor(limitM * 2, sine(30), L1_M)).toBeLessThan(0.01);
});

test.each([
  [-0.78, 0],
  [0, 6.03],
  [1, 13.93],
  [2.4, 20.54],
])('J(%d) is %d dB', (v, lossDb) => {
  expect(knifeEdgeLossDb(v)).toBeCloseTo(lossDb, 2);
});

test('foliage takes 0.26 dB a metre at first, and never more than 27 dB', () => {
  expect(foliageLossDb(0.1, typicalFoliage(L1_HZ))).toBeCloseTo(0.026, 4);
  expect(foliageLossDb(5000, typicalFoliage(L1_HZ))).toBeCloseTo(27, 6);
});
