import { html, render } from 'lit-html';
import { closeResults, refreshJobs } from './jobs.js';
import { openMap } from './map/city-map.js';
import { RaysLayer } from './map/rays-layer.js';
import { head, timeBar, tools } from './panels/controls.js';
import { dataPanel, upload } from './panels/data.js';
import { jobsPanel, resultsPanel } from './panels/jobs.js';
import { skyPanel } from './panels/sky.js';
import { choose, loadDatasets, skyLoader } from './scene.js';
import { attempt, messageOf, state, update, watch } from './state.js';

const POLL_MS = 1000;

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const dialog = element('results') as HTMLDialogElement;

function draw(): void {
  const parts = {
    top: head(),
    left: dataPanel(),
    tools: tools(),
    time: timeBar(),
    right: html`${skyPanel()}${jobsPanel()}`,
    results: resultsPanel(),
  };
  for (const [id, part] of Object.entries(parts)) render(part, element(id));
  if (!state.opened) dialog.close();
  else if (!dialog.open) dialog.showModal();
}

async function start(): Promise<void> {
  const rays = new RaysLayer();
  const loadSky = skyLoader(rays.show.bind(rays));
  const map = openMap(element('map'), rays).catch((error: unknown) => {
    update({ error: `The map needs WebGL 2, and could not start. ${messageOf(error)}` });
  });
  await Promise.all([map, loadDatasets()]);
  watch(['spot', 'timeMs', 'heightM', 'choices'], () => void loadSky());

  // The oldest are the demo's, if it has been kept.
  const { 'building-models': models, ephemerides } = state.datasets;
  choose({ buildingModelId: models.at(-1)?.id ?? '', ephemerisId: ephemerides.at(-1)?.id ?? '' });
  await refreshJobs();
  setInterval(() => {
    if (!document.hidden && !state.needsKey) attempt(refreshJobs());
  }, POLL_MS);
}

dialog.addEventListener('cancel', closeResults);
addEventListener('dragover', (event) => {
  event.preventDefault();
});
addEventListener('drop', (event) => {
  event.preventDefault();
  upload(event.dataTransfer?.files);
});
watch([], draw);
draw();
attempt(start());
