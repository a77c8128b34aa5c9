import { until } from './processes.js';

export interface TestFile {
  name: string;
  bytes: string | Uint8Array;
}

export function form(files: TestFile[], options = {}) {
  const data = new FormData();
  for (const { name, bytes } of files) data.append('file', new Blob([bytes]), name);
  for (const [name, value] of Object.entries(options)) data.append(name, String(value));
  return data;
}

export class Client {
  constructor(
    readonly url = process.env.URBANSKY_TEST_URL,
    readonly headers = {},
  ) {}

  with(headers) {
    return new Client(this.url, { ...this.headers, ...headers });
  }

  /** `path` is under /v1, or a whole URL. A body makes it a POST. */
  async send(path: string, body?: unknown, method = body === undefined ? 'GET' : 'POST') {
    const isJson = body !== undefined && !(body instanceof FormData);
    const response = await fetch(path.startsWith('http') ? path : `${this.url}/v1${path}`, {
      method,
      headers: { ...(isJson && { 'content-type': 'application/json' }), ...this.headers },
      body: isJson ? JSON.stringify(body) : body,
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    const { status, headers } = response;
    return {
      status,
      headers,
      bytes,
      body: text && headers.get('content-type')?.includes('json') ? JSON.parse(text) : text,
    };
  }

  /** The body of an answer that must be a success. */
  async call(path: string, body?: unknown, method?: string) {
    const answer = await this.send(path, body, method);
    if (answer.status >= 300) throw new Error(`${path} answered ${answer.status}: ${answer.body.detail}`);
    return answer.body;
  }

  async upload(collection: string, files: TestFile[], options = {}) {
    const { id } = await this.call(`/${collection}`, form(files, options));
    return this.waitFor(`/${collection}/${id}`, ({ status }) => status !== 'processing');
  }

  waitFor(path: string, isReached) {
    return until(async () => {
      const document = await this.call(path);
      return isReached(document) && document;
    });
  }

  async submit(processId: string, inputs: object): Promise<string> {
    return (await this.call(`/processes/${processId}/execution`, { inputs })).jobID;
  }

  ended(jobId: string) {
    return this.waitFor(`/jobs/${jobId}`, ({ status }) => status !== 'accepted' && status !== 'running');
  }

  /** Runs a job to its successful end, and returns a getter of its outputs. */
  async run(processId: string, inputs: object) {
    const job = await this.ended(await this.submit(processId, inputs));
    if (job.status !== 'successful') throw new Error(`${processId} ${job.status}: ${job.message}`);
    const path = `/jobs/${job.jobID}/results`;
    return Object.assign((output: string) => this.call(`${path}/${output}`), { path });
  }
}

export function csvRows(text: string): Record<string, string>[] {
  const [names, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index]])));
}
