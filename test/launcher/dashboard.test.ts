import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { hasBrowser, launchBrowser } from '../support/browser.js';
import { csvRows } from '../support/client.js';
import { ORBITS, recordingOf } from '../support/mixed-jobs.js';
import { ownService } from '../support/own-service.js';
import { until } from '../support/processes.js';
import { box, geoJsonOf } from '../support/worlds.js';

const MARKUP = '<img src=x onerror=document.title=1>';

(hasBrowser ? describe : describe.skip)('the dashboard', () => {
  const service = ownService();
  const [faults, requests] = [[], []];
  let browser, page;

  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage({ viewport: { width: 1440, height: 860 } });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => message.type() === 'error' && !/status of 4/.test(message.text()) && faults.push(message.text()),
    );
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(service.client.url);
  });
  afterAll(() => browser?.close());

  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const textOf = async (selector: string) => (await page.locator(selector).innerText()).replace(/\s+/g, ' ');

  /** Waits until so many pixels of the map have about this colour. */
  const untilDrawn = (colour: number[], count: number) =>
    until(async () => {
      const png = [...(await page.locator('#map').screenshot())];
      const matching = async ([bytes, wanted]) => {
        const image = await globalThis.createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const canvas = new globalThis.OffscreenCanvas(image.width, image.height).getContext('2d');
        canvas.drawImage(image, 0, 0);
        const { data } = canvas.getImageData(0, 0, image.width, image.height);
        let found = 0;
        for (let at = 0; at < data.length; at += 4)
          found += wanted.every((value, channel) => Math.abs(data[at + channel] - value) < 10);
        return found;
      };
      return (await page.evaluate(matching, [png, colour])) > count;
    }, 30_000);

  async function expectAccessible() {
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate('axe.run()');
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }

  async function draw(mode: string, ...corners: number[][]) {
    await page.getByLabel(mode, { exact: true }).check();
    for (const [x, y] of corners) await page.locator('#map canvas').click({ position: { x, y } });
  }

  test('opens on the demo city, with its buildings, rays and sky plot', async () => {
    expect(await textOf('#figures')).toMatch(/\d+ of \d+ in sight/);
    await untilDrawn([0x00, 0x72, 0xb2], 500);
    await untilDrawn([0xa8, 0x32, 0x7d], 100);
    await untilDrawn([0xdf, 0xe2, 0xe6], 20_000);
    expect(await page.locator('#right img').evaluate((image) => image.naturalWidth)).toBe(620);
    await expectAccessible();
    if (process.env.URBANSKY_SCREENSHOT) await page.screenshot({ path: process.env.URBANSKY_SCREENSHOT });
  });

  test('by keyboard alone, the spot and the time move, and the figures are those of the API', async () => {
    const asked = () => page.waitForRequest(/\/v1\/sky$/);
    await page.getByRole('button', { name: 'Plan this day' }).focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowUp');
    await page.waitForTimeout(1500);
    const [moved] = await Promise.all([asked(), page.keyboard.press('Enter')]);
    expect(moved.postDataJSON().points[0].lat).toBeGreaterThan(42.0001);

    await page.getByLabel('Time of day').focus();
    const [request] = await Promise.all([asked(), page.keyboard.press('End')]);
    const [{ time, inSight, tracked }] = (await service.client.call('/sky', request.postDataJSON())).epochs;
    expect(time).toMatch(/T23:59/);
    await until(
      async () => new RegExp(`^ ?${inSight} of \\d+ in sight, ${tracked} tracked`).test(await textOf('#figures')),
      10_000,
    );
  });

  test('a drawn area becomes a heat map with a legend', async () => {
    await draw('Area', [100, 150], [600, 150], [600, 550], [100, 550]);
    await button('Map this day').click();
    await page.getByLabel('Figure of the heat map').selectOption('criteriaShare');
    expect(await textOf('#legend')).toMatch(/0 ?1 ?indoors/);
    await untilDrawn([0xfd, 0xe7, 0x25], 2000);
    await button('Hide').click();
  });

  test('a drawn route opens its plot and downloads', async () => {
    await draw('Route', [100, 300], [600, 320]);
    await button('Leave at this time').click();
    await page.getByAltText(/along each route/).waitFor();
    await expectAccessible();
    const [download] = await Promise.all([page.waitForEvent('download'), button('ranking as csv').click()]);
    expect(csvRows(readFileSync(await download.path(), 'utf8'))).toMatchObject([{ rank: '1', label: 'drawn' }]);
    await page.keyboard.press('Escape');
  });

  test("anyone's job shows its progress, and can be cancelled", async () => {
    const sky = {
      ephemerisIds: [(await service.client.call('/ephemerides')).items[0].id],
      site: { lat: 42, lon: -40, heightAboveGroundM: 2 },
    };
    const jobId = await service.client.submit('prediction', {
      ...sky,
      start: new Date(),
      end: new Date(Date.now() + 86e6),
      stepS: 1,
    });
    await page.getByText(/Predicted \d+ of 8600\d epochs/).waitFor();
    await button('Cancel').click();
    await page.getByText('prediction dismissed').waitFor();
    expect((await service.client.call(`/jobs/${jobId}`)).status).toBe('dismissed');
  });

  test('dropped files find their collections, and their names and warnings stay text', async () => {
    const city = geoJsonOf([box('a', [10, 10, 30, 30], 30)]);
    const files = [
      { ...ORBITS.file, name: 'misleading.obs' },
      { name: `${MARKUP}.geojson`, bytes: city.bytes.replace(/"base":[\d.]+,"height":[\d.]+/, '"a":1') },
    ];
    const dataTransfer = await page.evaluateHandle((all) => {
      const transfer = new globalThis.DataTransfer();
      for (const { name, bytes } of all) transfer.items.add(new File([bytes], name));
      return transfer;
    }, files);
    await page.dispatchEvent('body', 'drop', { dataTransfer });
    await page.getByText(`Read ${MARKUP}.geojson`).waitFor();
    expect(await textOf('#uploaded')).toMatch(/Read misleading.obs.*RINEX.*withoutHeight 1/);
    expect(await page.locator('#left img').count()).toBe(0);
    expect(await textOf('#uploaded .warnings >> nth=-1')).toMatch(/height/);
  });

  test('a recording gives the plots of its analysis', async () => {
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.obs', mimeType: 'text/plain', buffer: Buffer.from(recordingOf(1, 600).bytes) });
    await button('Measure multipath').click();
    await until(async () => (await page.locator('dialog img').count()) === 4, 30_000);
  });

  test('it asks for a key once there is one, and then works with it', async () => {
    const key = (await service.cli('keys', 'create', 'default')).stdout.trim();
    await page.reload();
    await page.getByLabel('API key').fill(key);
    await page.keyboard.press('Enter');
    await button('Heat map').click();
    await untilDrawn([0x21, 0x91, 0x8c], 200);
  });

  test('all along, it met no fault and asked no other host', () => {
    expect(faults).toEqual([]);
    expect(
      requests.filter((url) => !url.replace('blob:', '').startsWith(service.client.url) && !url.startsWith('data:')),
    ).toEqual([]);
  });
});
