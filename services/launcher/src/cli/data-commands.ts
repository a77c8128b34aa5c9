import { extname } from 'node:path';
import { JobFailed, type Collection, type JobStatus, type Order } from '@urbansky/client';
import { Argument, type Command } from 'commander';
import { countOf, fileAt, jsonOf, pairsOf, type Globals } from './arguments.js';
import { factsOf, print, tableOf, warn, withProgress } from './printing.js';
import { saveAll, saveOutput } from './saving.js';
import { clientOf } from './service.js';

const COLLECTIONS: Collection[] = ['ephemerides', 'observations', 'tracks', 'building-models', 'surfaces'];

const collectionArgument = (): Argument => new Argument('<collection>').choices(COLLECTIONS);

/** The commands that work with a running service's data sets and jobs. */
export function addDataCommands(program: Command): void {
  const globals = (): Globals => program.opts();

  program
    .command('upload')
    .description('upload files as one data set')
    .addArgument(collectionArgument())
    .argument('<files...>')
    .option('--set <name=value>', 'an option of the upload, such as crs=EPSG:25832; may be repeated', pairsOf)
    .action(async (collection: Collection, paths: string[], { set }: { set?: object }) => {
      const dataset = await clientOf(globals()).upload(collection, await Promise.all(paths.map(fileAt)), set);
      print(globals(), dataset, () => factsOf({ id: dataset.id, name: dataset.name, ...dataset.summary }));
      warn(dataset.warnings);
    });

  program
    .command('list')
    .description('list data sets')
    .addArgument(collectionArgument())
    .action(async (collection: Collection) => {
      const datasets = await clientOf(globals()).datasets(collection);
      print(globals(), datasets, () => tableOf(datasets, ['id', 'name', 'status', 'created']));
    });

  program
    .command('batch')
    .description('submit many jobs, and wait for them all')
    .argument('<json>', 'a list of { processID, inputs }, or a file with one')
    .option('--idempotency-key <text>', 'with it, running the command again only goes on waiting')
    .action(async (text: string, { idempotencyKey }: { idempotencyKey?: string }) => {
      const client = clientOf(globals());
      const { batchID } = await client.submitBatch(jsonOf(text) as Order[], idempotencyKey);
      const batch = await withProgress('batch', (show) => client.watchBatch(batchID, show));
      print(globals(), batch, () => factsOf({ batchID, status: batch.status, ...batch.counts }));
      if (batch.status !== 'successful')
        throw new Error(`Not all jobs have succeeded. See "urbansky jobs --batch ${batchID}".`);
    });

  addJobCommands(program.command('jobs').description('list, follow, cancel and download jobs'), globals);
}

function addJobCommands(jobs: Command, globals: () => Globals): void {
  jobs
    .command('list', { isDefault: true })
    .description('newest first')
    .option('--status <status...>')
    .option('--batch <id>')
    .option('--limit <count>', 'at most so many', countOf, 20)
    .action(async ({ status, batch, limit }: { status?: JobStatus[]; batch?: string; limit: number }) => {
      const found = await clientOf(globals()).jobs({ status, batchID: batch }, limit);
      print(globals(), found, () => tableOf(found, ['jobID', 'processID', 'status', 'progress', 'created', 'message']));
    });

  jobs
    .command('watch <id>')
    .description('wait for a job, and list its outputs')
    .action(async (id: string) => {
      const client = clientOf(globals());
      const job = await withProgress('job', (show) => client.watch(id, show));
      if (job.status !== 'successful') throw new JobFailed(job);
      const outputs = Object.entries(await client.outputs(id)).map(([output, { formats, title }]) => ({
        output,
        formats,
        title,
      }));
      print(globals(), job, () => tableOf(outputs));
    });

  jobs
    .command('cancel <id>')
    .description('stop a job, and drop its results')
    .action(async (id: string) => {
      const job = await clientOf(globals()).dismiss(id);
      print(globals(), job, () => factsOf(job));
    });

  jobs
    .command('get <id> [output]')
    .description('download one output; without one, all of them into a directory')
    .option('-o, --out <path>', 'a file, whose extension gives the format, or the directory')
    .option('--set <name=value>', 'a filter such as satellite=G05, or f=csv; may be repeated', pairsOf)
    .action(
      async (id: string, output: string | undefined, { out, set }: { out?: string; set?: Record<string, string> }) => {
        const client = clientOf(globals());
        const f = extname(out ?? '').slice(1) || undefined;
        await (output ? saveOutput(client, id, output, { f, ...set }, out) : saveAll(client, id, out ?? id));
      },
    );
}
