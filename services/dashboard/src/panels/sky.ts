import { html, type TemplateResult } from 'lit-html';
import { state } from '../state.js';
import { warningList } from './parts.js';

export function skyPanel(): TemplateResult {
  const { sky, skyFault } = state;
  if (!sky)
    return html`<h2>Sky</h2>
      <p class=${skyFault ? 'error' : 'quiet'}>${skyFault || 'Choose buildings, and a spot on the map.'}</p>`;
  const [{ lat, lon, satellites, inSight, tracked, dop, horizontalErrorM }] = sky.answer.epochs;
  return html`
    <h2>Sky at ${lat.toFixed(5)}, ${lon.toFixed(5)}</h2>
    <p id="figures" role="status">
      <b>${inSight}</b> of ${satellites.length} in sight, <b>${tracked}</b> tracked,
      ${dop ? html`PDOP <b>${dop.pdop.toFixed(1)}</b>, error <b>${horizontalErrorM?.toFixed(1)} m</b>` : 'no fix'}
    </p>
    <img src=${sky.plotUrl} alt="Sky plot; the table of satellites has the same" />
    ${warningList(sky.answer.warnings)}
    <details>
      <summary>Satellites</summary>
      <table>
        <tr>
          ${['Id', 'Azimuth', 'Elevation', 'C/N0', 'Reception', 'Behind'].map((title) => html`<th>${title}</th>`)}
        </tr>
        ${satellites.map(({ id, azimuthDeg, elevationDeg, cn0DbHz, reception, blockedBy }) => {
          const cells = [
            id,
            `${azimuthDeg.toFixed(0)}°`,
            `${elevationDeg.toFixed(0)}°`,
            cn0DbHz.toFixed(0),
            reception,
            blockedBy?.name ?? blockedBy?.buildingId,
          ];
          return html`<tr>
            ${cells.map((cell) => html`<td>${cell}</td>`)}
          </tr>`;
        })}
      </table>
    </details>
  `;
}
