import { Buildings } from './buildings.js';
import { Database } from './database.js';
import { Datasets } from './datasets.js';
import { Jobs } from './jobs.js';
import { Orbits } from './orbits.js';
import { Projections } from './projections.js';
import { Receivers } from './receivers.js';
import { Recordings } from './recordings.js';
import { pendingMigrations } from './schema.js';
import { Series } from './series.js';
import { Surfaces } from './surfaces.js';
import { Tiles } from './tiles.js';
import { Tracks } from './tracks.js';
import { Uploads } from './uploads.js';

/** All repositories, over one pool of connections. */
export class Store {
  readonly datasets: Datasets;
  readonly uploads: Uploads;
  readonly orbits: Orbits;
  readonly buildings: Buildings;
  readonly surfaces: Surfaces;
  readonly projections: Projections;
  readonly recordings: Recordings;
  readonly tracks: Tracks;
  readonly receivers: Receivers;
  readonly jobs: Jobs;
  readonly series: Series;
  readonly tiles: Tiles;
  private readonly database: Database;

  constructor(databaseUrl: string) {
    this.database = new Database(databaseUrl);
    this.datasets = new Datasets(this.database);
    this.uploads = new Uploads(this.database);
    this.orbits = new Orbits(this.database);
    this.buildings = new Buildings(this.database);
    this.surfaces = new Surfaces(this.database);
    this.projections = new Projections(this.database);
    this.recordings = new Recordings(this.database);
    this.tracks = new Tracks(this.database);
    this.receivers = new Receivers(this.database);
    this.jobs = new Jobs(this.database);
    this.tiles = new Tiles(this.database);
    this.series = new Series(this.database);
  }

  /** Throws when the database is away, or lacks a migration. */
  async check(): Promise<void> {
    const pending = await pendingMigrations(this.database);
    if (pending.length > 0)
      throw new Error(`The database lacks the migrations ${pending.join(', ')}. Run "npm run migrate".`);
  }

  close(): Promise<void> {
    return this.database.close();
  }
}
