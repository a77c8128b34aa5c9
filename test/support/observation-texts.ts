import { headerLine } from './files.js';

export const header = (version: string, ...lines: string[]) =>
  headerLine(`${version.padStart(9)}           OBSERVATION DATA    M`, 'RINEX VERSION / TYPE') +
  lines.join('') +
  headerLine('', 'END OF HEADER');
export const types2 = (content) => headerLine(content, '# / TYPES OF OBSERV');
export const types3 = (content) => headerLine(content, 'SYS / # / OBS TYPES');
export const fields = (...values) =>
  values
    .map((value) => (value === null ? '' : value.toFixed(3).padStart(14)).padEnd(16))
    .join('')
    .trimEnd();
export const epoch3 = (second: number, count: number, flag = 0) =>
  `> 2024 03 01 00 00${second.toFixed(7).padStart(11)}  ${flag}${String(count).padStart(3)}`;
export const epoch2 = (second: number, count: number, flag = 0) =>
  ` 24  3  1  0  0${second.toFixed(7).padStart(11)}  ${flag}${String(count).padStart(3)}`;
export const lines = (...all: string[]) => `${all.join('\n')}\n`;

export const HEADER = header('3.04', types3('G    2 C1C L1C'));
export const simple = (seconds) =>
  HEADER +
  seconds
    .map((second) => lines(epoch3(second, 2), `G01${fields(2e7 + second, 1e8)}`, `G02${fields(2.1e7, -0.5)}`))
    .join('');

export const CRINEX =
  headerLine('3.0                 COMPACT RINEX FORMAT', 'CRINEX VERS   / TYPE') +
  HEADER +
  lines(
    ...[`${epoch3(0, 2)}      G01G02`, '2&123456789', '3&1000 3&-5000   1', '3&7000'],
    ...[`${' '.repeat(19)}1`, '5', '1000 -1000   &', ' 3&9000'],
    ...[`${' '.repeat(19)}2${' '.repeat(14)}1${' '.repeat(9)}&&&`, '', '2000 0'],
    ...[`${' '.repeat(19)}3`, '', '0 500'],
  );

export const sentence = (body: string) =>
  `$${body}*${[...body]
    .reduce((sum, each) => sum ^ each.charCodeAt(0), 0)
    .toString(16)
    .padStart(2, '0')}`;
export const NMEA = lines(
  sentence('GNRMC,235959.00,A,3530.00,S,14015.00,W,0,0,290224,,,A'),
  sentence('GLGSV,1,1,02,65,40,120,38,72,10,200,'),
  sentence('GPGSV,1,1,02,05,60,010,45,46,30,220,40,1'),
  sentence('GPGSV,1,1,01,05,60,010,41,8'),
  sentence('GNGLL,3530.00,S,14015.00,W,000000.00,A'),
  sentence('GAGSV,1,1,01,05,20,300,33,7'),
  sentence('GPGSV,1,1,01,05,61,010,44,1').replace(',44', ',14'),
);

export const ANDROID = lines(
  '# Version: v3 Manufacturer: Acme Model: One',
  '# Raw,TimeNanos,FullBiasNanos,Svid,Cn0DbHz,CarrierFrequencyHz,ConstellationType,CodeType',
  '# Status,UnixTimeMillis,ConstellationType,Svid,CarrierFrequencyHz,Cn0DbHz,AzimuthDegrees,ElevationDegrees',
  'Raw,5000000000,,4,20,1575420030,1,C',
  'Raw,6000000000,-1393286412000000001,4,28.5,1575420030,1,C',
  'Raw,6000000000,-1393286412000000001,4,25,1176450050,1,Q',
  'Raw,6000000000,-1393286412000000001,194,30,,4,',
  'Raw,6000000000,-1393286412000000001,101,30,1602562500,3,C',
  'Status,1709251200000,5,23,1561098000,35,100,50',
  'Raw,7000000000,-13932',
);
