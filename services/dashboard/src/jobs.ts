import type { JobDocument, ProcessId, RequestOf } from '@urbansky/client';
import { settings, siteAt } from './scene.js';
import { api, attempt, DAY_MS, messageOf, MINUTE_MS, state, update, type Opened } from './state.js';

const JOBS_SHOWN = 20;
const COVERAGE_STEP_S = 900;

/** Jobs started here, whose results open when they are done. */
const awaited = new Set<string>();

const iso = (timeMs: number): string => new Date(timeMs).toISOString();

function chosenDay(): { start: string; end: string } {
  const startMs = state.timeMs - (state.timeMs % DAY_MS);
  return { start: iso(startMs), end: iso(startMs + DAY_MS - MINUTE_MS) };
}

async function start<P extends ProcessId>(processId: P, inputs: RequestOf<P>): Promise<void> {
  awaited.add((await api.submit(processId, inputs)).jobID);
  update({ error: '' });
  await refreshJobs();
}

/** Runs what the mode has drawn. `figure` is the cell size of an area, or the speed on a route. */
export function runDrawn(figure: number): Promise<void> {
  const { mode, spot, corners, heightM } = state;
  if (mode === 'spot') return start('planning', { ...settings(), ...chosenDay(), site: siteAt(spot ?? [0, 0]) });
  if (mode === 'area') {
    const area = { type: 'Polygon' as const, coordinates: [[...corners, corners[0]]] };
    return start('coverage', {
      ...settings(),
      ...chosenDay(),
      stepS: COVERAGE_STEP_S,
      area,
      cellM: figure,
      heightsAboveGroundM: [heightM],
    });
  }
  const routes = [{ label: 'drawn', geometry: { type: 'LineString' as const, coordinates: corners } }];
  return start('routes', {
    ...settings(),
    routes,
    speedMS: figure,
    departure: iso(state.timeMs),
    heightAboveGroundM: heightM,
  });
}

export function analyse(): Promise<void> {
  const { observationId, baseObservationId } = state.choices;
  return baseObservationId
    ? start('differences', { baseObservationId, roverObservationId: observationId })
    : start('multipath', { observationId });
}

/** The browser sends the list's ETag, so an unchanged one costs little. */
export async function refreshJobs(): Promise<void> {
  update({ jobs: await api.jobs({}, JOBS_SHOWN) });
  for (const job of state.jobs) {
    if (job.status !== 'successful' || !awaited.delete(job.jobID)) continue;
    if (job.processID === 'coverage') showHeatMap(job);
    else attempt(openResults(job));
  }
}

export function showHeatMap({ jobID }: JobDocument): void {
  update({ heatMap: { jobID, figure: state.heatMap?.figure ?? 'meanInSight' } });
}

export async function openResults(job: JobDocument): Promise<void> {
  closeResults();
  const [outputs, { summary }] = await Promise.all([api.outputs(job.jobID), api.results(job.jobID)]);
  const opened: Opened = { job, outputs, summary, plots: {} };
  update({ opened });
  for (const name of Object.keys(outputs).filter((each) => outputs[each].formats.includes('svg'))) {
    opened.plots[name] = await api.download(job.jobID, name).then(
      async (response) => ({ url: URL.createObjectURL(await response.blob()) }),
      (error: unknown) => ({ fault: messageOf(error) }),
    );
    if (state.opened !== opened) return;
    update({ opened });
  }
}

export function closeResults(): void {
  for (const { url } of Object.values(state.opened?.plots ?? {})) if (url) URL.revokeObjectURL(url);
  update({ opened: undefined });
}

/** A plain link could not send the key. */
export async function download({ jobID, processID }: JobDocument, output: string, f: string): Promise<void> {
  const href = URL.createObjectURL(await (await api.download(jobID, output, { f })).blob());
  Object.assign(document.createElement('a'), { href, download: `${processID}-${output}.${f}` }).click();
  URL.revokeObjectURL(href);
}
