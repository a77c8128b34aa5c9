import type { Store } from '@urbansky/store';
import { OrbitLibrary } from './orbit-library.js';
import { SceneLibrary } from './scene-library.js';

const CACHED_SCENES = 64;
const CACHED_DISTRICTS = 2;

/** Joins the store to the physics. One engine serves a thread, and its caches outlive requests. */
export class Engine {
  readonly orbits: OrbitLibrary;
  readonly scenes: SceneLibrary;
  /** For coverages, which go through large scenes one after another. */
  readonly districts: SceneLibrary;

  constructor(readonly store: Store) {
    this.orbits = new OrbitLibrary(store);
    this.scenes = new SceneLibrary(store, CACHED_SCENES);
    this.districts = new SceneLibrary(store, CACHED_DISTRICTS);
  }
}
