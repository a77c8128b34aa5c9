import { BANDS, DEFAULT_RECEIVER, SYSTEMS, type ReceiverProfile } from '@urbansky/core';
import { z } from 'zod';
import { idSchema } from './common.js';

const decibelsSchema = z.number().min(-100).max(100);

const patternTableSchema = z
  .array(z.strictObject({ elevationDeg: z.number().min(-90).max(90), db: decibelsSchema }))
  .min(1)
  .max(181)
  .refine(
    (entries) => entries.every((entry, index) => index === 0 || entry.elevationDeg > entries[index - 1].elevationDeg),
    {
      error: 'elevations must rise from each entry to the next',
    },
  );

const staysPlausible = (coefficients: number[]): boolean =>
  [0, 15, 30, 45, 60, 75, 90].every((elevation) => {
    const cn0 = coefficients.reduce((sum, coefficient, power) => sum + coefficient * elevation ** power, 0);
    return cn0 > 0 && cn0 < 80;
  });

export const profileSchema = z.strictObject({
  openSkyCn0Coefficients: z
    .array(z.number())
    .min(1)
    .max(6)
    .refine(staysPlausible, 'must give 0 to 80 dB-Hz at all elevations; the constant term comes first')
    .describe('C/N0 on L1 under open sky in dB-Hz: a polynomial in elevation in degrees, constant term first'),
  bandOffsetsDb: z
    .partialRecord(z.enum(BANDS), decibelsSchema)
    .refine((bands) => Object.keys(bands).length > 0, 'name at least one band')
    .describe('The bands that are tracked, each with its C/N0 relative to that curve'),
  systemOffsetsDb: z.partialRecord(z.enum(SYSTEMS), decibelsSchema),
  antennaGain: patternTableSchema.describe('Right-hand gain by elevation of arrival; only differences count'),
  lhcpRejection: patternTableSchema.describe(
    'Rejection of left-hand waves by elevation of arrival; one entry makes it constant',
  ),
  antennaHeightM: z.number().positive().max(1000).describe('Above the ground, where nothing else tells'),
  trackingThresholdDbHz: z.number().min(0).max(60).describe('The C/N0 at which half of all signals are tracked'),
  cutoffDbHz: z
    .number()
    .min(0)
    .max(60)
    .nullable()
    .describe('Weaker signals are left out of the fix; 38 suits precise work'),
  directSpreadDb: z
    .number()
    .min(0.01)
    .max(20)
    .describe('Standard deviation of the real C/N0 about the prediction, in line of sight'),
  shadowSpreadDb: z.number().min(0.01).max(20).describe('The same in shadow'),
  scatterLossDb: z
    .number()
    .min(0)
    .max(100)
    .describe('What reaches a shadowed antenna by untraced ways, below open sky'),
  scatterRangeM: z.number().min(0).max(1000).describe('RMS range error of that scatter'),
  correlatorSpacingChips: z.number().min(0.01).max(1).describe('Between the early and the late correlator'),
  unitNoiseCn0DbHz: z.number().min(0).max(80).describe('The C/N0 at which code noise is 1 m'),
  residualSigmaM: z.number().min(0).max(100).describe('Range error from orbit, clock and atmosphere'),
}) satisfies z.ZodType<ReceiverProfile>;

export const receiverChoiceSchema = z
  .union([idSchema, profileSchema.partial().extend({ base: idSchema.default(DEFAULT_RECEIVER) })], {
    error: "must be a receiver's id, or an object of parameters",
  })
  .default(DEFAULT_RECEIVER)
  .describe('An id from /v1/receivers, or parameters that replace those of the receiver `base`');

export type ReceiverChoice = z.output<typeof receiverChoiceSchema>;

export const receiverSchema = z.object({ id: z.string(), title: z.string(), profile: profileSchema });
export type Receiver = z.infer<typeof receiverSchema>;
