import { html, nothing, type TemplateResult } from 'lit-html';
import { analyse } from '../jobs.js';
import { attempt, state } from '../state.js';
import { uploadFiles } from '../uploads.js';
import { chooser, factList, warningList } from './parts.js';

/** With the options of the form. */
export function upload(files: FileList | null | undefined): void {
  if (files?.length) attempt(uploadFiles([...files], new FormData(document.forms.namedItem('upload') ?? undefined)));
}

function onFilesChosen({ target }: { target: HTMLInputElement }): void {
  upload(target.files);
  target.value = '';
}

export function dataPanel(): TemplateResult {
  const { datasets, receivers, choices, uploaded, isUploading } = state;
  const terrains = datasets.surfaces.filter(({ summary }) => summary?.roles.includes('terrain'));
  return html`
    <h2>Scene</h2>
    ${chooser('Buildings', 'buildingModelId', datasets['building-models'], 'None: open sky')}
    ${chooser('Terrain', 'terrainId', terrains, 'None')}
    ${chooser('Orbits', 'ephemerisId', datasets.ephemerides, 'The best real ones')}
    ${chooser(
      'Receiver',
      'receiver',
      receivers.map(({ id, title }) => ({ id, name: title })),
    )}

    <h2>Recordings</h2>
    ${chooser('Recording', 'observationId', datasets.observations, 'None')}
    ${chooser('Base', 'baseObservationId', datasets.observations, 'None')}
    <button
      ?disabled=${!choices.observationId}
      @click=${() => {
        attempt(analyse());
      }}
    >
      ${choices.baseObservationId ? 'Form differences' : 'Measure multipath'}
    </button>

    <h2>Add files</h2>
    <form name="upload" class="drop">
      <label
        >Drop orbits, RINEX, buildings or terrain anywhere, or <input type="file" multiple @change=${onFilesChosen}
      /></label>
      <details>
        <summary>Options</summary>
        <label>Coordinate system <input name="crs" placeholder="EPSG:25832" /></label>
        <label>Height field <input name="heightField" /></label>
        <label>
          Heights count from
          <select name="verticalReference">
            <option value="">what the file says</option>
            ${['ground', 'geoid', 'ellipsoid'].map((name) => html`<option>${name}</option>`)}
          </select>
        </label>
      </details>
    </form>
    <div role="status" id="uploaded">
      ${isUploading ? html`<p>Reading…</p>` : nothing}
      ${uploaded.map(
        ({ name, summary, warnings }) =>
          html`<p><b>Read ${name}</b></p>
            ${warningList(warnings)}${factList(summary)}`,
      )}
    </div>
  `;
}
