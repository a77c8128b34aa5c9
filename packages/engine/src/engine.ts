import type { Store } from '@urbansky/store';
import { OrbitLibrary } from './orbit-library.js';
import { SceneLibrary } from './scene-library.js';

/** Joins the store to the physics. One engine serves a thread, and its caches outlive requests. */
export class Engine {
  readonly orbits: OrbitLibrary;
  readonly scenes: SceneLibrary;

  constructor(readonly store: Store) {
    this.orbits = new OrbitLibrary(store);
    this.scenes = new SceneLibrary(store);
  }
}
