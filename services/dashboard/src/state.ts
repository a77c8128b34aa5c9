import {
  ApiError,
  Urbansky,
  type Collection,
  type Dataset,
  type JobDocument,
  type OutputLink,
  type Receiver,
  type SkyAnswer,
} from '@urbansky/client';

export type LonLat = [lon: number, lat: number];
export type Mode = 'spot' | 'area' | 'route';

export interface Choices {
  buildingModelId: string;
  terrainId: string;
  ephemerisId: string;
  receiver: string;
  observationId: string;
  baseObservationId: string;
}

export interface Opened {
  job: JobDocument;
  outputs: Record<string, OutputLink>;
  summary: { warnings: string[]; best?: object; bestWindow?: object };
  /** The address of each plot's image, or why there is none. */
  plots: Record<string, { url?: string; fault?: string }>;
}

export interface HeatMap {
  jobID: string;
  figure: string;
}

interface State {
  needsKey: boolean;
  error: string;
  datasets: { [C in Collection]: Dataset<C>[] };
  receivers: Receiver[];
  /** Ids; empty for none, or for the orbits that fit best. */
  choices: Choices;
  isUploading: boolean;
  uploaded: Dataset[];
  timeMs: number;
  heightM: number;
  mode: Mode;
  spot: LonLat | undefined;
  sky: { answer: SkyAnswer; plotUrl: string } | undefined;
  skyFault: string;
  corners: LonLat[];
  jobs: JobDocument[];
  opened: Opened | undefined;
  heatMap: HeatMap | undefined;
}

export const MINUTE_MS = 60_000;
export const DAY_MS = 1440 * MINUTE_MS;

const KEY_ITEM = 'urbansky-key';

export const apiKey = sessionStorage.getItem(KEY_ITEM) ?? undefined;
export const api = new Urbansky({ url: new URL('..', location.href).href, key: apiKey, retries: 1 });

/** The key lasts as long as the tab. */
export function useKey(key: string): void {
  sessionStorage.setItem(KEY_ITEM, key);
  location.reload();
}

export const state: Readonly<State> = {
  needsKey: false,
  error: '',
  receivers: [],
  isUploading: false,
  uploaded: [],
  datasets: { ephemerides: [], observations: [], tracks: [], 'building-models': [], surfaces: [] },
  choices: {
    buildingModelId: '',
    terrainId: '',
    ephemerisId: '',
    receiver: 'low-cost-patch',
    observationId: '',
    baseObservationId: '',
  },
  timeMs: Date.now() - (Date.now() % MINUTE_MS),
  heightM: 1.5,
  mode: 'spot',
  spot: undefined,
  sky: undefined,
  skyFault: '',
  corners: [],
  jobs: [],
  opened: undefined,
  heatMap: undefined,
};

const listeners: ((change: Partial<State>) => void)[] = [];

export function update(change: Partial<State>): void {
  Object.assign(state, change);
  for (const listener of listeners) listener(change);
}

/** Calls back when any of the members is set; without members, when anything is. */
export function watch(members: (keyof State)[], listener: () => void): void {
  listeners.push((change) => {
    if (members.length === 0 || members.some((member) => member in change)) listener();
  });
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs in the background, and shows a failure at the top of the page. */
export function attempt(action: Promise<unknown>): void {
  action.catch((error: unknown) => {
    update({ error: messageOf(error), needsKey: error instanceof ApiError && error.problem.status === 401 });
  });
}
